package org.qanvas.markov;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.qanvas.dynamics.Stop;
import org.qanvas.dynamics.Stops;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.network.ChainRules;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.RouteStop;
import org.qanvas.network.Workload;
import org.qanvas.solution.Figure;
import org.qanvas.solution.SolverRefusal;

/** The figures of a network, from the totals of its chain. They mean what a simulation's do. */
final class MarkovFigures {
    private final SolvedChain chain;
    private final Totals totals;
    private final Stops stops;
    private final Network network;
    private final Map<Figure, Double> figures = new LinkedHashMap<>();

    private MarkovFigures(SolvedChain chain) {
        this.chain = chain;
        totals = chain.totals;
        stops = chain.space.layout.stops;
        network = stops.network();
    }

    static Map<Figure, Double> of(SolvedChain chain, Run run) {
        MarkovFigures all = new MarkovFigures(chain);
        IntStream.range(0, all.network.stationCount()).forEach(all::addStation);
        IntStream.range(0, all.network.chains().size()).forEach(index -> all.addChain(index, run));
        IntStream.range(0, all.network.rules().regions().size()).forEach(all::addRegion);
        all.addSystem();
        if (!all.figures.values().stream().allMatch(Double::isFinite)) {
            throw new SolverRefusal(Cause.IMPRECISE, "it finds figures past the range of its numbers");
        }
        return all.figures;
    }

    /** A figure whose denominator is 0 is undefined, such as the time of a visit that nobody makes. */
    private void putRatio(Figure figure, double numerator, double denominator) {
        if (denominator > 0) {
            figures.put(figure, numerator / denominator);
        }
    }

    private void putShare(Figure figure, double part, double whole) {
        putRatio(figure, Math.min(part, whole), whole);
    }

    private void addStation(int station) {
        String name = network.stationName(station);
        List<Stop> visits = stops.at(station);
        double busy = totals.of(Tally.BUSY, station);
        double beyond = totals.of(Tally.BEYOND, station);
        addVisits(field -> Figure.ofStation(name, field), station, visits, busy, beyond);
        for (Stop stop : visits) {
            Function<String, Figure> figure = field ->
                    Figure.ofVisit(name, network.chains().get(stop.chain).name(), field);
            double atServers = totals.of(Tally.AT_SERVERS, stop.index);
            // A queue with rates has no servers to count, so its chains share its busy time as they do its work.
            addVisits(
                    figure,
                    station,
                    List.of(stop),
                    atServers > 0 ? busy * (atServers / totals.over(Tally.AT_SERVERS, visits)) : 0,
                    Math.min(beyond, totals.of(Tally.WAITING, stop.index)));
            putRatio(
                    figure.apply(Figure.RESPONSE_TIME),
                    totals.of(Tally.PRESENT, stop.index),
                    totals.of(Tally.ADMITTED, stop.index));
            putRatio(figure.apply(Figure.RESIDENCE_TIME), totals.of(Tally.PRESENT, stop.index), passages(stop.chain));
        }
    }

    private void addVisits(
            Function<String, Figure> figure, int station, List<Stop> visits, double busy, double waiting) {
        RateCurve rates = network.rates().get(station);
        double admitted = totals.over(Tally.ADMITTED, visits);
        double dropped = totals.over(Tally.DROPPED, visits);
        double servers = (double) network.copies(station) * (rates.isQueueWithServers() ? rates.level() : 1);
        figures.put(figure.apply(Figure.QUEUE_LENGTH), totals.over(Tally.PRESENT, visits));
        figures.put(figure.apply(Figure.THROUGHPUT), totals.over(Tally.SERVED, visits));
        figures.put(figure.apply(Figure.UTILIZATION), rates.isDelay() ? busy / servers : Math.min(1, busy / servers));
        if (rates.isQueueWithServers()) {
            figures.put(figure.apply(Figure.WAITING_JOBS), waiting);
            putRatio(figure.apply(Figure.WAITING_TIME), waiting, admitted);
            putShare(figure.apply(Figure.WAIT_PROBABILITY), totals.over(Tally.FOUND_BUSY, visits), admitted);
        }
        figures.put(figure.apply(Figure.DROP_RATE), dropped);
        putShare(figure.apply(Figure.DROP_PROBABILITY), dropped, dropped + admitted);
        figures.put(figure.apply(Figure.ABANDON_RATE), totals.over(Tally.ABANDONED, visits));
    }

    /** What a chain's residence times are counted by: its cycles, or its admitted jobs. */
    private double passages(int index) {
        Workload workload = network.chains().get(index);
        return workload.open() || workload.next().isEmpty()
                ? totals.of(Tally.RESPONSES, index)
                : totals.of(Tally.SERVED, stops.visit(workload.reference(), index).index);
    }

    private void addChain(int index, Run run) {
        Workload workload = network.chains().get(index);
        Function<String, Figure> figure = field -> Figure.ofChain(workload.name(), field);
        double responses = totals.of(Tally.RESPONSES, index);
        double responding = responses > 0 ? responding(index, run) : 0;
        double served = totals.of(Tally.CHAIN_SERVED, index);
        double dropped = totals.of(Tally.CHAIN_DROPPED, index);
        double abandoned = totals.of(Tally.CHAIN_ABANDONED, index);
        figures.put(figure.apply(Figure.THROUGHPUT), workload.open() ? served : passages(index));
        putRatio(figure.apply(Figure.RESPONSE_TIME), responding, responses);
        figures.put(figure.apply(Figure.DROP_RATE), dropped);
        if (workload.open()) {
            putShare(figure.apply(Figure.DROP_PROBABILITY), dropped, served + dropped + abandoned);
            figures.put(figure.apply(Figure.ABANDON_RATE), abandoned);
        } else {
            putRatio(figure.apply(Figure.CYCLE_TIME), responding + present(List.of(index), true), responses);
        }
    }

    /** The mean number of jobs whose response is under way and will count for a chain, which Little's law turns into a time. */
    private double responding(int index, Run run) {
        List<Integer> family = network.chains().get(index).family().chains();
        boolean endsAlone = family.stream().allMatch(other -> other == index || totals.of(Tally.RESPONSES, other) == 0);
        if (endsAlone) {
            return responding(family);
        }
        List<Stop> visits = stops.all().stream()
                .filter(stop -> stop.isVisit() && family.contains(stop.chain))
                .toList();
        if (visits.stream().anyMatch(this::heedsTheState)) {
            return TaggedJob.responding(chain, index, run).meanJobs(run);
        }
        Map<RouteStop, Double> present = new LinkedHashMap<>();
        visits.stream()
                .filter(stop -> !stop.isThinking() && totals.of(Tally.PRESENT, stop.index) > 0)
                .forEach(stop ->
                        present.put(new RouteStop(stop.chain, stop.station), totals.of(Tally.PRESENT, stop.index)));
        return network.chains()
                .get(index)
                .family()
                .byLastChain(present, network.rules().cycleStations().get(index))
                .getOrDefault(index, 0.0);
    }

    /** Whether what becomes of a job at a stop can depend on the other jobs, and not on its routing alone. */
    private boolean heedsTheState(Stop stop) {
        ChainRules rules = network.rules().chains().get(stop.chain);
        return network.rules().stations().get(stop.station).isFinite()
                || !network.rules().regionsAround(stop.station).isEmpty()
                || rules.patience().containsKey(stop.station)
                || rules.dispatch().containsKey(stop.station);
    }

    private double responding(List<Integer> chains) {
        return present(chains, false)
                + chains.stream()
                        .mapToDouble(index -> totals.of(Tally.AWAY, index))
                        .sum();
    }

    private double present(List<Integer> chains, boolean thinking) {
        return totals.over(
                Tally.PRESENT,
                stops.all().stream()
                        .filter(stop -> stop.isThinking() == thinking && chains.contains(stop.chain))
                        .toList());
    }

    private void addRegion(int region) {
        Function<String, Figure> figure =
                field -> Figure.ofRegion(network.rules().regions().get(region).name(), field);
        double admitted = totals.of(Tally.REGION_ADMITTED, region);
        double dropped = totals.of(Tally.REGION_DROPPED, region);
        figures.put(figure.apply(Figure.QUEUE_LENGTH), totals.of(Tally.INSIDE, region));
        figures.put(figure.apply(Figure.THROUGHPUT), admitted);
        figures.put(figure.apply(Figure.WAITING_JOBS), totals.of(Tally.OUTSIDE, region));
        putRatio(figure.apply(Figure.WAITING_TIME), totals.of(Tally.OUTSIDE, region), admitted);
        putShare(figure.apply(Figure.WAIT_PROBABILITY), totals.of(Tally.REGION_HELD, region), admitted);
        figures.put(figure.apply(Figure.DROP_RATE), dropped);
        putShare(figure.apply(Figure.DROP_PROBABILITY), dropped, admitted + dropped);
    }

    private void addSystem() {
        List<Integer> all = IntStream.range(0, network.chains().size()).boxed().toList();
        ToDoubleFunction<Tally> overChains = tally ->
                all.stream().mapToDouble(index -> totals.of(tally, index)).sum();
        figures.put(Figure.ofSystem(Figure.JOBS), responding(all) + present(all, true));
        figures.put(Figure.ofSystem(Figure.THROUGHPUT), overChains.applyAsDouble(Tally.CHAIN_SERVED));
        putRatio(Figure.ofSystem(Figure.RESPONSE_TIME), responding(all), overChains.applyAsDouble(Tally.RESPONSES));
        figures.put(Figure.ofSystem(Figure.DROP_RATE), overChains.applyAsDouble(Tally.CHAIN_DROPPED));
    }
}

package org.qanvas.simulation;

import static org.qanvas.simulation.Sample.Scale.POSITIVE;
import static org.qanvas.simulation.Sample.Scale.SHARE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.qanvas.dynamics.Stop;
import org.qanvas.dynamics.Stops;
import org.qanvas.network.Network;
import org.qanvas.network.RegionRules;
import org.qanvas.network.Workload;
import org.qanvas.solution.Figure;

/** The figures of the chains, of the regions and of the system as a whole. */
final class ChainEstimands {
    private static final ToDoubleFunction<Tallies> DURATION = Tallies::duration;

    /** A smaller share of a cycle would lose its digits in a subtraction. */
    private static final double LEAST_REST = 1e-6;

    private final Stops stops;
    private final Network network;

    private ChainEstimands(Stops stops) {
        this.stops = stops;
        network = stops.network();
    }

    static List<Estimand> of(Stops stops) {
        ChainEstimands estimands = new ChainEstimands(stops);
        List<Estimand> all = new ArrayList<>();
        IntStream.range(0, stops.network().chains().size()).forEach(chain -> all.addAll(estimands.ofChain(chain)));
        IntStream.range(0, stops.network().rules().regions().size())
                .forEach(region -> all.addAll(estimands.ofRegion(region)));
        all.addAll(estimands.ofSystem());
        return all;
    }

    /** What a chain's residence times are counted by: its cycles, or its admitted jobs. */
    static ToDoubleFunction<Tallies> passages(Stops stops, int chain) {
        Workload workload = stops.network().chains().get(chain);
        if (workload.open() || workload.next().isEmpty()) {
            return tallies -> tallies.chains[chain].responses;
        }
        int reference = stops.visit(workload.reference(), chain).index;
        return tallies -> tallies.visits[reference].served;
    }

    private List<Estimand> ofChain(int chain) {
        Workload workload = network.chains().get(chain);
        Function<String, Figure> figure = field -> Figure.ofChain(workload.name(), field);
        ToDoubleFunction<Tallies> responses = tallies -> tallies.chains[chain].responses;
        ToDoubleFunction<Tallies> served =
                workload.open() ? tallies -> tallies.chains[chain].served : passages(stops, chain);
        boolean hasJobs = workload.population() > 0 || (workload.arrivalRate() > 0 && !network.switches(chain));
        List<Estimand> all = new ArrayList<>();
        all.add(Estimand.ratio(figure.apply(Figure.THROUGHPUT), served, DURATION, POSITIVE, hasJobs ? 1 : 0));
        all.add(Estimand.ratio(figure.apply(Figure.RESPONSE_TIME), timeInResponses(chain), responses, POSITIVE, 0));
        ToDoubleFunction<Tallies> dropped = tallies -> tallies.chains[chain].dropped;
        ToDoubleFunction<Tallies> offered = tallies -> offered(tallies.chains[chain]);
        int oneDrop = mayDrop(chain) ? 1 : 0;
        all.add(Estimand.ratio(figure.apply(Figure.DROP_RATE), dropped, DURATION, POSITIVE, oneDrop)
                .partOf(offered, DURATION));
        if (workload.open()) {
            int oneAbandonment = network.rules().chains().get(chain).patience().isEmpty() ? 0 : 1;
            all.add(Estimand.ratio(figure.apply(Figure.DROP_PROBABILITY), dropped, offered, SHARE, oneDrop)
                    .partOfOne());
            all.add(Estimand.ratio(
                            figure.apply(Figure.ABANDON_RATE),
                            tallies -> tallies.chains[chain].abandoned,
                            DURATION,
                            POSITIVE,
                            oneAbandonment)
                    .partOf(offered, DURATION));
        } else {
            all.add(Estimand.ratio(figure.apply(Figure.CYCLE_TIME), timeInCycles(chain), responses, POSITIVE, 0));
        }
        return all;
    }

    private static double offered(ChainTally chain) {
        return (double) chain.served + chain.dropped + chain.abandoned;
    }

    /** Little's law also counts the jobs that never come round, but only a closed chain that keeps its jobs has a population for it. */
    private boolean keepsItsJobs(int chain) {
        return !network.chains().get(chain).open() && !network.switches(chain);
    }

    private ToDoubleFunction<Tallies> timeInResponses(int chain) {
        ToDoubleFunction<Tallies> tallied = tallies -> tallies.chains[chain].responseTime;
        if (!keepsItsJobs(chain)) {
            return tallied;
        }
        ToDoubleFunction<Tallies> cycles = timeInCycles(chain);
        ToDoubleFunction<Tallies> thinking = timeThinking(chain);
        return tallies -> {
            double all = cycles.applyAsDouble(tallies);
            double rest = all - thinking.applyAsDouble(tallies);
            return rest > LEAST_REST * all ? rest : tallied.applyAsDouble(tallies);
        };
    }

    private ToDoubleFunction<Tallies> timeInCycles(int chain) {
        ToDoubleFunction<Tallies> thinking = timeThinking(chain);
        return keepsItsJobs(chain)
                ? tallies -> network.chains().get(chain).population() * tallies.duration()
                : tallies -> tallies.chains[chain].responseTime + thinking.applyAsDouble(tallies);
    }

    private ToDoubleFunction<Tallies> timeThinking(int chain) {
        List<Stop> own =
                stops.all().stream().filter(stop -> stop.chain == chain).toList();
        return tallies -> own.stream()
                .map(stop -> tallies.visits[stop.index])
                .filter(visit -> visit.isThinking)
                .mapToDouble(visit -> visit.area)
                .sum();
    }

    private boolean mayDrop(int chain) {
        Workload workload = network.chains().get(chain);
        boolean atRegion = workload.open()
                && network.rules().regions().stream()
                        .anyMatch(region ->
                                !region.waits() && region.stations().stream().anyMatch(k -> workload.listed()[k]));
        return atRegion
                || stops.all().stream()
                        .anyMatch(stop ->
                                stop.chain == chain && stop.isVisit() && StationEstimands.mayDrop(network, stop));
    }

    private List<Estimand> ofRegion(int region) {
        RegionRules rules = network.rules().regions().get(region);
        Function<String, Figure> figure = field -> Figure.ofRegion(rules.name(), field);
        ToDoubleFunction<Tallies> inside = tallies -> tallies.regions[region].area;
        ToDoubleFunction<Tallies> outside = tallies -> tallies.regions[region].outside.area;
        ToDoubleFunction<Tallies> admitted = tallies -> tallies.regions[region].admitted;
        ToDoubleFunction<Tallies> dropped = tallies -> tallies.regions[region].dropped;
        ToDoubleFunction<Tallies> offered =
                tallies -> tallies.regions[region].admitted + tallies.regions[region].dropped;
        int oneDrop = rules.waits() || network.isClosed() ? 0 : 1;
        int oneHeld = rules.waits() || network.population() > 0 ? 1 : 0;
        double oneWait = oneHeld
                * rules.stations().stream()
                        .mapToDouble(new Extent(network)::longestTime)
                        .sum();
        return List.of(
                Estimand.ratio(figure.apply(Figure.QUEUE_LENGTH), inside, DURATION, POSITIVE, 0),
                Estimand.ratio(figure.apply(Figure.THROUGHPUT), admitted, DURATION, POSITIVE, 0),
                Estimand.ratio(figure.apply(Figure.WAITING_JOBS), outside, DURATION, POSITIVE, oneWait)
                        .partOf(inside, DURATION),
                Estimand.ratio(figure.apply(Figure.WAITING_TIME), outside, admitted, POSITIVE, oneWait)
                        .partOf(inside, admitted),
                Estimand.ratio(
                                figure.apply(Figure.WAIT_PROBABILITY),
                                tallies -> tallies.regions[region].held,
                                admitted,
                                SHARE,
                                oneHeld)
                        .partOfOne(),
                Estimand.ratio(figure.apply(Figure.DROP_RATE), dropped, DURATION, POSITIVE, oneDrop)
                        .partOf(offered, DURATION),
                Estimand.ratio(figure.apply(Figure.DROP_PROBABILITY), dropped, offered, SHARE, oneDrop)
                        .partOfOne());
    }

    private List<Estimand> ofSystem() {
        int oneDrop = IntStream.range(0, network.chains().size()).anyMatch(this::mayDrop) ? 1 : 0;
        return List.of(
                Estimand.ratio(Figure.ofSystem(Figure.JOBS), Tallies::jobArea, DURATION, POSITIVE, 0),
                Estimand.ratio(
                        Figure.ofSystem(Figure.THROUGHPUT), overChains(chain -> chain.served), DURATION, POSITIVE, 0),
                Estimand.ratio(
                        Figure.ofSystem(Figure.RESPONSE_TIME),
                        overChains(chain -> chain.responseTime),
                        overChains(chain -> chain.responses),
                        POSITIVE,
                        0),
                Estimand.ratio(
                                Figure.ofSystem(Figure.DROP_RATE),
                                overChains(chain -> chain.dropped),
                                DURATION,
                                POSITIVE,
                                oneDrop)
                        .partOf(overChains(ChainEstimands::offered), DURATION));
    }

    private static ToDoubleFunction<Tallies> overChains(ToDoubleFunction<ChainTally> part) {
        return tallies -> Arrays.stream(tallies.chains).mapToDouble(part).sum();
    }
}

package org.qanvas.productform;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.network.Network;
import org.qanvas.network.RegionRules;
import org.qanvas.network.Workload;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.waiting.Arrival;
import org.qanvas.productform.waiting.Wait;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Solution;
import org.qanvas.solution.StationResult;
import org.qanvas.solution.VisitResult;

/** The means that have no place of their own in a solution: waits, utilizations by chain, the system's, and losses, of which a product form has none. */
final class FurtherMeans {
    private final Reduction reduction;
    private final Network network;
    private final Solution means;
    private final Map<Arrival, Wait> waits;
    private final Map<Figure, Double> figures = new LinkedHashMap<>();

    /** One chain's jobs at a queue, or those of all. A part is absent if it isn't known. */
    private record Waiting(double flow, OptionalDouble jobs, OptionalDouble delayedFlow) {
        static final Waiting NONE = new Waiting(0, OptionalDouble.of(0), OptionalDouble.of(0));

        Waiting plus(Waiting other) {
            return new Waiting(flow + other.flow, sum(jobs, other.jobs), sum(delayedFlow, other.delayedFlow));
        }

        private static OptionalDouble sum(OptionalDouble a, OptionalDouble b) {
            return a.isPresent() && b.isPresent()
                    ? OptionalDouble.of(a.getAsDouble() + b.getAsDouble())
                    : OptionalDouble.empty();
        }
    }

    private FurtherMeans(Reduction reduction, Solution means, Map<Arrival, Wait> waits) {
        this.reduction = reduction;
        this.means = means;
        this.waits = waits;
        network = reduction.network();
    }

    /**
     * The figures that follow from the means and from the waits that are known.
     *
     * @param byChain the stations whose figures are given for each chain too
     */
    static Map<Figure, Double> of(
            Reduction reduction,
            Solution means,
            List<ChainMeans> chains,
            Map<Arrival, Wait> waits,
            IntPredicate byChain) {
        FurtherMeans further = new FurtherMeans(reduction, means, waits);
        for (int k = 0; k < reduction.network().stationCount(); k++) {
            further.addStation(k, byChain.test(k));
        }
        reduction.network().chains().forEach(further::addChain);
        reduction.network().rules().regions().forEach(further::addRegion);
        further.addSystem(chains);
        return further.figures;
    }

    private void addStation(int station, boolean byChain) {
        String name = network.stationName(station);
        StationResult result = means.station(name);
        int[] chains = IntStream.range(0, network.chains().size())
                .filter(r -> network.chains().get(r).listed()[station])
                .toArray();
        boolean hasServers = network.rates().get(station).isQueueWithServers();
        if (hasServers) {
            addWaiting(
                    field -> Figure.ofStation(name, field),
                    Arrays.stream(chains).mapToObj(r -> waiting(station, r)).reduce(Waiting.NONE, Waiting::plus));
        }
        addNoLosses(field -> Figure.ofStation(name, field), result.throughput());
        double load = Arrays.stream(chains).mapToDouble(r -> load(station, r)).sum();
        for (int i = 0; byChain && i < chains.length; i++) {
            String chain = network.chains().get(chains[i]).name();
            Function<String, Figure> figure = field -> Figure.ofVisit(name, chain, field);
            figures.put(
                    figure.apply(Figure.UTILIZATION),
                    load == 0 ? 0 : result.utilization() * (load(station, chains[i]) / load));
            if (hasServers) {
                addWaiting(figure, waiting(station, chains[i]));
            }
            addNoLosses(figure, visit(station, chains[i]).throughput());
        }
    }

    private VisitResult visit(int station, int chain) {
        return requireNonNull(means.station(network.stationName(station))
                .chains()
                .get(network.chains().get(chain).name()));
    }

    /** The mean number of servers that a chain keeps busy. */
    private double load(int station, int chain) {
        return visit(station, chain).throughput() * network.chains().get(chain).service()[station];
    }

    private Waiting waiting(int station, int chain) {
        VisitResult visit = visit(station, chain);
        double flow = visit.throughput();
        if (flow == 0) {
            return Waiting.NONE;
        }
        double served = load(station, chain);
        Wait wait = waits.get(Arrival.of(reduction, station, chain));
        if (wait != null) {
            return new Waiting(
                    flow, OptionalDouble.of(served * wait.perWork()), OptionalDouble.of(flow * wait.probability()));
        }
        // While no more jobs are served than wait, the difference keeps its digits.
        double beyond = visit.queueLength() - served;
        return new Waiting(
                flow,
                beyond >= served || !means.exact() ? OptionalDouble.of(Math.max(0, beyond)) : OptionalDouble.empty(),
                OptionalDouble.empty());
    }

    private void addWaiting(Function<String, Figure> figure, Waiting waiting) {
        waiting.jobs().ifPresent(jobs -> {
            figures.put(figure.apply(Figure.WAITING_JOBS), jobs);
            addRatio(figure.apply(Figure.WAITING_TIME), jobs, waiting.flow());
        });
        waiting.delayedFlow()
                .ifPresent(delayed -> addRatio(figure.apply(Figure.WAIT_PROBABILITY), delayed, waiting.flow()));
    }

    private void addNoLosses(Function<String, Figure> figure, double flow) {
        figures.put(figure.apply(Figure.DROP_RATE), 0.0);
        addRatio(figure.apply(Figure.DROP_PROBABILITY), 0, flow);
        figures.put(figure.apply(Figure.ABANDON_RATE), 0.0);
    }

    private void addChain(Workload chain) {
        if (chain.open()) {
            addNoLosses(
                    field -> Figure.ofChain(chain.name(), field),
                    means.chain(chain.name()).throughput());
        } else {
            figures.put(Figure.ofChain(chain.name(), Figure.DROP_RATE), 0.0);
        }
    }

    /** A region of a product form has room for every job that can come. */
    private void addRegion(RegionRules region) {
        Function<String, Figure> figure = field -> Figure.ofRegion(region.name(), field);
        figures.put(
                figure.apply(Figure.QUEUE_LENGTH),
                region.stations().stream()
                        .mapToDouble(k -> means.station(network.stationName(k)).queueLength())
                        .sum());
        Stream.of(
                        Figure.WAITING_JOBS,
                        Figure.WAITING_TIME,
                        Figure.WAIT_PROBABILITY,
                        Figure.DROP_RATE,
                        Figure.DROP_PROBABILITY)
                .forEach(field -> figures.put(figure.apply(field), 0.0));
    }

    private void addSystem(List<ChainMeans> chains) {
        double completions =
                chains.stream().mapToDouble(ChainMeans::completions).sum();
        figures.put(
                Figure.ofSystem(Figure.JOBS),
                network.isClosed()
                        ? network.population()
                        : means.stations().values().stream()
                                .mapToDouble(StationResult::queueLength)
                                .sum());
        figures.put(Figure.ofSystem(Figure.THROUGHPUT), completions);
        addRatio(
                Figure.ofSystem(Figure.RESPONSE_TIME),
                chains.stream().mapToDouble(ChainMeans::jobsAway).sum(),
                completions);
        figures.put(Figure.ofSystem(Figure.DROP_RATE), 0.0);
    }

    /** A figure for each job, which is undefined where no job flows. */
    private void addRatio(Figure figure, double amount, double flow) {
        if (flow > 0 && Double.isFinite(amount / flow)) {
            figures.put(figure, amount / flow);
        }
    }
}

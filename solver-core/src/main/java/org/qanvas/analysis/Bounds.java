package org.qanvas.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.Workload;
import org.qanvas.util.Limits;

/**
 * Bounds for a closed product-form network that need no solving.
 *
 * <p>Asymptotic, for any closed network: a visit takes between the least and the greatest n/α(n) service times, and no
 * station exceeds its peak rate. Balanced-job (Zahorjan and others, 1982), for one chain with single servers and delays:
 * N/(D + Z + (N − 1)·Dmax) ≤ X ≤ N/(D + Z + (N − 1)·Dmean·D/(D + Z)). Queue lengths follow by (35) of Casale (2006), Q =
 * U⁺/(1 − U⁺), from the utilization in the network with a copy of the queue.
 */
public final class Bounds {
    /** Rates that differ by less than this share are taken to be equal. */
    private static final double ROUNDING = 1e-14;

    private Bounds() {}

    /** The arguments from which bounds follow. */
    public enum Kind {
        ASYMPTOTIC,
        BALANCED_JOB
    }

    /** A range in which a metric lies. */
    public record Bound(Kind kind, double low, double high) {
        public String name() {
            return switch (kind) {
                case ASYMPTOTIC -> "asymptotic bounds";
                case BALANCED_JOB -> "balanced-job bounds";
            };
        }

        /** The range of a decreasing function of the metric. */
        private Bound falling(DoubleUnaryOperator function) {
            return new Bound(kind, function.applyAsDouble(high), function.applyAsDouble(low));
        }
    }

    /** The population at which the two asymptotes of the throughput meet, and the station that sets the level one. */
    public record Knee(double population, String bottleneck) {}

    /** The bounds that are valid for a metric of a network; often none. */
    public static List<Bound> of(Network network, Metric metric) {
        if (!holdIn(network) || metric.names().size() != 1) {
            return List.of();
        }
        if (metric.kind() == Metric.Kind.QUEUE_LENGTH) {
            return queueLength(network, network.stationIndex(metric.names().get(0))).stream()
                    .toList();
        }
        if (!followsThroughput(metric)) {
            return List.of();
        }
        Workload chain = network.chains().get(network.chainIndex(metric.names().get(0)));
        double thinkTime = metric.kind() == Metric.Kind.RESPONSE_TIME
                        && network.rates().get(chain.reference()).isDelay()
                ? chain.demand(chain.reference())
                : 0;
        if (chain.population() == 0) {
            return List.of();
        }
        Stream<Bound> ofThroughput = Stream.concat(
                Stream.of(asymptotic(network, chain)),
                fixedDemands(network).map(demands -> balanced(network, demands)).stream());
        return ofThroughput
                .map(bound -> metric.kind() == Metric.Kind.THROUGHPUT
                        ? bound
                        : bound.falling(throughput -> chain.population() / throughput - thinkTime))
                .toList();
    }

    /** Whether a metric is a chain's throughput, or follows from it by Little's law. */
    public static boolean followsThroughput(Metric metric) {
        return EnumSet.of(Metric.Kind.THROUGHPUT, Metric.Kind.RESPONSE_TIME, Metric.Kind.CYCLE_TIME)
                .contains(metric.kind());
    }

    /** The knee of a network with one closed chain. */
    public static Optional<Knee> knee(Network network) {
        Workload chain = network.chains().get(0);
        double timeOfALoneJob = IntStream.range(0, network.stationCount())
                .mapToDouble(k -> chain.demand(k) / network.rates().get(k).at(1))
                .sum();
        if (network.chains().size() > 1 || !holdIn(network)) {
            return Optional.empty();
        }
        return IntStream.range(0, network.stationCount())
                .filter(k -> chain.demand(k) > 0 && !network.rates().get(k).isDelay())
                .boxed()
                .min(Comparator.comparingDouble(k -> peakOfAll(network, k) / chain.demand(k)))
                .map(k -> new Knee(timeOfALoneJob * peakOfAll(network, k) / chain.demand(k), network.stationName(k)));
    }

    /** The arguments need product form, and a fixed number of jobs in each chain. */
    private static boolean holdIn(Network network) {
        return network.hasProductForm()
                && network.isClosed()
                && !network.rules().hasSwitching();
    }

    private static double peakOfAll(Network network, int station) {
        return network.copies(station) * network.rates().get(station).peak();
    }

    private static Bound asymptotic(Network network, Workload chain) {
        double fastest = 0;
        double slowest = 0;
        double ceiling = Double.POSITIVE_INFINITY;
        for (int k = 0; k < network.stationCount(); k++) {
            RateCurve rate = network.rates().get(k);
            int capacity = network.capacity(k);

            if (chain.demand(k) > 0) {
                DoubleSummaryStatistics stretch = IntStream.concat(
                                IntStream.rangeClosed(1, rate.isServers() ? 1 : Math.min(capacity, rate.level())),
                                IntStream.of(capacity))
                        .mapToDouble(n -> n / rate.at(n))
                        .summaryStatistics();
                fastest += chain.demand(k) * stretch.getMin();
                slowest += chain.demand(k) * stretch.getMax();
                ceiling = Math.min(ceiling, peakOfAll(network, k) / chain.demand(k));
            }
        }
        return new Bound(
                Kind.ASYMPTOTIC, chain.population() / slowest, Math.min(ceiling, chain.population() / fastest));
    }

    private static Bound balanced(Network network, List<Double> demands) {
        Workload chain = network.chains().get(0);
        DoubleSummaryStatistics queues =
                demands.stream().mapToDouble(demand -> demand).summaryStatistics();
        double jobs = chain.population();
        double timeOfALoneJob = queues.getSum()
                + IntStream.range(0, network.stationCount())
                        .filter(k -> network.rates().get(k).isDelay())
                        .mapToDouble(chain::demand)
                        .sum();
        return new Bound(
                Kind.BALANCED_JOB,
                jobs / (timeOfALoneJob + (jobs - 1) * queues.getMax()),
                Math.min(
                        1 / queues.getMax(),
                        jobs / (timeOfALoneJob + (jobs - 1) * queues.getAverage() * queues.getSum() / timeOfALoneJob)));
    }

    /** The range of a single server's utilization in the network with a copy of it. */
    static Optional<Bound> utilizationWithCopy(Network network, int station) {
        double demand = network.chains().get(0).demand(station)
                / network.copies(station)
                / network.rates().get(station).at(1);
        return fixedDemands(network)
                .filter(any -> network.rates().get(station).isFixed() && demand > 0 && network.population() > 0)
                .map(demands -> balanced(
                        network,
                        Stream.concat(demands.stream(), Stream.of(demand)).toList()))
                .map(bound -> new Bound(bound.kind(), demand * bound.low(), demand * bound.high()));
    }

    private static Optional<Bound> queueLength(Network network, int station) {
        DoubleUnaryOperator jobs = utilization -> utilization < 1
                ? Math.min(network.population(), network.copies(station) * utilization / (1 - utilization))
                : network.population();
        return utilizationWithCopy(network, station)
                .map(bound ->
                        new Bound(bound.kind(), jobs.applyAsDouble(bound.low()), jobs.applyAsDouble(bound.high())));
    }

    /**
     * The demands at the queues of a one-chain network, if all are single servers. A queue with the rates n/(n + m − 1) counts
     * as m equal single servers, by (11) of Casale (2006).
     */
    private static Optional<List<Double>> fixedDemands(Network network) {
        List<Double> demands = new ArrayList<>();
        for (int k = 0; k < network.stationCount(); k++) {
            RateCurve rate = network.rates().get(k);
            int copies = network.copies(k);
            double demand = network.chains().get(0).demand(k) / copies;
            double alike = Math.rint(1 / rate.at(1));
            if (demand == 0 || rate.isDelay()) {
                continue;
            }
            if (rate.isFixed()) {
                demands.addAll(Collections.nCopies(copies, demand / rate.at(1)));
            } else if (alike >= 2
                    && alike * copies <= Limits.STATIONS
                    && IntStream.rangeClosed(1, network.population())
                            .allMatch(n -> Math.abs(rate.at(n) * (n + alike - 1) / n - 1) < ROUNDING)) {
                demands.addAll(Collections.nCopies((int) (alike * copies), demand));
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(demands).filter(own -> network.chains().size() == 1 && !own.isEmpty());
    }
}

package org.qanvas.simulation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.network.Network;
import org.qanvas.network.Workload;
import org.qanvas.solution.Figure;
import org.qanvas.solution.SolveOptions;

/** Says whether a sample is precise enough, and if not, what it lacks. */
final class StoppingRule {
    /** With fewer of a chain's jobs or of a visit than this in a replication, its spread says nothing. */
    private static final double FEWEST_OBSERVATIONS = 10;

    /** Each closed job must have come round this often, or its start would still show. */
    private static final double FEWEST_CYCLES = 4;

    /** What hasn't happened in this many services over the squared precision is given up on, and gets a bound. */
    private static final double PATIENCE_WITH_UNSEEN = 2000;

    private final Network network;
    private final double precision;
    private final List<Estimand> awaited;
    /** The figure that failed last is tried first, which spares nearly all the others. */
    private int hardest;

    /** A figure with its half-width over its size. */
    record Shortfall(Figure figure, double error) {}

    StoppingRule(Network network, List<Estimand> estimands, SolveOptions options) {
        this.network = network;
        precision = options.precision();
        List<Estimand> focused = estimands.stream()
                .filter(estimand -> options.focus().contains(estimand.figure()))
                .map(estimand -> Estimand.of(estimand.figure(), estimand.estimator()))
                .toList();
        awaited = focused.isEmpty() ? estimands : focused;
    }

    boolean isMet(Sample sample) {
        for (int i = 0; i < awaited.size(); i++) {
            if (error(awaited.get(hardest), sample) > precision) {
                return false;
            }
            hardest = (hardest + 1) % awaited.size();
        }
        return hardlySeen(sample).isEmpty();
    }

    /** The least precise of the figures that the run waits for. */
    Shortfall worst(Sample sample) {
        return awaited.stream()
                .map(estimand -> new Shortfall(estimand.figure(), error(estimand, sample)))
                .max(Comparator.comparingDouble(Shortfall::error))
                .orElseThrow();
    }

    private double error(Estimand estimand, Sample sample) {
        double floor = estimand.floor().applyAsDouble(sample);
        if (floor == Double.POSITIVE_INFINITY) {
            return 0;
        }
        return estimand.over(sample)
                .map(estimate -> error(estimate, floor, sample))
                .orElse(0.0);
    }

    private double error(Estimate estimate, double floor, Sample sample) {
        if (estimate.isBound() && !(floor > 0)) {
            return sample.total(tallies -> tallies.services) * precision * precision < PATIENCE_WITH_UNSEEN ? 1 : 0;
        }
        return estimate.halfWidth() == 0
                ? 0
                : Math.min(1, estimate.halfWidth() / Math.max(Math.abs(estimate.value()), floor));
    }

    /** The chains whose jobs, or whose visits that weigh in their times, have been seen too seldom. */
    List<String> hardlySeen(Sample sample) {
        return IntStream.range(0, network.chains().size())
                .filter(chain -> isHardlySeen(chain, sample))
                .mapToObj(chain -> network.chains().get(chain).name())
                .toList();
    }

    private boolean isHardlySeen(int chain, Sample sample) {
        Workload workload = network.chains().get(chain);
        if (workload.population() == 0 && workload.arrivalRate() == 0) {
            return false;
        }
        int replications = sample.replications().size();
        // The jobs of a chain that switches may all end as another's.
        double responses = sample.total(tallies -> network.switches(chain)
                ? Arrays.stream(tallies.chains).mapToLong(own -> own.responses).sum()
                : tallies.chains[chain].responses);
        double demand = IntStream.range(0, network.stationCount())
                .mapToDouble(workload::demand)
                .sum();
        return responses < replications * Math.max(FEWEST_OBSERVATIONS, FEWEST_CYCLES * workload.population())
                || IntStream.range(0, network.stationCount())
                        .anyMatch(k -> workload.demand(k) > precision * demand
                                && responses * workload.visits()[k] < replications * FEWEST_OBSERVATIONS);
    }
}

package org.qanvas.productform.solver.shift;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Capability;
import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.numeric.LeaveOneOut;
import org.qanvas.productform.solver.AcceptedModels;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;

/**
 * Convolution by rate shifts (Casale, 2006). A station is either empty or busy, and if it is busy the other jobs find
 * its rates shifted by one. That is equation (14): g(m, n, t) = g(m − 1, n, 1) + ρ/μ(t)·g(m, n − 1, t + 1).
 *
 * <p>Each queue in turn is added last. Then (20) gives its utilization U at each shift, and (18) its queue length: Q(N,
 * t) = U(N, t)·(1 + Q(N − 1, t + 1)). Shifts stop where the rate levels off at s. Time: N × Σ sₖ × log M, with s = N
 * for a delay.
 */
public final class RateShiftConvolution implements Solver {
    private static final double NANOS_PER_CELL = 5;

    /** Copying and reading a station's table is charged as this many cells for each job. */
    private static final double OVERHEAD_CELLS_PER_JOB = 8;

    /** Besides being left out in turn, each station is added for the whole network, and once more as the last. */
    private static final double EXTRA_ROUNDS = 2;

    private static final double WORKING_ROWS = 3;

    @Override
    public Profile profile() {
        return Profile.of("rate-shift-convolution", AcceptedModels.ONE_CHAIN, Accuracy.AS_PROMISED, Capability.STEPS);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        network.requireOneChain();
        double jobs = network.jobs();
        double cells = network.rates().stream()
                .mapToDouble(rate -> Math.min(rate.level(), jobs))
                .map(shifts -> shifts * (jobs - shifts / 2) + OVERHEAD_CELLS_PER_JOB * jobs)
                .sum();
        double rounds = LeaveOneOut.rounds(network.stations()) + EXTRA_ROUNDS;
        return Cost.ofNanos(
                NANOS_PER_CELL * cells * rounds, (rounds + WORKING_ROWS) * jobs * ExtendedDoubleArray.BYTES_PER_ENTRY);
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        int jobs = network.jobs();
        Means means = new Means(network);
        LeaveOneOut.Addition<ExtendedDoubleArray> addition =
                (others, k) -> ShiftTable.of(network, others, k, run, null).unshifted();
        ShiftSteps steps =
                run.trace().map(trace -> new ShiftSteps(trace, network)).orElse(null);
        ExtendedDoubleArray whole = LeaveOneOut.withAll(
                empty(jobs),
                IntStream.range(0, network.stations()).toArray(),
                (others, k) -> ShiftTable.of(network, others, k, run, steps).unshifted());
        if (steps != null) {
            steps.throughput(whole.get(jobs - 1).toDouble(), whole.get(jobs).toDouble());
        }
        means.logNormalizingConstant = whole.get(jobs).log();
        means.throughput[0] = whole.get(jobs - 1).ratio(whole.get(jobs));
        LeaveOneOut.forEach(delays(network, addition), network.queues(), addition, (others, k) -> {
            ExtendedDoubleArray diagonal =
                    ShiftTable.of(network, others, k, run, null).diagonal();
            for (int t = jobs; t >= 1; t--) {
                means.busy[k] = diagonal.get(t)
                        .times(network.demand(k, 0) / network.rate(k).at(t))
                        .ratio(diagonal.get(t - 1));
                if (steps != null) {
                    steps.queue(k, t, means.busy[k], means.queue[k][0]);
                }
                means.queue[k][0] = means.busy[k] * (1 + means.queue[k][0]);
            }
            run.progress((k + 1.0) / network.stations());
        });
        return means;
    }

    /** A station's load-dependent demand ρ(n) = U(n)/X(n) for n = 1 … N, by (25). */
    public static double[] demands(ClosedNetwork network, int station, Run run) {
        ExtendedDoubleArray others = LeaveOneOut.withAll(
                empty(network.jobs()),
                IntStream.range(0, network.stations()).filter(k -> k != station).toArray(),
                (base, k) -> ShiftTable.of(network, base, k, run, null).unshifted());
        ShiftTable table = ShiftTable.of(network, others, station, run, null);
        return IntStream.range(0, network.jobs())
                .mapToDouble(n -> network.demand(station, 0)
                        / network.rate(station).at(1)
                        * table.shiftedOnce().get(n).ratio(table.unshifted().get(n)))
                .toArray();
    }

    private static ExtendedDoubleArray delays(
            ClosedNetwork network, LeaveOneOut.Addition<ExtendedDoubleArray> addition) {
        return LeaveOneOut.withAll(
                empty(network.jobs()),
                IntStream.range(0, network.stations()).filter(network::isDelay).toArray(),
                addition);
    }

    /** The constants of a network with no station: 1 for no jobs, and else 0. */
    private static ExtendedDoubleArray empty(int jobs) {
        return ExtendedDoubleArray.products(jobs, n -> 0);
    }

    /**
     * What is kept of the table g(n, t) of a network with one more station.
     *
     * @param unshifted g(n, 1) by n
     * @param shiftedOnce g(n, 2) by n
     * @param diagonal g(N − j, 1 + j) by j
     */
    private record ShiftTable(
            ExtendedDoubleArray unshifted, ExtendedDoubleArray shiftedOnce, ExtendedDoubleArray diagonal) {
        static ShiftTable of(
                ClosedNetwork network, ExtendedDoubleArray others, int station, Run run, @Nullable ShiftSteps steps) {
            int jobs = network.jobs();
            int lastShift = Math.min(network.rate(station).level(), jobs);
            ExtendedDoubleArray row = others.copy();
            ExtendedDoubleArray shiftedOnce = row;
            ExtendedDoubleArray diagonal = new ExtendedDoubleArray(jobs + 1);
            for (int t = lastShift; t >= 1; t--) {
                run.check();
                double factor =
                        network.demand(station, 0) / network.rate(station).at(t);
                shiftedOnce = t == 1 && lastShift > 1 ? row.copy() : shiftedOnce;
                // One row is updated in place. At the last shift, t + 1 is the same as t, so n goes up and reads
                // new entries. At earlier shifts, n goes down and reads the old entries, which are those of t + 1.
                for (int i = 1; i <= jobs - t + 1; i++) {
                    int n = t == lastShift ? i : jobs - t + 2 - i;
                    row.setHorner(n, others, factor, n - 1);
                    if (steps != null) {
                        steps.cell(
                                station,
                                n,
                                t,
                                Math.min(lastShift, t + 1),
                                others.get(n).toDouble(),
                                row.get(n - 1).toDouble(),
                                row.get(n).toDouble());
                    }
                }
                for (int j = t - 1; j <= (t == lastShift ? jobs : t - 1); j++) {
                    diagonal.setProduct(j, 1, row, jobs - j);
                }
            }
            return new ShiftTable(row, shiftedOnce, diagonal);
        }
    }
}

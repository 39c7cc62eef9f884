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
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;

/**
 * Convolution by rate shifts (Casale, 2006): g(m, n, t) = g(m − 1, n, 1) + ρ/μ(t)·g(m, n − 1, t + 1), equation (14). With
 * each station last in turn, (20) gives its utilizations and (18), Q(N, t) = U(N, t)·(1 + Q(N − 1, t + 1)), its queue.
 * Shifts stop where the rate levels off at s. Time: N × Σ sₖ × log M, with s = N for a delay.
 */
public final class RateShiftConvolution implements Solver {
    @Override
    public Profile profile() {
        return Profile.of("rate-shift-convolution", ClosedNetwork.ONE_CHAIN, Accuracy.AS_PROMISED, Capability.STEPS);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        network.requireOneChain();
        double jobs = network.jobs();
        double cells = network.rates().stream()
                .mapToDouble(rate -> Math.min(rate.level(), jobs))
                .map(shifts -> shifts * (jobs - shifts / 2) + 8 * jobs)
                .sum();
        double rounds = LeaveOneOut.rounds(network.stations()) + 2;
        return Cost.ofNanos(5 * cells * rounds, (rounds + 3) * jobs * ExtendedDoubleArray.BYTES_PER_ENTRY);
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        int jobs = network.jobs();
        Means means = new Means(network);
        LeaveOneOut.Addition<ExtendedDoubleArray> addition =
                (others, k) -> Shifted.of(network, others, k, run, null).unshifted();
        ShiftSteps steps =
                run.trace().map(trace -> new ShiftSteps(trace, network)).orElse(null);
        ExtendedDoubleArray whole = LeaveOneOut.withAll(
                empty(jobs),
                IntStream.range(0, network.stations()).toArray(),
                (others, k) -> Shifted.of(network, others, k, run, steps).unshifted());
        if (steps != null) {
            steps.throughput(whole.get(jobs - 1).toDouble(), whole.get(jobs).toDouble());
        }
        means.logNormalizingConstant = whole.get(jobs).log();
        means.throughput[0] = whole.get(jobs - 1).ratio(whole.get(jobs));
        LeaveOneOut.forEach(delays(network, addition), network.queues(), addition, (others, k) -> {
            ExtendedDoubleArray diagonal =
                    Shifted.of(network, others, k, run, null).diagonal();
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
                (base, k) -> Shifted.of(network, base, k, run, null).unshifted());
        Shifted table = Shifted.of(network, others, station, run, null);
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

    private static ExtendedDoubleArray empty(int jobs) {
        return ExtendedDoubleArray.products(jobs, n -> 0);
    }

    /** What is kept of one station's table: g(n, 1), g(n, 2), and g(N − j, 1 + j) by j. */
    private record Shifted(
            ExtendedDoubleArray unshifted, ExtendedDoubleArray shiftedOnce, ExtendedDoubleArray diagonal) {
        static Shifted of(
                ClosedNetwork network, ExtendedDoubleArray others, int station, Run run, @Nullable ShiftSteps steps) {
            int jobs = network.jobs();
            int last = Math.min(network.rate(station).level(), jobs);
            ExtendedDoubleArray row = others.copy();
            ExtendedDoubleArray shiftedOnce = row;
            ExtendedDoubleArray diagonal = new ExtendedDoubleArray(jobs + 1);
            for (int t = last; t >= 1; t--) {
                run.check();
                double factor =
                        network.demand(station, 0) / network.rate(station).at(t);
                shiftedOnce = t == 1 && last > 1 ? row.copy() : shiftedOnce;
                // At the last shift, g(n − 1, t + 1) is the entry just made; before it, the one about to be replaced.
                for (int i = 1; i <= jobs - t + 1; i++) {
                    int n = t == last ? i : jobs - t + 2 - i;
                    row.setHorner(n, others, factor, n - 1);
                    if (steps != null) {
                        steps.cell(
                                station,
                                n,
                                t,
                                Math.min(last, t + 1),
                                others.get(n).toDouble(),
                                row.get(n - 1).toDouble(),
                                row.get(n).toDouble());
                    }
                }
                for (int j = t - 1; j <= (t == last ? jobs : t - 1); j++) {
                    diagonal.setProduct(j, 1, row, jobs - j);
                }
            }
            return new Shifted(row, shiftedOnce, diagonal);
        }
    }
}

package org.qanvas.productform.solver.mva;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Capability;
import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.numeric.Lattice;
import org.qanvas.productform.solver.AcceptedModels;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;
import org.qanvas.solution.SolverRefusal;

/**
 * Mean value analysis with load-dependent stations (Reiser and Lavenberg, 1980).
 *
 * <p>For each population vector, Wₖᵣ = Dₖᵣ/α(s)·(1 + Qₖ + Σⱼ (j + 1)(α(s)/α(j + 1) − 1)·pₖ(j)) with one job of chain r
 * fewer, Xᵣ = nᵣ/Σ W and Q = X·W, where the rate levels off at s. P(empty) comes from a subtraction whose error can
 * grow without bound, so a second run with noise on it shows whether this one can be trusted. Time: ∏(Nᵣ + 1) × R × Σ
 * sₖ; memory: that lattice without its largest chain.
 */
public final class Mva implements Solver {
    /**
     * About a hundred times the rounding error of a double. Results that this noise doesn't move are safe from rounding
     * by a wide margin.
     */
    private static final double NOISE = 2e-14;

    /** The largest relative change that the noise may cause in any result. */
    private static final double TOLERATED_MOVE = 1e-10;

    /** The estimated time for each chain at each population vector, and more for each value that a vector keeps. */
    private static final double NANOS_PER_CHAIN_STEP = 10;

    private static final double NANOS_PER_VALUE = 3;

    /** The plain run and the noisy one each keep their own values. */
    private static final double BYTES_PER_VALUE = 2 * Double.BYTES;

    @Override
    public Profile profile() {
        return Profile.of("mva", AcceptedModels.ANY, Accuracy.AS_PROMISED, Capability.STEPS);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        double points = Lattice.count(network.populations());
        double valuesPerPoint = Arrays.stream(network.queues())
                .mapToDouble(k -> network.rate(k).ofOneCopy().level() + 1)
                .sum();
        return Cost.ofNanos(
                points * network.chains() * (NANOS_PER_CHAIN_STEP + NANOS_PER_VALUE * valuesPerPoint),
                BYTES_PER_VALUE
                        * valuesPerPoint
                        * points
                        / (Arrays.stream(network.populations()).max().orElse(0) + 1));
    }

    @Override
    public Means solve(ClosedNetwork given, Run run) {
        // The steps have one formula for each kind of queue, and copies are told as a load-dependent one.
        ClosedNetwork network = run.trace().isPresent() ? given.withoutCopies() : given;
        if (network.rates().stream().noneMatch(rate -> rate.ofOneCopy().isLoadDependent())) {
            return new MvaRecursion(network, 0, run).solve();
        }
        List<Means> runs = run.parallel(2, i -> new MvaRecursion(network, i * NOISE, run).solve());
        Means plain = runs.get(0);
        Means noisy = runs.get(1);
        if (!agree(plain.throughput, noisy.throughput)
                || !agree(plain.busy, noisy.busy)
                || !IntStream.range(0, network.stations()).allMatch(k -> agree(plain.queue[k], noisy.queue[k]))) {
            throw lostPrecision();
        }
        return plain;
    }

    static SolverRefusal lostPrecision() {
        return new SolverRefusal(
                Cause.IMPRECISE,
                "it loses precision here, since it finds the probability of an empty load-dependent queue by subtraction");
    }

    private static boolean agree(double[] a, double[] b) {
        return IntStream.range(0, a.length).allMatch(i -> Math.abs(a[i] - b[i]) <= TOLERATED_MOVE * a[i]);
    }
}

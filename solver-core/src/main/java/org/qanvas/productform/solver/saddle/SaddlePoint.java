package org.qanvas.productform.solver.saddle;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qanvas.method.Run;
import org.qanvas.numeric.Cholesky;
import org.qanvas.productform.solver.ClosedNetwork;

/**
 * Finds the arrival rates z at which the {@link TiltedNetwork} holds each chain's population on average. They are the
 * minimum of the convex function log F(eʸ) − Σ Nᵣ yᵣ, where y = log z and F is the network's generating function.
 *
 * <p>F has a pole wherever a queue is fully loaded. To keep off the poles, Newton's method starts with a small share of
 * the populations and follows the minimum as that share grows. Any rates give correct results; these give the least
 * cancellation.
 */
public final class SaddlePoint {
    /** The search starts with this many jobs in all, and multiplies them by the growth factor in each round. */
    private static final double FIRST_JOBS = 0.5;

    private static final double POPULATION_GROWTH = 6;

    /** A round ends when Newton's step promises less gain than this. Only the last round needs to be fine. */
    private static final double ROUGH_TOLERANCE = 0.1;

    private static final double FINE_TOLERANCE = 1e-6;
    private static final int MOST_ITERATIONS = 100;

    /** No rate's logarithm moves further than this in one step. */
    private static final double LONGEST_LOG_STEP = 5;

    /** The line search gives up when it has halved the step to this share of its first length. */
    private static final double SHORTEST_STEP_SHARE = 1e-12;

    /** A step is taken if the function falls by this share of what its slope promises. */
    private static final double SUFFICIENT_DECREASE = 0.2;

    private SaddlePoint() {}

    public static TiltedNetwork of(ClosedNetwork network, Run run) {
        double populationShare = FIRST_JOBS / network.jobs();
        TiltedNetwork tilted = TiltedNetwork.of(network, lightLoadRates(network, populationShare));
        while (populationShare < 1) {
            populationShare = Math.min(1, populationShare * POPULATION_GROWTH);
            tilted = minimize(tilted, populationShare, populationShare < 1 ? ROUGH_TOLERANCE : FINE_TOLERANCE, run);
        }
        return tilted;
    }

    /** Rates so low that all queues together are at most half loaded. */
    private static double[] lightLoadRates(ClosedNetwork network, double populationShare) {
        double[] peaks = IntStream.range(0, network.stations())
                .mapToDouble(k ->
                        network.isDelay(k) ? 1 : Math.min(1, network.rate(k).peak()))
                .toArray();
        return IntStream.range(0, network.chains())
                .mapToDouble(r -> populationShare
                        * network.population(r)
                        / IntStream.range(0, peaks.length)
                                .mapToDouble(k -> network.demand(k, r) / peaks[k])
                                .sum())
                .toArray();
    }

    /**
     * Newton's method for a share of the populations. The gradient is the gap in the means, and the Hessian their
     * covariance.
     */
    private static TiltedNetwork minimize(TiltedNetwork start, double populationShare, double tolerance, Run run) {
        TiltedNetwork tilted = start;
        int[] populations = start.network().populations();
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            run.check();
            double[] means = new double[populations.length];
            Cholesky curvature = new Cholesky(tilted.covariance(means, false));
            double[] gap = IntStream.range(0, means.length)
                    .mapToDouble(r -> populationShare * populations[r] - means[r])
                    .toArray();
            double[] step = curvature.solve(gap);
            double gain = IntStream.range(0, gap.length)
                    .mapToDouble(r -> gap[r] * step[r])
                    .sum();
            TiltedNetwork next = gain > tolerance * Math.min(1, populationShare)
                    ? lineSearch(tilted, step, gain, populationShare)
                    : null;
            if (next == null) {
                break;
            }
            tilted = next;
        }
        return tilted;
    }

    /** Halves a step until the function falls enough along it; null if it never does. */
    private static @Nullable TiltedNetwork lineSearch(
            TiltedNetwork from, double[] step, double gain, double populationShare) {
        double logAtStart = from.logGeneratingFunction();
        double linearTermSlope = IntStream.range(0, step.length)
                .mapToDouble(r -> populationShare * from.network().population(r) * step[r])
                .sum();
        double longest = Math.min(
                1, LONGEST_LOG_STEP / Arrays.stream(step).map(Math::abs).max().orElseThrow());
        for (double length = longest; length > longest * SHORTEST_STEP_SHARE; length /= 2) {
            double taken = length;
            TiltedNetwork next = from.withRadii(IntStream.range(0, step.length)
                    .mapToDouble(r -> from.radius(r) * Math.exp(taken * step[r]))
                    .toArray());
            if (next.logGeneratingFunction() - logAtStart - length * linearTermSlope
                    < -SUFFICIENT_DECREASE * length * gain) {
                return next;
            }
        }
        return null;
    }
}

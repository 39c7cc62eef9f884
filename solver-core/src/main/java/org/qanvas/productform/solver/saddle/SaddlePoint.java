package org.qanvas.productform.solver.saddle;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qanvas.method.Run;
import org.qanvas.numeric.Cholesky;
import org.qanvas.productform.solver.ClosedNetwork;

/**
 * Finds the arrival rates at which the open network holds each chain's population on average: the minimum of the
 * convex log F(eʸ) − Σ Nᵣ yᵣ. Newton's method follows it as the populations grow, which keeps it off the poles. Any
 * point gives correct results; this one gives the least cancellation.
 */
public final class SaddlePoint {
    private SaddlePoint() {}

    public static TiltedNetwork of(ClosedNetwork network, Run run) {
        double scale = 0.5 / network.jobs();
        TiltedNetwork tilt = TiltedNetwork.of(network, lightLoad(network, scale));
        while (scale < 1) {
            scale = Math.min(1, scale * 6);
            tilt = minimize(tilt, scale, scale < 1 ? 0.1 : 1e-6, run);
        }
        return tilt;
    }

    /** Rates so low that all queues together are at most half loaded. */
    private static double[] lightLoad(ClosedNetwork network, double scale) {
        double[] peaks = IntStream.range(0, network.stations())
                .mapToDouble(k ->
                        network.isDelay(k) ? 1 : Math.min(1, network.rate(k).peak()))
                .toArray();
        return IntStream.range(0, network.chains())
                .mapToDouble(r -> scale
                        * network.population(r)
                        / IntStream.range(0, peaks.length)
                                .mapToDouble(k -> network.demand(k, r) / peaks[k])
                                .sum())
                .toArray();
    }

    private static TiltedNetwork minimize(TiltedNetwork start, double scale, double tolerance, Run run) {
        TiltedNetwork tilt = start;
        int[] populations = start.network().populations();
        for (int iteration = 0; iteration < 100; iteration++) {
            run.check();
            double[] means = new double[populations.length];
            Cholesky curvature = new Cholesky(tilt.covariance(means, false));
            double[] gap = IntStream.range(0, means.length)
                    .mapToDouble(r -> scale * populations[r] - means[r])
                    .toArray();
            double[] step = curvature.solve(gap);
            double gain = IntStream.range(0, gap.length)
                    .mapToDouble(r -> gap[r] * step[r])
                    .sum();
            TiltedNetwork next = gain > tolerance * Math.min(1, scale) ? descend(tilt, step, gain, scale) : null;
            if (next == null) {
                break;
            }
            tilt = next;
        }
        return tilt;
    }

    private static @Nullable TiltedNetwork descend(TiltedNetwork from, double[] step, double gain, double scale) {
        double here = from.logFunction();
        double pull = IntStream.range(0, step.length)
                .mapToDouble(r -> scale * from.network().population(r) * step[r])
                .sum();
        double longest =
                Math.min(1, 5 / Arrays.stream(step).map(Math::abs).max().orElseThrow());
        for (double length = longest; length > longest * 1e-12; length /= 2) {
            double taken = length;
            TiltedNetwork next = from.withRadii(IntStream.range(0, step.length)
                    .mapToDouble(r -> from.radius(r) * Math.exp(taken * step[r]))
                    .toArray());
            if (next.logFunction() - here - length * pull < -0.2 * length * gain) {
                return next;
            }
        }
        return null;
    }
}

package org.qanvas.productform.solver.saddle;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.numeric.Cholesky;

/**
 * The peak of the integrand of McKenna and Mitra, e^(−Σu)·∏ᵣ Lᵣ^Nᵣ with Lᵣ = Zᵣ + Σₖ σₖᵣ uₖ, in the coordinates log u.
 * The load σₖᵣ is a demand divided by its queue's rate.
 *
 * @param point u at the peak, by queue
 * @param sums Lᵣ at the peak, by chain
 * @param curvature the negated second derivatives there, I + Σᵣ Nᵣ aᵣ aᵣᵀ with aₖᵣ = σₖᵣ uₖ/Lᵣ
 */
public record IntegrandPeak(double[] point, double[] sums, double[][] curvature) {
    private static final int MOST_ITERATIONS = 200;

    /** The search ends at steps below this share of 1/√(1 + N), which is the least width that the peak can have. */
    private static final double STEP_TOLERANCE = 1e-3;

    /** No coordinate's logarithm moves further than this in one of Newton's steps. */
    private static final double LONGEST_LOG_STEP = 3;

    /** Newton's step is tried at full length, and then divided by this again and again, down to the shortest share. */
    private static final double STEP_DIVISOR = 4;

    private static final double SHORTEST_STEP_SHARE = 1e-7;

    /**
     * Finds the peak by iterating uₖ = 1 + Σᵣ Nᵣ aₖᵣ. A step of Newton's method is taken instead wherever it climbs
     * higher.
     *
     * @param loads σ by queue, then chain
     */
    public static IntegrandPeak of(double[][] loads, double[] think, int[] populations, Run run) {
        double tolerance =
                STEP_TOLERANCE / Math.sqrt(1.0 + Arrays.stream(populations).sum());
        double[] point = new double[loads.length];
        Arrays.fill(point, 1);
        for (int iteration = 0; ; iteration++) {
            double[] sums = sums(loads, think, point);
            double[] iterated = new double[point.length];
            double[][] curvature = new double[point.length][point.length];
            for (int k = 0; k < point.length; k++) {
                run.check();
                iterated[k] = 1;
                curvature[k][k] = 1;
                for (int r = 0; r < sums.length; r++) {
                    double jobs = populations[r] * loads[k][r] * point[k] / sums[r];
                    iterated[k] += jobs;
                    for (int l = 0; l < point.length; l++) {
                        curvature[k][l] += jobs * loads[l][r] * point[l] / sums[r];
                    }
                }
            }
            double[] step = newtonStep(point, iterated, curvature);
            if (iteration == MOST_ITERATIONS || Arrays.stream(step).allMatch(move -> Math.abs(move) < tolerance)) {
                return new IntegrandPeak(point, sums, curvature);
            }
            double[] highest = iterated;
            for (double share = 1; share > SHORTEST_STEP_SHARE; share /= STEP_DIVISOR) {
                double[] candidate = moved(point, step, share);
                if (logHeight(loads, think, populations, candidate) > logHeight(loads, think, populations, highest)) {
                    highest = candidate;
                }
            }
            point = highest;
        }
    }

    /** Newton's step in log u. The gradient there is the change that one plain iteration makes to u. */
    private static double[] newtonStep(double[] point, double[] iterated, double[][] curvature) {
        double[] gradient = IntStream.range(0, point.length)
                .mapToDouble(k -> iterated[k] - point[k])
                .toArray();
        return new Cholesky(curvature).solve(gradient);
    }

    private static double[] moved(double[] point, double[] logStep, double share) {
        double[] moved = new double[point.length];
        for (int k = 0; k < moved.length; k++) {
            double move = Math.max(-LONGEST_LOG_STEP, Math.min(LONGEST_LOG_STEP, share * logStep[k]));
            moved[k] = point[k] * Math.exp(move);
        }
        return moved;
    }

    /** Zᵣ + Σₖ σₖᵣ uₖ for each chain. */
    public static double[] sums(double[][] loads, double[] think, double[] point) {
        double[] sums = think.clone();
        for (int k = 0; k < point.length; k++) {
            for (int r = 0; r < sums.length; r++) {
                sums[r] += loads[k][r] * point[k];
            }
        }
        return sums;
    }

    /** The logarithm of the integrand, with the factor ∏ uₖ that the change to log u brings. */
    private static double logHeight(double[][] loads, double[] think, int[] populations, double[] point) {
        double[] sums = sums(loads, think, point);
        return Arrays.stream(point).map(u -> Math.log(u) - u).sum()
                + IntStream.range(0, sums.length)
                        .mapToDouble(r -> populations[r] * Math.log(sums[r]))
                        .sum();
    }
}

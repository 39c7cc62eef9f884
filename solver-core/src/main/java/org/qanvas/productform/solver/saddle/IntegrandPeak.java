package org.qanvas.productform.solver.saddle;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.numeric.Cholesky;

/**
 * The peak of e^(−Σu)·∏ᵣ (Zᵣ + Σₖ σₖᵣ uₖ)^Nᵣ in the coordinates log u, which is the integrand of McKenna and Mitra.
 *
 * @param curvature the negated second derivatives there, I + Σᵣ Nᵣ aᵣ aᵣᵀ with aₖᵣ = σₖᵣ uₖ/sums[r]
 */
public record IntegrandPeak(double[] point, double[] sums, double[][] curvature) {
    /** Finds it by the fixed point uₖ = 1 + Σᵣ Nᵣ aₖᵣ, sped up by Newton's steps wherever they gain; {@code loads} is by queue. */
    public static IntegrandPeak of(double[][] loads, double[] think, int[] populations, Run run) {
        double[] point = new double[loads.length];
        Arrays.fill(point, 1);
        for (int iteration = 0; ; iteration++) {
            double[] sums = sums(loads, think, point);
            double[] wanted = new double[point.length];
            double[][] curvature = new double[point.length][point.length];
            for (int k = 0; k < point.length; k++) {
                run.check();
                wanted[k] = 1;
                curvature[k][k] = 1;
                for (int r = 0; r < sums.length; r++) {
                    double jobs = populations[r] * loads[k][r] * point[k] / sums[r];
                    wanted[k] += jobs;
                    for (int l = 0; l < point.length; l++) {
                        curvature[k][l] += jobs * loads[l][r] * point[l] / sums[r];
                    }
                }
            }
            double[] here = point;
            double[] gradient = IntStream.range(0, here.length)
                    .mapToDouble(k -> wanted[k] - here[k])
                    .toArray();
            double[] step = new Cholesky(curvature).solve(gradient);
            if (iteration == 200
                    || Arrays.stream(step)
                            .allMatch(move -> Math.abs(move)
                                    < 1e-3
                                            / Math.sqrt(1.0
                                                    + Arrays.stream(populations).sum()))) {
                return new IntegrandPeak(here, sums, curvature);
            }
            point = wanted;
            for (double length = 1; length > 1e-7; length /= 4) {
                double taken = length;
                double[] newton = IntStream.range(0, here.length)
                        .mapToDouble(k -> here[k] * Math.exp(Math.max(-3, Math.min(3, taken * step[k]))))
                        .toArray();
                point = height(loads, think, populations, newton) > height(loads, think, populations, point)
                        ? newton
                        : point;
            }
        }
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

    private static double height(double[][] loads, double[] think, int[] populations, double[] point) {
        double[] sums = sums(loads, think, point);
        return Arrays.stream(point).map(u -> Math.log(u) - u).sum()
                + IntStream.range(0, sums.length)
                        .mapToDouble(r -> populations[r] * Math.log(sums[r]))
                        .sum();
    }
}

package org.qanvas.productform.solver.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.qanvas.method.Run;
import org.qanvas.numeric.Cholesky;
import org.qanvas.productform.solver.saddle.IntegrandPeak;

/** A multivariate Student distribution of log u, given by its centre and the Cholesky factor of its precision matrix. */
record Proposal(double[] centre, Cholesky precision) {
    private static final int FREEDOM = 6;

    /** Laplace's approximation, moved towards the long side of a logarithm's distribution. */
    static Proposal around(IntegrandPeak mode) {
        return new Proposal(
                IntStream.range(0, mode.point().length)
                        .mapToDouble(k -> Math.log(mode.point()[k]) - 0.4 / mode.curvature()[k][k])
                        .toArray(),
                new Cholesky(mode.curvature()));
    }

    /** Fills in a point, and returns the logarithm of its density. */
    double draw(double[] point, SplittableRandom random) {
        int size = centre.length;
        double chiSquare = IntStream.range(0, FREEDOM / 2)
                .mapToDouble(i -> 2 * random.nextExponential())
                .sum();
        double[] standard = IntStream.range(0, size)
                .mapToDouble(i -> random.nextGaussian() * Math.sqrt(FREEDOM / chiSquare))
                .toArray();
        double square = Arrays.stream(standard).map(z -> z * z).sum();
        double[] offset = precision.solveTransposed(standard);
        Arrays.setAll(point, k -> centre[k] + offset[k]);
        return LogGamma.value((FREEDOM + size) / 2.0)
                - LogGamma.value(FREEDOM / 2.0)
                - size / 2.0 * Math.log(FREEDOM * Math.PI)
                + precision.logDeterminant()
                - (FREEDOM + size) / 2.0 * Math.log1p(square / FREEDOM);
    }

    /** The proposal with the mean and covariance that a pilot run finds, if enough of its samples count to tell. */
    Proposal adapted(Integrand integrand, int samples, SplittableRandom random, Run run) {
        int size = centre.length;
        List<Integrand.Sample> pilot = Stream.generate(() -> {
                    run.check();
                    return integrand.draw(this, random);
                })
                .limit(samples)
                .toList();
        double peak =
                pilot.stream().mapToDouble(Integrand.Sample::logWeight).max().orElseThrow();
        double[] weights = pilot.stream()
                .mapToDouble(sample -> Math.exp(sample.logWeight() - peak))
                .toArray();
        double total = Arrays.stream(weights).sum();
        if (!(total * total / Arrays.stream(weights).map(w -> w * w).sum() > 15.0 * size)) {
            return this;
        }
        double[] mean = IntStream.range(0, size)
                .mapToDouble(k -> IntStream.range(0, samples)
                                .mapToDouble(i -> weights[i] * pilot.get(i).point()[k])
                                .sum()
                        / total)
                .toArray();
        double[][] covariance = new double[size][size];
        for (int i = 0; i < samples; i++) {
            double[] point = pilot.get(i).point();
            for (int k = 0; k < size; k++) {
                for (int l = 0; l < size; l++) {
                    covariance[k][l] += weights[i] / total * (point[k] - mean[k]) * (point[l] - mean[l]);
                }
            }
        }
        Cholesky spread = new Cholesky(covariance);
        return new Proposal(
                mean,
                new Cholesky(IntStream.range(0, size)
                        .mapToObj(k -> spread.solve(IntStream.range(0, size)
                                .mapToDouble(l -> l == k ? 1.25 : 0)
                                .toArray()))
                        .toArray(double[][]::new)));
    }
}

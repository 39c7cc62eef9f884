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

/**
 * A multivariate Student distribution of log u, given by its centre and the Cholesky factor of its precision matrix.
 */
record StudentProposal(double[] centre, Cholesky precision) {
    /**
     * The degrees of freedom. They must be even, since the chi-square variable is drawn as a sum of exponential ones.
     */
    private static final int DEGREES_OF_FREEDOM = 6;

    /** The distribution of log u has its long tail below the mode, so the centre lies this many variances below it. */
    private static final double SHIFT_IN_VARIANCES = 0.4;

    /** A pilot run with no more effective samples than this is too noisy to fit a proposal to. */
    private static final double EFFECTIVE_SAMPLES_PER_DIMENSION = 15;

    /**
     * The precision matrix is this times the inverse of the pilot's covariance. A Student distribution with 6 degrees
     * of freedom has 1.5 times the covariance that its precision matrix stands for, so the proposal stays a little
     * wider than the pilot's samples.
     */
    private static final double PRECISION_FACTOR = 1.25;

    /** Laplace's approximation at the integrand's mode, with its centre moved towards the long tail. */
    static StudentProposal around(IntegrandPeak mode) {
        return new StudentProposal(
                IntStream.range(0, mode.point().length)
                        .mapToDouble(k -> Math.log(mode.point()[k]) - SHIFT_IN_VARIANCES / mode.curvature()[k][k])
                        .toArray(),
                new Cholesky(mode.curvature()));
    }

    /** Fills in a point, and returns the logarithm of its density. */
    double draw(double[] point, SplittableRandom random) {
        int size = centre.length;
        double chiSquare = IntStream.range(0, DEGREES_OF_FREEDOM / 2)
                .mapToDouble(i -> 2 * random.nextExponential())
                .sum();
        double[] standard = IntStream.range(0, size)
                .mapToDouble(i -> random.nextGaussian() * Math.sqrt(DEGREES_OF_FREEDOM / chiSquare))
                .toArray();
        double squaredDistance = Arrays.stream(standard).map(z -> z * z).sum();
        double[] offset = precision.solveTransposed(standard);
        Arrays.setAll(point, k -> centre[k] + offset[k]);
        return LogGamma.value((DEGREES_OF_FREEDOM + size) / 2.0)
                - LogGamma.value(DEGREES_OF_FREEDOM / 2.0)
                - size / 2.0 * Math.log(DEGREES_OF_FREEDOM * Math.PI)
                + precision.logDeterminant()
                - (DEGREES_OF_FREEDOM + size) / 2.0 * Math.log1p(squaredDistance / DEGREES_OF_FREEDOM);
    }

    /**
     * The proposal fitted to the mean and covariance of a pilot run; or this one, if too few of those samples carry
     * weight.
     */
    StudentProposal adapted(SampledIntegrand integrand, int samples, SplittableRandom random, Run run) {
        List<SampledIntegrand.Sample> pilot = Stream.generate(() -> {
                    run.check();
                    return integrand.draw(this, random);
                })
                .limit(samples)
                .toList();
        double largestLogWeight = pilot.stream()
                .mapToDouble(SampledIntegrand.Sample::logWeight)
                .max()
                .orElseThrow();
        double[] weights = pilot.stream()
                .mapToDouble(sample -> Math.exp(sample.logWeight() - largestLogWeight))
                .toArray();
        double total = Arrays.stream(weights).sum();
        double effectiveSamples =
                total * total / Arrays.stream(weights).map(w -> w * w).sum();
        if (!(effectiveSamples > EFFECTIVE_SAMPLES_PER_DIMENSION * centre.length)) {
            return this;
        }
        double[] mean = IntStream.range(0, centre.length)
                .mapToDouble(k -> weightedSum(pilot, weights, k) / total)
                .toArray();
        return new StudentProposal(mean, precisionFor(covariance(pilot, weights, total, mean)));
    }

    private static double weightedSum(List<SampledIntegrand.Sample> pilot, double[] weights, int coordinate) {
        return IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * pilot.get(i).point()[coordinate])
                .sum();
    }

    private static double[][] covariance(
            List<SampledIntegrand.Sample> pilot, double[] weights, double total, double[] mean) {
        int size = mean.length;
        double[][] covariance = new double[size][size];
        for (int i = 0; i < weights.length; i++) {
            double[] point = pilot.get(i).point();
            for (int k = 0; k < size; k++) {
                for (int l = 0; l < size; l++) {
                    covariance[k][l] += weights[i] / total * (point[k] - mean[k]) * (point[l] - mean[l]);
                }
            }
        }
        return covariance;
    }

    /** Inverts the covariance column by column, scaled by {@link #PRECISION_FACTOR}. */
    private static Cholesky precisionFor(double[][] covariance) {
        Cholesky factored = new Cholesky(covariance);
        double[][] precision = new double[covariance.length][];
        for (int k = 0; k < precision.length; k++) {
            double[] scaledUnit = new double[precision.length];
            scaledUnit[k] = PRECISION_FACTOR;
            precision[k] = factored.solve(scaledUnit);
        }
        return new Cholesky(precision);
    }
}

package org.qanvas.solution;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The distribution of the number of jobs at a station. Under open arrivals it ends where the rest is below 1e-16. */
public final class Distribution {
    private final double[] probabilities;

    /**
     * Creates a distribution.
     *
     * @param probabilities P(0), P(1), …, which should sum to 1; the array is copied, and is not checked
     */
    public Distribution(double[] probabilities) {
        this.probabilities = probabilities.clone();
    }

    /** {@return a new array of P(0), P(1), …} */
    public double[] probabilities() {
        return probabilities.clone();
    }

    /**
     * {@return a new array of P(n ≥ 0), P(n ≥ 1), …} They are summed from the far end, so that small ones keep their
     * digits.
     */
    public double[] tails() {
        double[] tails = probabilities();
        for (int n = tails.length - 2; n >= 0; n--) {
            tails[n] = Math.min(1, tails[n] + tails[n + 1]);
        }
        return tails;
    }

    /** {@return the probability that at least one job is present} */
    public double busyProbability() {
        return Math.min(1, Arrays.stream(probabilities).skip(1).sum());
    }

    /** {@return the mean number of jobs present, those in service included} */
    public double mean() {
        return expectation(n -> n);
    }

    /** {@return the variance of the number of jobs present} */
    public double variance() {
        double mean = mean();
        return expectation(n -> (n - mean) * (n - mean));
    }

    double probability(int jobs) {
        return jobs < probabilities.length ? probabilities[jobs] : 0;
    }

    private double expectation(IntToDoubleFunction valueAt) {
        return IntStream.range(0, probabilities.length)
                .mapToDouble(n -> valueAt.applyAsDouble(n) * probabilities[n])
                .sum();
    }
}

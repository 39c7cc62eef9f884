package org.qanvas.shape;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.Sum;

/** The transform of a time that takes some values with some probabilities: measured times, or the nodes of a quadrature rule. */
final class WeightedTimes implements Transform {
    /** A term below this share of the sum so far is left out. A rule has its heavy nodes first. */
    private static final double NEGLIGIBLE = 1e-22;

    /** Smaller probabilities are taken for 0. */
    private static final double FLOOR = 1e-290;

    /** A Poisson count lies within this many standard deviations of its mean, but for a negligible share. */
    private static final int DEVIATIONS = 11;

    private final double[] times;
    private final double[] weights;

    /** Takes over the arrays. The weights add up to 1. */
    WeightedTimes(double[] times, double[] weights) {
        this.times = times;
        this.weights = weights;
    }

    static WeightedTimes equallyLikely(double... times) {
        double[] weights = new double[times.length];
        Arrays.fill(weights, 1.0 / times.length);
        return new WeightedTimes(times, weights);
    }

    /** A mean from which on a Poisson count is all but certain to exceed some length. */
    static double meanSurelyPast(int length) {
        double root = DEVIATIONS + Math.sqrt(length);
        return root * root;
    }

    @Override
    public double at(double x) {
        return mean(time -> Math.exp(-x * time));
    }

    @Override
    public double firstDifference(double x) {
        return mean(time -> time * Decay.firstDifference(x * time));
    }

    @Override
    public double secondDifference(double x, double y) {
        return mean(time -> time * time * Decay.secondDifference(x * time, y * time));
    }

    /** The mean of a function that lies between 0 and 1 + t². */
    private double mean(DoubleUnaryOperator function) {
        Sum sum = Sum.create();
        for (int i = 0; i < times.length; i++) {
            if (weights[i] * (1 + times[i] * times[i]) > NEGLIGIBLE * sum.getAsDouble()) {
                sum.add(weights[i] * function.applyAsDouble(times[i]));
            }
        }
        return sum.getAsDouble();
    }

    @Override
    public EventCounts events(double rate, int length) {
        double far = meanSurelyPast(length);
        double[] probabilities = new double[(int) meanSurelyPast((int) far)];
        double[] room = new double[probabilities.length];
        double past = 0;
        double excess = 0;
        for (int i = 0; i < times.length; i++) {
            double mean = rate * times[i];
            if (mean < far) {
                addPoisson(mean, weights[i], length, probabilities, room);
            } else {
                past += weights[i];
                excess += weights[i] * (mean - length);
            }
        }
        for (int k = probabilities.length - 1; k > length; k--) {
            past += probabilities[k];
            excess += (k - length) * probabilities[k];
        }
        double[] above = new double[length];
        for (int k = length - 1; k >= 0; k--) {
            past += probabilities[k + 1];
            above[k] = past;
        }
        return new EventCounts(above, excess);
    }

    /**
     * The terms go outward from the mode and are divided by their sum, which needs no factorial and can't overflow. Only tails are wanted, so
     * small terms matter above the mode alone, and past the length only beside the one at it.
     */
    private static void addPoisson(double mean, double weight, int length, double[] probabilities, double[] terms) {
        double least = Math.min(NEGLIGIBLE, FLOOR / weight);
        int low = (int) mean;
        int high = low;
        terms[low] = 1;
        double sum = 1;
        for (; low > 0 && terms[low] > NEGLIGIBLE; low--) {
            terms[low - 1] = terms[low] * (low / mean);
            sum += terms[low - 1];
        }
        for (; high + 1 < terms.length && terms[high] > least; high++) {
            terms[high + 1] = terms[high] * (mean / (high + 1));
            sum += terms[high + 1];
            if (high >= length) {
                least = Math.max(least, NEGLIGIBLE * terms[high]);
            }
        }
        double scale = weight / sum;
        for (int k = low; k <= high; k++) {
            probabilities[k] += scale * terms[k];
        }
    }

    @Override
    public double[] logMoments(int length) {
        double longest = Arrays.stream(times).max().orElseThrow();
        double[] sums = new double[length];
        for (int i = 0; i < times.length; i++) {
            double ratio = times[i] / longest;
            // Starting high leaves the small weights room to shrink.
            double term = weights[i] / FLOOR;
            for (int k = 0; k < length && term > FLOOR; k++) {
                sums[k] += term;
                term *= ratio;
            }
        }
        Arrays.setAll(sums, k -> Math.log(sums[k]) + Math.log(FLOOR) + k * Math.log(longest));
        return sums;
    }
}

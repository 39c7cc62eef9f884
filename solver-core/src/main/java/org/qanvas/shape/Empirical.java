package org.qanvas.shape;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.apache.commons.numbers.core.Sum;
import org.apache.commons.rng.UniformRandomProvider;
import org.qanvas.model.Cause;
import org.qanvas.util.Numbers;

/** One of some measured times, each as likely, stretched to mean 1. */
final class Empirical implements TimeDistribution {
    private final double[] sortedTimes;
    private final double scv;

    private Empirical(double[] sortedTimes) {
        this.sortedTimes = sortedTimes;
        this.scv =
                Arrays.stream(sortedTimes).map(time -> (time - 1) * (time - 1)).sum() / sortedTimes.length;
    }

    static TimeDistribution of(List<Double> values, ShapeProblems problems) {
        if (values.isEmpty()) {
            throw problems.of(
                    Cause.INCOMPLETE, "has no measured times. Give it some 'values', or choose another kind.");
        }
        double[] times =
                values.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        double longest = times[times.length - 1];
        if (times[0] < 0) {
            throw problems.of(
                    Cause.OUT_OF_RANGE, "has the time " + Numbers.brief(times[0]) + ". Remove the negative times.");
        }
        if (longest == 0) {
            throw problems.of(
                    Cause.OUT_OF_RANGE, "has only times of 0, which can't be stretched to a mean. Add a longer one.");
        }
        if (times[0] == longest) {
            return new Deterministic();
        }
        // Times near the largest double would overflow their sum.
        Arrays.setAll(times, i -> times[i] / longest);
        double mean = Sum.of(times).getAsDouble() / times.length;
        Arrays.setAll(times, i -> times[i] / mean);
        return new Empirical(times);
    }

    int size() {
        return sortedTimes.length;
    }

    @Override
    public double scv() {
        return scv;
    }

    @Override
    public double cumulative(double time) {
        int low = 0;
        int high = sortedTimes.length;
        // Arrays.binarySearch may stop at any of several equal times.
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sortedTimes[middle] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return (double) low / sortedTimes.length;
    }

    @Override
    public DoubleSupplier independentTimes(UniformRandomProvider random) {
        return () -> sortedTimes[random.nextInt(sortedTimes.length)];
    }

    @Override
    public Transform transform() {
        return WeightedTimes.equallyLikely(sortedTimes);
    }
}

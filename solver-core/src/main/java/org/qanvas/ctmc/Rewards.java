package org.qanvas.ctmc;

import java.util.Arrays;
import java.util.List;

/** Numbers that each state has, such as its jobs at a station, and their sums under weights. */
final class Rewards {
    private final List<double[]> values;

    /** By reward, the range of states outside which it is 0. */
    private final int[] firsts;

    private final int[] ends;
    private final double[] largest;

    Rewards(List<double[]> values) {
        this.values = List.copyOf(values);
        firsts = new int[count()];
        ends = new int[count()];
        largest = new double[count()];
        for (int reward = 0; reward < count(); reward++) {
            double[] byState = values.get(reward);
            for (int state = 0; state < byState.length; state++) {
                if (byState[state] != 0) {
                    firsts[reward] = ends[reward] == 0 ? state : firsts[reward];
                    ends[reward] = state + 1;
                    largest[reward] = Math.max(largest[reward], Math.abs(byState[state]));
                }
            }
        }
    }

    int count() {
        return values.size();
    }

    /** The largest size that a reward has in any state. */
    double largest(int reward) {
        return largest[reward];
    }

    /** How many products {@link #under} adds up. */
    double terms() {
        return (double) Arrays.stream(ends).asLongStream().sum()
                - Arrays.stream(firsts).asLongStream().sum();
    }

    double[] under(double[] weights) {
        double[] sums = new double[count()];
        Arrays.setAll(sums, reward -> sum(weights, values.get(reward), firsts[reward], ends[reward]));
        return sums;
    }

    /** Two running sums take half as long as one, since neither waits for the other. */
    private static double sum(double[] weights, double[] values, int first, int end) {
        double even = 0;
        double odd = 0;
        int state = first;
        for (; state + 1 < end; state += 2) {
            even += weights[state] * values[state];
            odd += weights[state + 1] * values[state + 1];
        }
        return even + odd + (state < end ? weights[state] * values[state] : 0);
    }
}

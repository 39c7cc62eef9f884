package org.qanvas.shape;

import java.util.ArrayList;
import java.util.List;

/**
 * What a picture of a distribution shows. All times are multiples of the mean.
 *
 * @param heights the mean density in each of some equal bins from 0 to {@link #END}; none for a fixed time
 * @param smooth whether the bins sample a curve, rather than count measured times
 */
public record Density(
        List<Double> heights, boolean smooth, double scv, double median, double percentile95, boolean bursty) {
    /** Every picture ends at the same multiple of the mean, so that two shapes can be compared by eye. */
    public static final int END = 3;

    private static final int BINS_OF_CURVE = 120;
    private static final int FEWEST_BARS = 12;
    private static final int MOST_BARS = 48;
    private static final double NEXT_TO_NOTHING = 1e-9;

    public Density {
        heights = List.copyOf(heights);
    }

    /** It asks for some 250 values of the distribution function, which takes a moment for a large Markovian shape. */
    public static Density of(TimeDistribution distribution) {
        if (distribution.scv() == 0) {
            return new Density(List.of(), false, 0, 1, 1, false);
        }
        int bins = distribution instanceof Empirical measured
                ? Math.max(FEWEST_BARS, Math.min(MOST_BARS, (int) Math.sqrt(measured.size())))
                : BINS_OF_CURVE;
        List<Double> heights = new ArrayList<>();
        double below = 0;
        for (int bin = 1; bin <= bins; bin++) {
            double upTo = distribution.cumulative((double) END * bin / bins);
            heights.add(Math.max(0, upTo - below) * bins / END);
            below = upTo;
        }
        return new Density(
                heights,
                !(distribution instanceof Empirical),
                distribution.scv(),
                quantile(distribution, 0.5),
                quantile(distribution, 0.95),
                distribution.isBursty());
    }

    /** The share of the times that are too long for the picture. */
    public double beyondEnd() {
        return heights.isEmpty()
                ? 0
                : Math.max(
                        0,
                        1
                                - heights.stream()
                                                .mapToDouble(height -> height)
                                                .average()
                                                .orElseThrow()
                                        * END);
    }

    /** By Markov's inequality, a share p of the times is at most 1 / (1 − p). */
    private static double quantile(TimeDistribution distribution, double share) {
        double time = Bisection.solve(distribution::cumulative, share, 0, 1 / (1 - share));
        return time < NEXT_TO_NOTHING ? 0 : time;
    }
}

package org.qanvas.trace.textbook;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A Markov chain that moves up and down one state at a time. Its weights are w₀ = 1 and wₙ = wₙ₋₁·λₙ₋₁/μₙ, and its probabilities
 * their shares. Time and memory: the number of listed states.
 */
public final class BirthDeath {
    private final double[] births;
    private final double[] deaths;
    private final double[] weights;
    private final boolean endless;
    /** The factor by which the weights go on falling after the listed states; 0 if nothing there counts. */
    private final double tailRatio;

    private final double total;

    private BirthDeath(double[] births, double[] deaths, boolean endless, double tailRatio) {
        this.births = births;
        this.deaths = deaths;
        this.endless = endless;
        this.tailRatio = tailRatio;
        weights = new double[births.length];
        Arrays.setAll(weights, n -> n == 0 ? 1 : weights[n - 1] * (births[n - 1] / deaths[n]));
        total = weightFrom(0);
    }

    /**
     * The chain with these rates out of each state.
     *
     * @param endless whether it goes on after them, with states too rare to count
     */
    public static BirthDeath of(double[] births, double[] deaths, boolean endless) {
        return new BirthDeath(births, deaths, endless, 0);
    }

    /** The chain whose last rates hold for ever. */
    static BirthDeath levellingOff(double[] births, double[] deaths) {
        return new BirthDeath(births, deaths, true, births[births.length - 1] / deaths[deaths.length - 1]);
    }

    /** The number of listed states. */
    int size() {
        return weights.length;
    }

    boolean isEndless() {
        return endless;
    }

    /** Whether its weights and their mean are within the range of a double. */
    public boolean isInRange() {
        return Double.isFinite(total * size());
    }

    double birth(int state) {
        return births[state];
    }

    double death(int state) {
        return deaths[state];
    }

    double weight(int state) {
        return weights[state];
    }

    double probability(int state) {
        return weights[state] / total;
    }

    /** The weight of a state and all after it. */
    double weightFrom(int first) {
        return Arrays.stream(weights, first, size()).sum() + tailWeight();
    }

    double probabilityFrom(int first) {
        return weightFrom(first) / total;
    }

    /** The mean of what the state's number has beyond a level, which must be among the listed states if the chain is endless. */
    double meanBeyond(int level) {
        double listed = IntStream.range(level, size())
                .mapToDouble(n -> (n - level) * probability(n))
                .sum();
        return listed + tailWeight() / total * (size() - 1 - level + 1 / (1 - tailRatio));
    }

    /** The rate of the moves up from a state and all after it. */
    double birthsFrom(int first) {
        return IntStream.range(first, size())
                        .mapToDouble(n -> births[n] * probability(n))
                        .sum()
                + births[size() - 1] * tailWeight() / total;
    }

    private double tailWeight() {
        return weights[size() - 1] * tailRatio / (1 - tailRatio);
    }
}

package org.qanvas.ctmc;

import java.util.Arrays;

/**
 * A chain seen at the ticks of a Poisson clock that is faster than any of its states: P = I + Q / Λ. Then the weights at time t are
 * Σ Poisson(k; Λt) v Pᵏ, in which no term is negative, so a small weight is as accurate as a large one. This is uniformization.
 */
final class JumpChain {
    /** Smaller weights are dropped, since arithmetic is slow near the end of the range of doubles. */
    static final double LEAST_WEIGHT = 1e-290;

    /** Every state may then stay as it is for a tick, so the weights can't go round in cycles. */
    private static final double CLOCK_MARGIN = 1.02;

    private static final double NANOS_PER_TRANSITION = 2;
    private static final double NANOS_PER_STATE = 2;

    private final RateMatrix matrix;
    private final double clockRate;

    /** By transition, its probability in a tick; 0 if it leads back to its own state. */
    private final double[] moves;

    private final double[] stays;
    private final boolean[] ends;

    JumpChain(RateMatrix matrix) {
        this.matrix = matrix;
        moves = new double[matrix.transitions()];
        stays = new double[matrix.states()];
        ends = new boolean[matrix.states()];
        double[] leaving = new double[matrix.states()];
        for (int state = 0; state < leaving.length; state++) {
            for (int move = matrix.firsts[state]; move < matrix.firsts[state + 1]; move++) {
                moves[move] = matrix.targets[move] == state ? 0 : matrix.rates[move];
                leaving[state] += moves[move];
            }
        }
        double fastest = Arrays.stream(leaving).max().orElse(0);
        clockRate = fastest > 0 ? CLOCK_MARGIN * fastest : 1;
        Arrays.setAll(moves, move -> moves[move] / clockRate);
        for (int state = 0; state < leaving.length; state++) {
            stays[state] = 1 - leaving[state] / clockRate;
            ends[state] = leaving[state] == 0;
        }
    }

    int states() {
        return stays.length;
    }

    double clockRate() {
        return clockRate;
    }

    /** Whether a state is never left. */
    boolean isEnd(int state) {
        return ends[state];
    }

    double nanosPerTick() {
        return NANOS_PER_TRANSITION * moves.length + NANOS_PER_STATE * stays.length;
    }

    /** Fills {@code after} with the weights one tick later. */
    void tick(double[] before, double[] after) {
        int[] firsts = matrix.firsts;
        int[] targets = matrix.targets;
        Arrays.fill(after, 0);
        for (int state = 0; state < before.length; state++) {
            double weight = before[state];
            if (weight >= LEAST_WEIGHT) {
                after[state] += weight * stays[state];
                for (int move = firsts[state]; move < firsts[state + 1]; move++) {
                    after[targets[move]] += weight * moves[move];
                }
            }
        }
    }

    /** The weights after a time in which the clock is expected to tick so often. That is a few hundred times at most. */
    double[] advanced(double[] start, double expectedTicks) {
        double[] sum = new double[start.length];
        double[] weights = start.clone();
        double[] next = new double[start.length];
        double chance = Math.exp(-expectedTicks);
        for (int ticks = 1; chance >= LEAST_WEIGHT; ticks++) {
            for (int state = 0; state < sum.length; state++) {
                sum[state] += chance * weights[state];
            }
            tick(weights, next);
            double[] spare = weights;
            weights = next;
            next = spare;
            chance *= expectedTicks / ticks;
        }
        return sum;
    }
}

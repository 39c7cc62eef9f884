package org.qanvas.ctmc;

import java.util.Arrays;

/**
 * The transitions of a Markov chain, state by state. Two may have the same ends, and then their rates add up. One may lead back
 * to its own state, and then changes nothing. Every rate is positive. The arrays are shared, and nobody changes them.
 */
public final class RateMatrix {
    /** By state, the position of its first transition; one more entry ends the last state's. */
    final int[] firsts;

    final int[] targets;
    final double[] rates;

    private RateMatrix(int[] firsts, int[] targets, double[] rates) {
        this.firsts = firsts;
        this.targets = targets;
        this.rates = rates;
    }

    public int states() {
        return firsts.length - 1;
    }

    public int transitions() {
        return firsts[states()];
    }

    /** The position of a state's first transition. Its last is just before the next state's first. */
    public int first(int state) {
        return firsts[state];
    }

    public int target(int transition) {
        return targets[transition];
    }

    public double rate(int transition) {
        return rates[transition];
    }

    /** Takes the transitions of state 0, then those of state 1, and so on. */
    public static final class Builder {
        private static final int FIRST_LENGTH = 64;

        private int[] firsts = new int[FIRST_LENGTH];
        private int[] targets = new int[FIRST_LENGTH];
        private double[] rates = new double[FIRST_LENGTH];
        private int states;
        private int transitions;

        public void add(int target, double rate) {
            if (transitions == targets.length) {
                targets = Arrays.copyOf(targets, transitions + transitions / 2);
                rates = Arrays.copyOf(rates, targets.length);
            }
            targets[transitions] = target;
            rates[transitions++] = rate;
        }

        /** Ends the transitions of one state. */
        public void endState() {
            if (++states == firsts.length) {
                firsts = Arrays.copyOf(firsts, 2 * states);
            }
            firsts[states] = transitions;
        }

        public int transitions() {
            return transitions;
        }

        public RateMatrix build() {
            return new RateMatrix(
                    Arrays.copyOf(firsts, states + 1),
                    Arrays.copyOf(targets, transitions),
                    Arrays.copyOf(rates, transitions));
        }
    }
}

package org.qanvas.ctmc;

import java.util.Arrays;

/** Brings trial weights near enough to the answer for linear corrections, by multilevel cycles. */
final class Scales {
    private static final int FIRST_SMOOTHINGS = 2;
    private static final int CYCLES_PER_GROUPING = 30;
    private static final int MOST_GROUPINGS = 8;

    /** The scales are found once a cycle changes no two weights by a larger ratio. */
    private static final double SETTLED_RATIO = 1.5;

    /** Cycles overshoot once they change no two weights by a larger ratio. */
    private static final double BOLD_RATIO = 1e13;

    /** A factor beyond this is absorbed, before it meets the limit. */
    private static final double LARGEST_FACTOR = 0x1p100;

    private Scales() {}

    /** Returns whether the weights, with their factors, have settled. The levels are left to form their groups afresh. */
    static boolean find(TrialWeights weights, Multilevel levels) {
        for (int i = 0; i < FIRST_SMOOTHINGS; i++) {
            levels.smooth();
        }
        boolean settled = false;
        for (int grouping = 0; grouping < MOST_GROUPINGS && !settled; grouping++) {
            settled = cycle(weights, levels, grouping == 0, grouping % 2 == 1);
            levels.regroup();
        }
        return settled;
    }

    /**
     * Cycles with one set of groups. In a stiff chain that goes round in circles the cycles may swing to and fro, so overshooting
     * ends at its first setback, and damped cycles go only half the way.
     */
    private static boolean cycle(TrialWeights weights, Multilevel levels, boolean mayOvershoot, boolean damped) {
        double[] factors = weights.balance.factors;
        double[] before = new double[factors.length];
        double change = Double.POSITIVE_INFINITY;
        boolean trusted = mayOvershoot;
        for (int cycle = 0; cycle < CYCLES_PER_GROUPING && change > SETTLED_RATIO; cycle++) {
            System.arraycopy(factors, 0, before, 0, before.length);
            double last = change;
            boolean bold = trusted && last < BOLD_RATIO;
            levels.cycle(bold);
            if (damped) {
                Arrays.setAll(factors, state -> Math.sqrt(factors[state] * before[state]));
            }
            change = change(before, weights);
            trusted &= !bold || change < last;
        }
        return change <= SETTLED_RATIO;
    }

    /** The largest ratio by which two weights have changed; infinite if the factors went so far that they are absorbed. */
    private static double change(double[] before, TrialWeights weights) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int state = 0; state < before.length; state++) {
            double factor = weights.balance.factors[state];
            if (factor > LARGEST_FACTOR || factor < 1 / LARGEST_FACTOR) {
                weights.absorbFactors();
                return Double.POSITIVE_INFINITY;
            }
            least = Math.min(least, factor / before[state]);
            most = Math.max(most, factor / before[state]);
        }
        return most / least;
    }
}

package org.qanvas.ctmc;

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
        double[] before = new double[weights.balance.size];
        double change = Double.POSITIVE_INFINITY;
        for (int grouping = 0; grouping < MOST_GROUPINGS && change > SETTLED_RATIO; grouping++) {
            for (int cycle = 0; cycle < CYCLES_PER_GROUPING && change > SETTLED_RATIO; cycle++) {
                System.arraycopy(weights.balance.factors, 0, before, 0, before.length);
                // Overshooting may be what kept the first groups from settling.
                levels.cycle(change < BOLD_RATIO && grouping % 2 == 0);
                change = change(before, weights);
            }
            levels.regroup();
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

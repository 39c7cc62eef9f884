package org.qanvas.ctmc;

/**
 * The future of weights that keep their proportions: at each tick the same share of them leaks to states that are never left. A
 * steady state is the case with no leak.
 *
 * <p>If B ticks multiplied every weight by between a and b, then jB ticks more multiply it by between aʲ and bʲ, as P has no negative
 * entry. So the error of going on geometrically is bounded in each state, however rare, by j (b / a − 1), and by the same for single
 * ticks within the last B.
 */
final class SettledDecay {
    private static final double MOST_ERROR = 2e-8;

    /** Weights below this aren't compared, since what is dropped around them disturbs them. */
    private static final double LEAST_COMPARED = 1e-260;

    /** No two ratios can be told to be closer than this. */
    private static final double ROUNDING = Math.ulp(1.0);

    private final double leak;
    private final double[] ofEnds;
    private final double[] ofOthers;

    /** By reward, what the ends gain in the first tick. */
    private final double[] gains;

    private final double reach;

    /** @param earlier the weights {@code span} ticks before the present ones */
    SettledDecay(JumpChain chain, Rewards rewards, double[] earlier, int span, double[] weights) {
        double[] atEnds = new double[weights.length];
        double[] elsewhere = new double[weights.length];
        double left = 0;
        for (int state = 0; state < weights.length; state++) {
            (chain.isEnd(state) ? atEnds : elsewhere)[state] = weights[state];
            left += elsewhere[state];
        }
        ofEnds = rewards.under(atEnds);
        ofOthers = rewards.under(elsewhere);
        double[] next = new double[weights.length];
        chain.tick(elsewhere, next);
        double errorLeft = MOST_ERROR - span * spread(chain, weights, next);
        double leaked = 0;
        for (int state = 0; state < weights.length; state++) {
            next[state] = chain.isEnd(state) ? next[state] : 0;
            leaked += next[state];
        }
        gains = rewards.under(next);
        leak = left > 0 ? leaked / left : 0;
        double ticks = errorLeft > 0 ? span * errorLeft / spread(chain, earlier, weights) : 0;
        boolean isGoneByThen = left * Math.exp(-leak * ticks) < LEAST_COMPARED;
        reach = isGoneByThen ? Double.POSITIVE_INFINITY : ticks;
    }

    /** The largest ratio of a weight to its earlier value over the least, less 1. */
    private static double spread(JumpChain chain, double[] before, double[] after) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int state = 0; state < before.length; state++) {
            if (!chain.isEnd(state) && Math.max(before[state], after[state]) >= LEAST_COMPARED) {
                double ratio = after[state] / before[state];
                least = Math.min(least, ratio);
                most = Math.max(most, ratio);
            }
        }
        return Double.isInfinite(most) || least == 0 ? Double.POSITIVE_INFINITY : Math.max(most / least - 1, ROUNDING);
    }

    /** For how many more ticks this is accurate. */
    double reach() {
        return reach;
    }

    double after(int reward, double ticks) {
        return value(reward, ticks * Math.log1p(-leak), ticks);
    }

    /** A reward after a Poisson number of ticks, of which those that have passed are a part for certain. */
    double afterPoisson(int reward, double expectedTicks, int passed) {
        return value(reward, -expectedTicks * leak - passed * Math.log1p(-leak), expectedTicks - passed);
    }

    double leak() {
        return leak;
    }

    private double value(int reward, double logShareLeft, double ticks) {
        double ticksOfGain = leak > 0 ? -Math.expm1(logShareLeft) / leak : ticks;
        return ofEnds[reward] + ofOthers[reward] * Math.exp(logShareLeft) + gains[reward] * ticksOfGain;
    }
}

package org.qanvas.ctmc;

/** Generalized conjugate residuals: combines a few answers of a {@link Multilevel} so that they leave the least sum of squares. */
final class Krylov {
    private final Multilevel levels;
    private final double shortestFirstStep;
    private final double[][] directions;

    /** What each direction drains, less its overlaps with the earlier drains. */
    private final double[][] drains;

    private final double[][] overlaps;
    private final double[] squares;
    private final double[] lengths;

    /**
     * @param shortestFirstStep the least multiple of the first answer that is taken. A right correction may raise the residual at
     *     first, so with only a step or two the best multiple can be nearly 0, time after time.
     */
    Krylov(Multilevel levels, int mostSteps, double shortestFirstStep) {
        this.shortestFirstStep = shortestFirstStep;
        this.levels = levels;
        directions = new double[mostSteps][levels.balance.size];
        drains = new double[mostSteps][levels.balance.size];
        overlaps = new double[mostSteps][mostSteps];
        squares = new double[mostSteps];
        lengths = new double[mostSteps];
    }

    /** Adds to the values what drains most of the residuals, which it overwrites. It stops early once they shrink to a goal. */
    void reduce(double[] residuals, double[] values, double goal) {
        levels.settleAtAnchor(residuals);
        double left = dot(residuals, residuals);
        double enough = goal * goal * left;
        int taken = 0;
        while (taken < directions.length && left > enough && findDirection(taken, residuals)) {
            double best = dot(drains[taken], residuals) / squares[taken];
            lengths[taken] = taken == 0 ? Math.max(best, shortestFirstStep) : best;
            left -= (2 * best - lengths[taken]) * lengths[taken] * squares[taken];
            if (taken + 1 < directions.length) {
                addMultiple(residuals, -lengths[taken], drains[taken]);
            }
            taken++;
        }
        for (int k = taken - 1; k >= 0; k--) {
            for (int later = k + 1; later < taken; later++) {
                lengths[k] -= overlaps[later][k] * lengths[later];
            }
            addMultiple(values, lengths[k], directions[k]);
        }
    }

    /** Values solve the equations as well with a constant added. This makes the anchor's 0, and returns the size of the largest. */
    static double centre(double[] values, int anchor) {
        double atAnchor = values[anchor];
        double largest = 0;
        for (int state = 0; state < values.length; state++) {
            values[state] -= atAnchor;
            largest = Math.max(largest, Math.abs(values[state]));
        }
        return largest;
    }

    /** Returns whether the direction is of any use. */
    private boolean findDirection(int step, double[] residuals) {
        double[] drain = drains[step];
        levels.approximate(residuals, directions[step], drain);
        for (int k = 0; k < step; k++) {
            overlaps[step][k] = dot(drains[k], drain) / squares[k];
            addMultiple(drain, -overlaps[step][k], drains[k]);
        }
        squares[step] = dot(drain, drain);
        return squares[step] > 0 && Double.isFinite(squares[step]);
    }

    private static double dot(double[] a, double[] b) {
        return Halves.sum(a.length, (from, to) -> {
            // Two sums, since each addition must wait for the one before.
            double even = 0;
            double odd = 0;
            int i = from;
            for (; i < to - 1; i += 2) {
                even += a[i] * b[i];
                odd += a[i + 1] * b[i + 1];
            }
            return even + odd + (i < to ? a[i] * b[i] : 0);
        });
    }

    private static void addMultiple(double[] sums, double factor, double[] values) {
        Halves.run(sums.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                sums[i] += factor * values[i];
            }
        });
    }
}

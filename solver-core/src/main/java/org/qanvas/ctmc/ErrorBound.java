package org.qanvas.ctmc;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Finds how far a residual can put any weight off. With the anchor's weight fixed, the balance equations of the others are A·y = b,
 * where A is an M-matrix, whose inverse has no negative entry. So if A·z ≥ s > 0 at every state, residuals of at most r leave each
 * error at most z·r/s. The z with A·z = 1 is the mean number of steps since the chain was at the anchor; a rough one will do, since
 * it is checked.
 */
final class ErrorBound {
    private static final double LARGEST_RESIDUAL = 0.75;
    private static final int PATIENCE = 10;

    private ErrorBound() {}

    /** The largest relative error of a weight for each unit of residual, if one can be proved. */
    static OptionalDouble amplification(TrialWeights weights, int anchor, Krylov krylov, double[] residuals) {
        double[] steps = new double[residuals.length];
        Arrays.fill(residuals, 1);
        Headway headway = new Headway(PATIENCE);
        double goal = 0;
        while (true) {
            krylov.reduce(residuals, steps, goal);
            double most = Krylov.centre(steps, anchor);
            Arrays.fill(residuals, 1);
            weights.balance.subtractDrains(steps, residuals);
            double worst = weights.worstResidual(residuals, most + 1, anchor);
            if (worst <= LARGEST_RESIDUAL) {
                return OptionalDouble.of(most / (1 - worst));
            }
            if (!headway.continuesAt(worst)) {
                return OptionalDouble.empty();
            }
            goal = LARGEST_RESIDUAL / worst / 2;
        }
    }
}

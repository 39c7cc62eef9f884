package org.qanvas.ctmc;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;

/**
 * Solves an irreducible chain by iteration, and proves each weight accurate. Once the {@link Scales} are found, a Krylov method
 * corrects all weights relatively, until the {@link ErrorBound} is small enough. It takes about as long as 500 sweeps.
 */
final class IterativeSolver {
    private static final double NANOS_PER_STATE = 4500;
    private static final double NANOS_PER_TRANSITION = 700;
    private static final double BYTES_PER_STATE = 230;
    private static final double BYTES_PER_TRANSITION = 35;

    private static final int STEPS_PER_ROUND = 5;
    private static final int PATIENCE = 8;

    /** A smaller correction is kept beside its weight, which gives the weight more digits than a double has. */
    private static final double LARGEST_KEPT_CORRECTION = 1e-9;

    /** A correction below this is bent, so that the weight stays positive. */
    private static final double LOWEST_PLAIN_CORRECTION = -0.5;

    /** The decades by which a residual usually has to fall. */
    private static final double USUAL_DECADES = 17;

    private final Run run;
    private final TrialWeights weights;
    private final Balance balance;
    private final Multilevel levels;
    private final int anchor;
    private final Krylov krylov;
    private final double[] corrections;
    private final double[] residuals;

    private IterativeSolver(TrialWeights weights, Multilevel levels, Run run) {
        this.run = run;
        this.weights = weights;
        this.levels = levels;
        balance = weights.balance;
        anchor = weights.busiest();
        corrections = new double[balance.size];
        absorbCorrections();
        krylov = new Krylov(levels, STEPS_PER_ROUND, 0);
        residuals = weights.imbalances.clone();
    }

    static Cost cost(double states, double transitions) {
        return Cost.ofNanos(
                NANOS_PER_STATE * states + NANOS_PER_TRANSITION * transitions,
                BYTES_PER_STATE * states + BYTES_PER_TRANSITION * transitions);
    }

    /** The shares, unless the iteration stalls or its error can't be bounded. */
    static Optional<double[]> solve(Inflows chain, Run run) {
        // Whole steps on the coarse levels suit most chains, and only the best ones suit some that are very stiff.
        return attempt(chain, 1, run).or(() -> attempt(chain, 0, run));
    }

    private static Optional<double[]> attempt(Inflows chain, double shortestStep, Run run) {
        run.progress(0);
        TrialWeights weights = new TrialWeights(chain, run);
        Multilevel levels = new Multilevel(weights.balance, shortestStep, run);
        return Scales.find(weights, levels) ? new IterativeSolver(weights, levels, run).refine() : Optional.empty();
    }

    private Optional<double[]> refine() {
        Headway headway = new Headway(PATIENCE);
        double needed = 0;
        double worst = 1;
        do {
            krylov.reduce(residuals, corrections, needed / worst / 2);
            double largest = Krylov.centre(corrections, anchor);
            if (largest > LARGEST_KEPT_CORRECTION) {
                absorbCorrections();
                largest = 0;
                needed = 0;
            } else if (needed == 0) {
                // The bound comes so late since it can be found only where the weights nearly balance.
                OptionalDouble amplification = ErrorBound.amplification(weights, anchor, krylov, residuals);
                if (amplification.isEmpty()) {
                    return Optional.empty();
                }
                needed = Stationary.WEIGHT_TOLERANCE / amplification.getAsDouble();
            }
            System.arraycopy(weights.imbalances, 0, residuals, 0, balance.size);
            balance.subtractDrains(corrections, residuals);
            worst = weights.worstResidual(residuals, largest, anchor);
            if (worst <= needed) {
                return Optional.of(weights.shares(corrections));
            }
            run.progress(worst < 1 ? Math.min(1, -Math.log10(worst) / USUAL_DECADES) : 0);
        } while (headway.continuesAt(worst));
        return Optional.empty();
    }

    private void absorbCorrections() {
        double lowest = LOWEST_PLAIN_CORRECTION;
        for (int state = 0; state < balance.size; state++) {
            double correction = corrections[state];
            double factor = correction > lowest ? 1 + correction : (1 + lowest) * lowest / correction;
            balance.factors[state] = Balance.limited(balance.factors[state] * factor);
        }
        Arrays.fill(corrections, 0);
        weights.absorbFactors();
        levels.freeze(anchor);
    }
}

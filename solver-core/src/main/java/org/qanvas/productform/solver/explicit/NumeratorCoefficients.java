package org.qanvas.productform.solver.explicit;

import java.math.BigDecimal;
import org.qanvas.method.Run;
import org.qanvas.network.RateCurve;
import org.qanvas.numeric.Decimals;

/**
 * A queue's generating function is P(w)/(1 − w) in its load w. These are the coefficients of the polynomial P, called φ
 * in Theorem 3.1 of Casale, Harrison and Ong.
 */
final class NumeratorCoefficients {
    private NumeratorCoefficients() {}

    /** α(s)ᵛ/∏α(j) × (1 − α(v)/α(s)) for v below the level s. */
    static BigDecimal[] of(RateCurve rate, Decimals decimals, Run run) {
        BigDecimal last = BigDecimal.valueOf(rate.at(rate.level()));
        BigDecimal[] terms = decimals.products(rate.level() - 1, v -> {
            run.check();
            return decimals.over(last, rate.at(v));
        });
        for (int v = 1; v < terms.length; v++) {
            run.check();
            terms[v] = decimals.over(decimals.times(terms[v], last.subtract(BigDecimal.valueOf(rate.at(v)))), last);
        }
        return terms;
    }

    /** The same for the states in which the queue is not empty: P(w) − (1 − w). */
    static BigDecimal[] notEmpty(BigDecimal[] numerator, Decimals decimals) {
        BigDecimal[] terms = numerator.clone();
        terms[0] = BigDecimal.ZERO;
        terms[1] = decimals.plus(terms[1], BigDecimal.ONE);
        return terms;
    }
}

package org.qanvas.productform.solver.explicit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.qanvas.method.Run;
import org.qanvas.numeric.Decimals;

/**
 * The constant g(n) of M fixed-rate queues and one chain, in closed form. It is the divided difference of x^(n + M − 1)
 * at the queues' demands.
 *
 * <p>Each distinct demand σ is called a pole. If m queues have it, it adds the coefficient of ε^(m − 1) in
 * (σ + ε)^(n + M − 1)/∏(σ + ε − σⱼ), where the product is over the other queues.
 */
final class FixedRateClosedForm {
    /**
     * A pole is skipped if the natural logarithm of its power is this far below that of the largest pole. It would add
     * nothing, and its power could leave a decimal's range.
     */
    private static final double NEGLIGIBLE_LOG_RATIO = 1e7;

    private FixedRateClosedForm() {}

    /** g(top), g(top − 1), … as far as {@code length} values or g(0). The cost doesn't grow with {@code top}. */
    static BigDecimal[] window(List<BigDecimal> demands, int top, int length, Decimals decimals, Run run) {
        BigDecimal[] window = Decimals.zeros(Math.min(length, top + 1));
        NavigableMap<BigDecimal, Integer> poles = new TreeMap<>();
        demands.stream().filter(demand -> demand.signum() > 0).forEach(demand -> poles.merge(demand, 1, Integer::sum));
        int queues = poles.values().stream().mapToInt(m -> m).sum();
        if (queues == 0 && top < window.length) {
            window[top] = BigDecimal.ONE;
        }
        int lowest = top - window.length + 1;
        poles.forEach((pole, multiplicity) -> {
            if (lowest == 0 || lowest * (Decimals.log(poles.lastKey()) - Decimals.log(pole)) < NEGLIGIBLE_LOG_RATIO) {
                BigDecimal[] residues = residues(pole, multiplicity, poles, decimals, run);
                BigDecimal power = pole.pow(lowest + queues - multiplicity, decimals.context());
                for (int n = lowest; n <= top; n++) {
                    run.check();
                    window[top - n] = decimals.plusProduct(
                            window[top - n], power, polynomial(pole, residues, n + queues - 1, decimals));
                    power = decimals.times(power, pole);
                }
            }
        });
        return window;
    }

    /** The first Taylor coefficients of 1/∏(σ + ε − σⱼ) over the other demands. */
    private static BigDecimal[] residues(
            BigDecimal pole, int multiplicity, Map<BigDecimal, Integer> poles, Decimals decimals, Run run) {
        BigDecimal[] one = Decimals.zeros(multiplicity);
        one[0] = BigDecimal.ONE;
        BigDecimal[] denominator = one;
        for (Map.Entry<BigDecimal, Integer> other : poles.entrySet()) {
            for (int i = 0; other.getKey().compareTo(pole) != 0 && i < other.getValue(); i++) {
                denominator = decimals.product(
                        denominator,
                        new BigDecimal[] {pole.subtract(other.getKey()), BigDecimal.ONE},
                        multiplicity - 1,
                        run::check);
            }
        }
        return decimals.quotient(one, denominator, run::check);
    }

    /** Σⱼ C(exponent, j)·σ^(m − 1 − j)·residues[m − 1 − j], by Horner's rule. */
    private static BigDecimal polynomial(BigDecimal pole, BigDecimal[] residues, int exponent, Decimals decimals) {
        BigDecimal sum = residues[residues.length - 1];
        BigDecimal binomial = BigDecimal.ONE;
        for (int j = 1; j < residues.length; j++) {
            binomial = decimals.over(decimals.times(binomial, exponent - j + 1), j);
            sum = decimals.plusProduct(decimals.times(sum, pole), binomial, residues[residues.length - 1 - j]);
        }
        return sum;
    }
}

package org.qanvas.edit;

import java.util.Collection;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import org.qanvas.expression.Expression;
import org.qanvas.model.Quantity;
import org.qanvas.util.Numbers;

/**
 * Arithmetic on quantities. Numbers give a number, without the noise of binary fractions; a formula gives a formula.
 */
public final class Quantities {
    /** A result this many units in the last place from a short decimal is that decimal. */
    private static final int NOISE_ULPS = 4;

    private Quantities() {}

    public static Quantity times(Quantity quantity, double factor) {
        return times(quantity, withoutNoise(factor));
    }

    static Quantity times(Quantity a, Quantity b) {
        if (is(a, 1)) {
            return b;
        }
        return is(b, 1) ? a : combined(a, " * ", b, (x, y) -> x * y);
    }

    public static Quantity over(Quantity a, Quantity b) {
        if (is(b, 1)) {
            return a;
        }
        return a.equals(b) ? Quantity.of(1) : combined(a, " / ", b, (x, y) -> x / y);
    }

    public static Quantity plus(Quantity a, Quantity b) {
        if (is(a, 0)) {
            return b;
        }
        return is(b, 0) ? a : combined(a, " + ", b, Double::sum);
    }

    /** One minus the sum of some probabilities. A number that is negative, or only rounding, becomes 0. */
    static Quantity rest(Collection<Quantity> probabilities) {
        if (probabilities.stream().allMatch(Quantities::isNumber)) {
            double rest = Numbers.restOfOne(
                            probabilities.stream().mapToDouble(p -> p.number().orElseThrow()))
                    .doubleValue();
            return rest < NOISE_ULPS * Math.ulp(1.0) ? Quantity.of(0) : withoutNoise(rest);
        }
        return new Quantity(probabilities.stream()
                .map(p -> Expression.operand(p.text()))
                .collect(Collectors.joining(" - ", "1 - ", "")));
    }

    /** Whether a quantity is written as a plain number with this value. */
    static boolean is(Quantity quantity, double value) {
        return quantity.number().orElse(Double.NaN) == value;
    }

    static boolean isNumber(Quantity quantity) {
        return Double.isFinite(quantity.number().orElse(Double.NaN));
    }

    private static Quantity combined(Quantity a, String operator, Quantity b, DoubleBinaryOperator operation) {
        double value = operation.applyAsDouble(
                a.number().orElse(Double.NaN), b.number().orElse(Double.NaN));
        return Double.isFinite(value)
                ? withoutNoise(value)
                : new Quantity(Expression.operand(a.text()) + operator + Expression.operand(b.text()));
    }

    private static Quantity withoutNoise(double value) {
        double tidy = Numbers.tidy(value);
        return Quantity.of(Math.abs(tidy - value) <= NOISE_ULPS * Math.ulp(value) ? tidy : value);
    }
}

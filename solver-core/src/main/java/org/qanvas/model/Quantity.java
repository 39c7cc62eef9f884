package org.qanvas.model;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qanvas.util.Numbers;

/**
 * A number, or an expression over the model's parameters, kept exactly as it was written. Quantities are equal if their
 * texts are, so {@code 1} differs from {@code 1.0}.
 *
 * @param text such as {@code 0.5}, {@code 1/3} or {@code 2 * users}; it is not checked until the model is solved
 */
public record Quantity(String text) {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");

    /** A quotient of two unsigned numbers, whose divisor is whole and not zero. */
    private static final Pattern FRACTION = Pattern.compile("(\\d{1,15}(?:\\.\\d{1,15})?)/([1-9]\\d{0,14})");

    /**
     * Creates a quantity.
     *
     * @param text a number or an expression; white space around it is dropped
     */
    public Quantity {
        text = text.strip();
    }

    /**
     * {@return a short decimal that reads back as the same number}
     *
     * @param value the number
     * @throws NumberFormatException if the number is not finite
     */
    public static Quantity of(double value) {
        return new Quantity(Numbers.exact(value));
    }

    /**
     * {@return the value, if the text is a plain number or a fraction such as 1/3} It is absent for any other
     * expression, and infinite for a number past the range of a double.
     */
    public OptionalDouble number() {
        Matcher fraction = FRACTION.matcher(text);
        if (fraction.matches()) {
            return OptionalDouble.of(Double.parseDouble(fraction.group(1)) / Double.parseDouble(fraction.group(2)));
        }
        return PLAIN.matcher(text).matches() ? OptionalDouble.of(Double.parseDouble(text)) : OptionalDouble.empty();
    }

    @Override
    public String toString() {
        return text;
    }
}

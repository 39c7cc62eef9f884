package org.qanvas.model;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qanvas.util.Numbers;

/** A number, or an expression over the model's parameters, kept exactly as it was written. */
public record Quantity(String text) {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");

    private static final Pattern FRACTION = Pattern.compile("(\\d{1,15}(?:\\.\\d{1,15})?)/([1-9]\\d{0,14})");

    public Quantity {
        text = text.strip();
    }

    /** The shortest decimal that reads back as {@code value}, which must be finite. */
    public static Quantity of(double value) {
        return new Quantity(Numbers.exact(value));
    }

    /** The value, if the text is a plain number or a fraction such as 1/3, and no other expression. */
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

package org.qanvas.model;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.qanvas.util.Numbers;

/** A number, or an expression over the model's parameters, kept exactly as it was written. */
public record Quantity(String text) {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");

    public Quantity {
        text = text.strip();
    }

    /** The shortest decimal that reads back as {@code value}, which must be finite. */
    public static Quantity of(double value) {
        return new Quantity(Numbers.exact(value));
    }

    /** The value, if the text is a plain number rather than an expression. */
    public OptionalDouble number() {
        return PLAIN.matcher(text).matches() ? OptionalDouble.of(Double.parseDouble(text)) : OptionalDouble.empty();
    }

    @Override
    public String toString() {
        return text;
    }
}

package org.qanvas.app.report;

import java.util.OptionalDouble;
import org.qanvas.util.Delimited;
import org.qanvas.util.Numbers;

/** One entry of a table: text, or a number with the rounded text that stands for it. */
public record Cell(String text, double value) implements Comparable<Cell> {
    public static final Cell NONE = new Cell("", Double.NaN);

    public static Cell of(String text) {
        return new Cell(text, Double.NaN);
    }

    public static Cell of(double value) {
        return Double.isFinite(value) ? new Cell(Numbers.probability(value), value) : NONE;
    }

    public static Cell of(OptionalDouble value) {
        return of(value.orElse(Double.NaN));
    }

    public static Cell seconds(double value) {
        return new Cell(Numbers.seconds(value), value);
    }

    public boolean isNumber() {
        return !Double.isNaN(value);
    }

    /** A number with all its digits, or text that a spreadsheet won't run. */
    public String exported() {
        return isNumber() ? Numbers.exact(value) : Delimited.guard(text);
    }

    @Override
    public int compareTo(Cell other) {
        return isNumber() || other.isNumber()
                ? Double.compare(value, other.value)
                : text.compareToIgnoreCase(other.text);
    }
}

package org.qanvas.app.report;

import java.util.OptionalDouble;
import org.qanvas.analysis.Metric;
import org.qanvas.solution.Solution;
import org.qanvas.util.Delimited;
import org.qanvas.util.NumberedNames;
import org.qanvas.util.Numbers;

/**
 * One entry of a table: text, or a number with the rounded text that stands for it.
 *
 * @param rank what a number is sorted by, which is its value unless its text stands for something else
 */
public record Cell(String text, double value, double rank) implements Comparable<Cell> {
    public static final Cell NONE = new Cell("", Double.NaN);

    public Cell(String text, double value) {
        this(text, value, value);
    }

    public static Cell of(String text) {
        return new Cell(text, Double.NaN);
    }

    public static Cell of(double value) {
        return Double.isFinite(value) ? new Cell(Numbers.brief(value), value) : NONE;
    }

    /** For a number that may be an availability, whose nines all count. */
    public static Cell probability(double value) {
        return Double.isFinite(value) ? new Cell(Numbers.probability(value), value) : NONE;
    }

    /** A metric's value, with all its nines where it can have them. */
    public static Cell of(Metric metric, double value) {
        return metric.needsStates() ? probability(value) : of(value);
    }

    public static Cell of(Metric metric, Solution solution) {
        return of(metric, metric.in(solution).orElse(Double.NaN));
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
                ? Double.compare(rank, other.rank)
                : NumberedNames.compare(text, other.text);
    }
}

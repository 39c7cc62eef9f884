package org.qanvas.app.report;

import java.util.Optional;
import java.util.OptionalDouble;
import org.qanvas.analysis.Metric;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Solution;
import org.qanvas.util.Delimited;
import org.qanvas.util.NumberedNames;
import org.qanvas.util.Numbers;

/**
 * One entry of a table: text, or a number with the rounded text that stands for it.
 *
 * @param rank what a number is sorted by, which is its value unless its text stands for something else
 * @param estimate present if the number is simulated and can vary
 */
public record Cell(String text, double value, double rank, Optional<Estimate> estimate) implements Comparable<Cell> {
    public static final Cell NONE = new Cell("", Double.NaN);

    /** A simulated number's interval, and the ways to write the two. */
    public record Estimate(Interval interval, Estimates.Text text) {}

    public Cell(String text, double value, double rank) {
        this(text, value, rank, Optional.empty());
    }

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

    /** A simulated number. One that can't vary is no estimate. */
    public static Cell simulated(double value, Interval interval, Estimates.Text text) {
        return new Cell(
                text.full(),
                value,
                value,
                Optional.of(new Estimate(interval, text)).filter(any -> Estimates.varies(value, interval)));
    }

    /** A simulated number that has no interval. */
    public static Cell rough(double value) {
        return new Cell(Estimates.rough(value), value);
    }

    public static Cell of(OptionalDouble value) {
        return of(value.orElse(Double.NaN));
    }

    public static Cell seconds(double value) {
        return new Cell(Numbers.seconds(value), value);
    }

    /** Half the width of its interval; 0 unless it is an estimate. */
    public double halfWidth() {
        return estimate.map(known -> (known.interval().high() - known.interval().low()) / 2)
                .orElse(0.0);
    }

    /** The text, or for an estimate its short form. */
    public String brief() {
        return estimate.map(known -> known.text().brief()).orElse(text);
    }

    /** The text up to its margin. */
    public String lead() {
        return estimate.map(known -> known.text().lead()).orElse(text);
    }

    /** The end of an estimate's text, such as "± 0.02 s"; empty if it has none. */
    public String margin() {
        return estimate.map(known -> known.text().margin()).orElse("");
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

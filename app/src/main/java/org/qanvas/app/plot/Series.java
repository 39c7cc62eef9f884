package org.qanvas.app.plot;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Points of a chart. A value that is not a number is a gap.
 *
 * @param label what they are of, such as a station, or a value of the second target of a sweep
 * @param qualifier what sets them apart from others of that label, such as a baseline's name; empty for nothing
 * @param uncertainty by the position in {@code x}
 */
public record Series(
        String label, String qualifier, double[] x, double[] y, Look look, Style style, Uncertainty uncertainty) {
    private static final int MOST_POINTS = 1500;
    /** Values that differ by less than this share are the same but for rounding. */
    private static final double ROUNDING = 1e-9;

    /** How the points are joined. */
    public enum Style {
        SOLID,
        /** Bars, as long as they are few and differ in colour; otherwise solid. */
        BARS,
        /** Dashed: a second quantity, on an axis of its own. */
        SECONDARY,
        /** Dotted: the same quantity in another model. */
        BASELINE,
        /** Thin, and free to leave the chart. */
        BOUND,
        /** A second kind of bound, with dashes of its own. */
        TIGHT_BOUND;

        boolean isBound() {
            return this == BOUND || this == TIGHT_BOUND;
        }
    }

    public Series(String label, double[] x, double[] y, Look look, Style style) {
        this(label, "", x, y, look, style, Uncertainty.NONE);
    }

    /** The values of a function at whole numbers; of a long range, evenly spaced ones. */
    public static Series of(String label, int first, int last, IntToDoubleFunction function, Look look, Style style) {
        int count = Math.max(0, Math.min(MOST_POINTS, last - first + 1));
        double[] x = IntStream.range(0, count)
                .mapToDouble(i -> first + Math.rint((double) (last - first) * i / Math.max(1, count - 1)))
                .toArray();
        return new Series(
                label,
                x,
                Arrays.stream(x).map(n -> function.applyAsDouble((int) n)).toArray(),
                look,
                style);
    }

    public String name() {
        return qualified(label);
    }

    String qualified(String text) {
        return qualifier.isEmpty() ? text : text + ", " + qualifier;
    }

    /** The same points with another look. */
    Series shownAs(String newQualifier, Look newLook, Style newStyle) {
        return new Series(label, newQualifier, x, y, newLook, newStyle, uncertainty);
    }

    /** The same points with intervals, which are given by the whole number that each stands at. */
    Series within(Uncertainty byPlace) {
        return new Series(label, qualifier, x, y, look, style, byPlace.picked(x.length, item -> (int) x[item]));
    }

    /** Whether the points agree but for rounding, and also to within a distance. */
    boolean hasPointsOf(Series other, double distance) {
        return Arrays.equals(x, other.x)
                && IntStream.range(0, y.length)
                        .allMatch(i -> Double.compare(y[i], other.y[i]) == 0
                                || (isSame(y[i], other.y[i]) && Math.abs(y[i] - other.y[i]) <= distance));
    }

    static boolean isSame(double a, double b) {
        return Math.abs(a - b) <= ROUNDING * Math.min(Math.abs(a), Math.abs(b));
    }
}

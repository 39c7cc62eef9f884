package org.qanvas.app.plot;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Points of a chart. A value that is not a number is a gap.
 *
 * @param colour the position of its colour in the theme; negative for the muted one of reference lines
 * @param station the station whose curve it is, by which a baseline's curve finds its partner
 */
public record Series(String name, double[] x, double[] y, int colour, Style style, Optional<String> station) {
    public static final int MUTED = -1;
    private static final int MOST_POINTS = 1500;

    /** How the points are joined. */
    public enum Style {
        SOLID,
        DASHED,
        DOTTED,
        /** Dotted, and free to leave the chart. */
        BOUND,
        BARS
    }

    public Series(String name, double[] x, double[] y, int colour, Style style) {
        this(name, x, y, colour, style, Optional.empty());
    }

    /** The values of a function at whole numbers; of a long range, evenly spaced ones. */
    public static Series of(String name, int first, int last, IntToDoubleFunction function, int colour, Style style) {
        int count = Math.max(0, Math.min(MOST_POINTS, last - first + 1));
        double[] x = IntStream.range(0, count)
                .mapToDouble(i -> first + Math.rint((double) (last - first) * i / Math.max(1, count - 1)))
                .toArray();
        return new Series(
                name,
                x,
                Arrays.stream(x).map(n -> function.applyAsDouble((int) n)).toArray(),
                colour,
                style);
    }

    Series ofStation(String owner) {
        return new Series(name, x, y, colour, style, Optional.of(owner));
    }

    /** The same points with another look. */
    Series shownAs(String newName, int newColour, Style newStyle) {
        return new Series(newName, x, y, newColour, newStyle, station);
    }
}

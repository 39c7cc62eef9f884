package org.qanvas.app.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A curve in pixels, from left to right. A height that is not a number is a gap.
 *
 * @param items the position of each point in its series
 */
record Trace(PlottedCurve curve, int[] items, double[] x, double[] y) {
    /** Heights are cut off this far outside any chart, since dashing a longer line takes long. */
    private static final double FARTHEST = 1e5;

    static Trace of(PlottedCurve curve, DoubleUnaryOperator across, DoubleUnaryOperator up) {
        Series series = curve.series();
        int[] items = IntStream.range(0, series.x().length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> series.x()[i]))
                .mapToInt(i -> i)
                .toArray();
        return new Trace(
                curve,
                items,
                Arrays.stream(items)
                        .mapToDouble(i -> across.applyAsDouble(series.x()[i]))
                        .toArray(),
                Arrays.stream(items)
                        .mapToDouble(i -> Math.max(-FARTHEST, Math.min(FARTHEST, up.applyAsDouble(series.y()[i]))))
                        .toArray());
    }

    /** The height of the line at a place; not a number where there is no line. */
    double heightAt(double place) {
        int found = Arrays.binarySearch(x, place);
        if (found >= 0) {
            return y[found];
        }
        int next = -found - 1;
        if (next == 0 || next == x.length) {
            return Double.NaN;
        }
        return y[next - 1] + (y[next] - y[next - 1]) * (place - x[next - 1]) / (x[next] - x[next - 1]);
    }

    /** Adds the part of the line between two places to a path. */
    void addPart(Path2D path, double from, double to) {
        double[] places = DoubleStream.concat(
                        DoubleStream.of(from),
                        DoubleStream.concat(
                                Arrays.stream(x).filter(place -> place > from && place < to), DoubleStream.of(to)))
                .toArray();
        boolean joined = false;
        for (double place : places) {
            double height = heightAt(place);
            if (Double.isNaN(height)) {
                joined = false;
            } else if (joined) {
                path.lineTo(place, height);
            } else {
                path.moveTo(place, height);
                joined = true;
            }
        }
    }

    /** Whether no line leads to a point, so that only its marker shows it. */
    boolean isAlone(int point) {
        return (point == 0 || Double.isNaN(y[point - 1])) && (point == y.length - 1 || Double.isNaN(y[point + 1]));
    }

    boolean crosses(Rectangle2D box) {
        return IntStream.range(1, x.length)
                .anyMatch(i -> !Double.isNaN(y[i - 1] + y[i])
                        && box.intersectsLine(new Line2D.Double(x[i - 1], y[i - 1], x[i], y[i])));
    }
}

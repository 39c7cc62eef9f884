package org.qanvas.app.plot;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Theme;
import org.qanvas.solution.Interval;

/** Paints the intervals of a curve's simulated points: a band along neighbours, and a whisker at a point on its own. */
record IntervalPainter(Pen pen, Rectangle2D area, ValueAxis vertical) {
    private static final double BAND_OPACITY = 0.22;
    private static final double BASELINE_OPACITY = 0.1;
    private static final double WHISKER_WIDTH = 1.2;
    private static final double CAP_REACH = 3;
    private static final double DOUBT_RADIUS = 5.5;

    void paintBands(Trace trace) {
        Uncertainty uncertainty = trace.curve().series().uncertainty();
        IntPredicate isDrawn = i -> i >= 0 && i < trace.x().length && !Double.isNaN(trace.y()[i]);
        IntPredicate isSimulated =
                i -> isDrawn.test(i) && uncertainty.of(trace.items()[i]).isPresent();
        Color color = trace.curve().look().color(pen.theme());
        Path2D band = new Path2D.Double();
        for (int i = 0; i < trace.x().length; i++) {
            if (isDrawn.test(i) && isDrawn.test(i + 1) && (isSimulated.test(i) || isSimulated.test(i + 1))) {
                band.moveTo(trace.x()[i], end(trace, i, Interval::low));
                band.lineTo(trace.x()[i + 1], end(trace, i + 1, Interval::low));
                band.lineTo(trace.x()[i + 1], end(trace, i + 1, Interval::high));
                band.lineTo(trace.x()[i], end(trace, i, Interval::high));
                band.closePath();
            } else if (isSimulated.test(i) && trace.isAlone(i)) {
                paintWhisker(trace.x()[i], uncertainty.of(trace.items()[i]).orElseThrow(), color, CAP_REACH);
            }
        }
        if (band.getCurrentPoint() != null) {
            pen.fill(band, Theme.faded(color, trace.curve().isSolid() ? BAND_OPACITY : BASELINE_OPACITY));
        }
    }

    /** Rings the points that may lie outside their intervals. */
    void paintDoubts(Trace trace) {
        double scale = pen.theme().textScale();
        for (int i = 0; i < trace.x().length; i++) {
            if (trace.curve().series().uncertainty().doubts().containsKey(trace.items()[i])
                    && !Double.isNaN(trace.y()[i])) {
                pen.stroke(
                        Pen.circle(trace.x()[i], trace.y()[i], DOUBT_RADIUS * scale),
                        pen.theme().danger(),
                        WHISKER_WIDTH * scale);
            }
        }
    }

    /** A whisker whose caps reach at most so far to each side. */
    void paintWhisker(double x, Interval interval, Color color, double mostReach) {
        double reach = Math.min(mostReach, CAP_REACH * pen.theme().textScale());
        double low = height(interval.low());
        double high = height(interval.high());
        Path2D whisker = new Path2D.Double(new Line2D.Double(x, low, x, high));
        whisker.append(new Line2D.Double(x - reach, low, x + reach, low), false);
        whisker.append(new Line2D.Double(x - reach, high, x + reach, high), false);
        pen.stroke(whisker, color, WHISKER_WIDTH * pen.theme().textScale());
    }

    /** At an exact point the band narrows to the curve. */
    private double end(Trace trace, int point, ToDoubleFunction<Interval> side) {
        return trace.curve()
                .series()
                .uncertainty()
                .of(trace.items()[point])
                .map(interval -> height(side.applyAsDouble(interval)))
                .orElse(trace.y()[point]);
    }

    /** An end that is off the axis, as 0 is on a logarithmic one, lies outside the plot on its own side. */
    private double height(double value) {
        double above = area.getMinY() - area.getHeight();
        double below = area.getMaxY() + area.getHeight();
        if (!CurvePlot.hasPlace(value, vertical)) {
            return value == Double.POSITIVE_INFINITY ? above : below;
        }
        return Math.max(above, Math.min(below, vertical.valueToJava2D(value, area, RectangleEdge.LEFT)));
    }
}

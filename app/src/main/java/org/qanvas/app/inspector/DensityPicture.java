package org.qanvas.app.inspector;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.DoubleFunction;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Theme;
import org.qanvas.shape.Density;

/** Paints a shape's density, beside the exponential one of the same mean. */
record DensityPicture(Pen pen, Density density, double width, double height) {
    private static final double MARGIN = 4;
    private static final double ROOM_BELOW = 20;
    private static final double TICK = 4;
    private static final double LABELS_ABOVE_EDGE = 8;
    private static final double LEGEND_MIDDLE = 10;
    private static final double LEGEND_LINE = 18;
    private static final double LINE_WIDTH = 1.8;
    private static final double FILL_OPACITY = 0.22;
    private static final double POINT_RADIUS = 3.5;
    private static final int EXPONENTIAL_STEPS = 48;

    /** A density may be infinite at 0. Its first bins may reach this far above the highest of the others. */
    private static final double MOST_OVERSHOOT = 1.5;

    private static final int FIRST_BINS = 3;
    private static final String LEGEND = "exponential";

    /** {@code time} words a multiple of the mean. */
    void paint(DoubleFunction<String> time) {
        double peak = peak();
        paintAxis(time);
        if (density.heights().isEmpty()) {
            pen.stroke(
                    new Line2D.Double(x(1), bottom(), x(1), MARGIN), pen.theme().accent(), LINE_WIDTH);
            pen.fill(Pen.circle(x(1), MARGIN, POINT_RADIUS), pen.theme().accent());
        } else {
            paintDensity(peak);
        }
        paintExponential(peak);
    }

    /** The density at the top of the picture. The exponential one starts at 1. */
    private double peak() {
        List<Double> heights = density.heights();
        double highest = heights.stream().reduce(1.0, Math::max);
        double later = heights.stream().skip(FIRST_BINS).reduce(1.0, Math::max);
        return density.smooth() ? Math.min(highest, MOST_OVERSHOOT * later) : highest;
    }

    private void paintAxis(DoubleFunction<String> time) {
        Color border = pen.theme().border();
        pen.stroke(new Line2D.Double(x(1), MARGIN, x(1), bottom()), border, 1);
        pen.stroke(new Line2D.Double(x(0), bottom(), x(Density.END), bottom()), border, 1);
        for (int multiple = 0; multiple <= Density.END; multiple++) {
            pen.stroke(new Line2D.Double(x(multiple), bottom(), x(multiple), bottom() + TICK), border, 1);
        }
        label("0", x(0), height - LABELS_ABOVE_EDGE, Pen.LEFT);
        label("mean " + time.apply(1), x(1), height - LABELS_ABOVE_EDGE, Pen.CENTRE);
        label(time.apply(Density.END), x(Density.END), height - LABELS_ABOVE_EDGE, Pen.RIGHT);
    }

    private void paintDensity(double peak) {
        List<Double> heights = density.heights();
        double bin = (double) Density.END / heights.size();
        Path2D outline = new Path2D.Double();
        outline.moveTo(x(0), y(heights.get(0), peak));
        for (int i = 0; i < heights.size(); i++) {
            double y = y(heights.get(i), peak);
            if (density.smooth()) {
                outline.lineTo(x((i + 0.5) * bin), y);
            } else {
                outline.lineTo(x(i * bin), y);
                outline.lineTo(x((i + 1) * bin), y);
            }
        }
        Path2D area = new Path2D.Double(outline);
        area.lineTo(outline.getCurrentPoint().getX(), bottom());
        area.lineTo(x(0), bottom());
        area.closePath();
        pen.fill(area, Theme.faded(pen.theme().accent(), FILL_OPACITY));
        pen.stroke(outline, pen.theme().accent(), LINE_WIDTH);
    }

    private void paintExponential(double peak) {
        Path2D curve = new Path2D.Double();
        curve.moveTo(x(0), y(1, peak));
        for (int step = 1; step <= EXPONENTIAL_STEPS; step++) {
            double multiple = (double) Density.END * step / EXPONENTIAL_STEPS;
            curve.lineTo(x(multiple), y(Math.exp(-multiple), peak));
        }
        pen.stroke(curve, pen.theme().muted(), 1, true);
        double lineEnd = x(Density.END) - Theme.width(LEGEND, Theme.LABEL) - TICK;
        pen.stroke(
                new Line2D.Double(lineEnd - LEGEND_LINE, LEGEND_MIDDLE, lineEnd, LEGEND_MIDDLE),
                pen.theme().muted(),
                1,
                true);
        label(LEGEND, x(Density.END), LEGEND_MIDDLE, Pen.RIGHT);
    }

    private double x(double multiple) {
        return MARGIN + (width - 2 * MARGIN) * multiple / Density.END;
    }

    private double y(double value, double peak) {
        return bottom() - (bottom() - MARGIN) * Math.min(1, value / peak);
    }

    private double bottom() {
        return height - ROOM_BELOW;
    }

    private void label(String text, double x, double y, double anchor) {
        pen.text(text, Theme.LABEL, pen.theme().muted(), x, y, anchor);
    }
}

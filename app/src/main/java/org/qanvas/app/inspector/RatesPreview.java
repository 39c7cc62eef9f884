package org.qanvas.app.inspector;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Theme;
import org.qanvas.util.Numbers;

/** Paints the small curve under a station's rates. */
final class RatesPreview {
    private static final double LEFT = 38;
    private static final double ROOM_ABOVE = 8;
    private static final double ROOM_RIGHT = 8;
    private static final double ROOM_BELOW = 18;
    private static final double GAP_AFTER_RATE = 6;
    private static final double JOBS_ABOVE_EDGE = 7;
    private static final double LINE_WIDTH = 2;
    private static final double POINT_RADIUS = 2.8;
    private static final int MOST_WITH_DOTS = 20;

    private RatesPreview() {}

    static void paint(Pen pen, double[] rates, double width, double height) {
        double peak = Arrays.stream(rates).max().orElse(0);
        if (rates.length < 2 || peak <= 0) {
            return;
        }
        double right = width - ROOM_RIGHT;
        double bottom = height - ROOM_BELOW;
        pen.stroke(new Line2D.Double(LEFT, bottom, right, bottom), pen.theme().border(), 1);
        pen.stroke(
                new Line2D.Double(LEFT, ROOM_ABOVE, right, ROOM_ABOVE),
                pen.theme().grid(),
                1);
        label(pen, Numbers.rounded(peak, 2), LEFT - GAP_AFTER_RATE, ROOM_ABOVE, Pen.RIGHT);
        label(pen, "0", LEFT - GAP_AFTER_RATE, bottom, Pen.RIGHT);
        label(pen, "n = 1", LEFT, height - JOBS_ABOVE_EDGE, Pen.LEFT);
        label(pen, Integer.toString(rates.length), right, height - JOBS_ABOVE_EDGE, Pen.RIGHT);
        paintCurve(pen, rates, peak, right, bottom);
    }

    private static void paintCurve(Pen pen, double[] rates, double peak, double right, double bottom) {
        Path2D line = new Path2D.Double();
        for (int i = 0; i < rates.length; i++) {
            double x = LEFT + (right - LEFT) * i / (rates.length - 1);
            double y = bottom - (bottom - ROOM_ABOVE) * Math.max(0, rates[i]) / peak;
            if (i == 0) {
                line.moveTo(x, y);
            } else {
                line.lineTo(x, y);
            }
            if (rates.length <= MOST_WITH_DOTS) {
                pen.fill(Pen.circle(x, y, POINT_RADIUS), pen.theme().accent());
            }
        }
        pen.stroke(line, pen.theme().accent(), LINE_WIDTH);
    }

    private static void label(Pen pen, String text, double x, double y, double anchor) {
        pen.text(text, Theme.LABEL, pen.theme().muted(), x, y, anchor);
    }
}

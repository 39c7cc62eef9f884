package org.qanvas.app.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jfree.chart.ui.RectangleEdge;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Picture;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.routing.Boxes;

/** Paints the guides of a plot, with each label inside the plot, where it covers the least. */
record GuidePainter(Pen pen, ChartStyle style, Rectangle2D area, Predicate<Rectangle2D> hasCurve) {
    private static final double GAP = 4;
    private static final double DASHED_WIDTH = 1.5;
    private static final double PLATE_OPACITY = 0.85;
    /** A label takes at most this share of the plot's width, so that it fits on one side of its line. */
    private static final double WIDEST_LABEL = 0.47;

    private static final int MOST_LINES = 3;
    /** The places along a line that are tried for its label, as shares of its length. */
    private static final double[] SPOTS = {0, 1, 0.25, 0.75, 0.5};
    /** What it costs a label to cover a line, another label, or something outside the plot. */
    private static final int ON_LINE = 1;

    private static final int ON_LABEL = 4;
    private static final int OUTSIDE = 16;

    void paint(List<Guide> guides) {
        List<Guide> inView = guides.stream()
                .filter(guide -> guide.axis().getRange().contains(guide.value()))
                .toList();
        List<Line2D> lines = inView.stream().map(this::line).toList();
        inView.forEach(guide -> pen.stroke(
                line(guide),
                guide.color(),
                guide.dashed() ? DASHED_WIDTH * style.theme().textScale() : 1,
                guide.dashed()));
        List<Rectangle2D> taken = new ArrayList<>();
        for (Guide guide : inView) {
            Picture label = new TextStyle(style.font(ChartStyle.SMALL_LABEL_SIZE, false), guide.color(), Pen.LEFT)
                    .fit(guide.label(), WIDEST_LABEL * area.getWidth(), MOST_LINES);
            Rectangle2D box = places(guide, label)
                    .min(Comparator.comparingInt(place -> cost(place, lines, taken)))
                    .orElseThrow();
            taken.add(box);
            pen.fill(Boxes.grown(box, 1), Theme.faded(style.theme().background(), PLATE_OPACITY));
            FramedChart.paintAt(pen.graphics(), label, box.getX(), box.getY());
        }
    }

    private Line2D line(Guide guide) {
        double at = guide.axis().valueToJava2D(guide.value(), area, guide.edge());
        return RectangleEdge.isTopOrBottom(guide.edge())
                ? new Line2D.Double(at, area.getMinY(), at, area.getMaxY())
                : new Line2D.Double(area.getMinX(), at, area.getMaxX(), at);
    }

    /** Boxes on both sides of a guide, the better ones first. */
    private Stream<Rectangle2D> places(Guide guide, Picture label) {
        Line2D line = line(guide);
        double width = label.width();
        double height = label.height();
        return Arrays.stream(SPOTS).boxed().flatMap(spot -> {
            double x = area.getMinX() + GAP + spot * (area.getWidth() - width - 2 * GAP);
            double y = area.getMinY() + GAP + spot * (area.getHeight() - height - 2 * GAP);
            return RectangleEdge.isTopOrBottom(guide.edge())
                    ? Stream.of(
                            new Rectangle2D.Double(line.getX1() + GAP, y, width, height),
                            new Rectangle2D.Double(line.getX1() - GAP - width, y, width, height))
                    : Stream.of(
                            new Rectangle2D.Double(x, line.getY1() - GAP - height, width, height),
                            new Rectangle2D.Double(x, line.getY1() + GAP, width, height));
        });
    }

    private int cost(Rectangle2D box, List<Line2D> lines, List<Rectangle2D> taken) {
        return (area.contains(box) ? 0 : OUTSIDE)
                + (taken.stream().anyMatch(box::intersects) ? ON_LABEL : 0)
                + (lines.stream().anyMatch(box::intersectsLine) ? ON_LINE : 0)
                + (hasCurve.test(Boxes.grown(box, GAP)) ? ON_LINE : 0);
    }
}

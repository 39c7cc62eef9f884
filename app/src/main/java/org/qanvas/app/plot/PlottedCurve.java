package org.qanvas.app.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Theme;

/**
 * What is drawn for one series, or for several that have the same points.
 *
 * @param index the position of the first of them in their chart
 * @param labels the labels of them all
 */
record PlottedCurve(int index, Series series, List<String> labels, Look look) {
    static final double MARKER_RADIUS = 3;
    private static final double SOLID_WIDTH = 2;
    private static final double BROKEN_WIDTH = 1.6;
    private static final double BOUND_WIDTH = 1.1;
    private static final double HOLLOW_MARKER_WIDTH = 1.2;
    private static final float[] DASHES = {7, 5};
    private static final float[] DOTS = {1, 4};
    private static final float[] SHORT_DASHES = {4, 4};
    private static final float[] DASHES_AND_DOTS = {10, 4, 1, 4};

    /** A difference of this share of a chart's range can't be seen. Availabilities may differ in their last digits and yet fill a chart. */
    private static final double INVISIBLE_SHARE = 1e-4;

    /** Merges the series that would hide each other wholly, and gives no two of the curves the same look. */
    static List<PlottedCurve> of(List<Series> all) {
        DoubleSummaryStatistics range = all.stream()
                .flatMapToDouble(own -> Arrays.stream(own.y()))
                .filter(Double::isFinite)
                .summaryStatistics();
        double invisible = INVISIBLE_SHARE * (range.getMax() - range.getMin());
        List<PlottedCurve> curves = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Series next = all.get(i);
            OptionalInt twin = IntStream.range(0, curves.size())
                    .filter(c -> curves.get(c).standsFor(next, invisible))
                    .findFirst();
            if (twin.isPresent()) {
                curves.set(twin.getAsInt(), curves.get(twin.getAsInt()).with(next.label()));
            } else {
                curves.add(new PlottedCurve(i, next, List.of(next.label()), freeLook(next, curves)));
            }
        }
        return List.copyOf(curves);
    }

    /** The bottleneck stays apart, since its colour would say the same of the others. */
    private boolean standsFor(Series other, double invisible) {
        return series.style() == other.style()
                && series.qualifier().equals(other.qualifier())
                && look.isBottleneck() == other.look().isBottleneck()
                && series.hasPointsOf(other, invisible);
    }

    private PlottedCurve with(String label) {
        return new PlottedCurve(
                index,
                series,
                Stream.concat(labels.stream(), Stream.of(label)).distinct().toList(),
                look);
    }

    /** The two sides of a bound are one thing, and share their look. */
    private static Look freeLook(Series next, List<PlottedCurve> earlier) {
        Set<Look> taken = earlier.stream()
                .filter(curve -> curve.style() == next.style() && !curve.style().isBound())
                .map(PlottedCurve::look)
                .collect(Collectors.toSet());
        return IntStream.iterate(0, attempt -> attempt + 1)
                .mapToObj(next.look()::varied)
                .filter(look -> !taken.contains(look))
                .findFirst()
                .orElseThrow();
    }

    Series.Style style() {
        return series.style();
    }

    String name() {
        return series.qualified(Names.listed(labels));
    }

    boolean isSolid() {
        return style() == Series.Style.SOLID || style() == Series.Style.BARS;
    }

    void paintLine(Pen pen, Shape line) {
        float[] dashes = switch (style()) {
            case SOLID, BARS -> null;
            case SECONDARY -> DASHES;
            case BASELINE -> DOTS;
            case BOUND -> SHORT_DASHES;
            case TIGHT_BOUND -> DASHES_AND_DOTS;
        };
        double brokenWidth = style().isBound() ? BOUND_WIDTH : BROKEN_WIDTH;
        float width =
                (float) ((isSolid() ? SOLID_WIDTH : brokenWidth) * pen.theme().textScale());
        pen.graphics().setPaint(look.color(pen.theme()));
        pen.graphics().setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        pen.graphics().draw(line);
    }

    /** The markers of a broken line are hollow, and a bound has none. */
    void paintMarker(Pen pen, double x, double y) {
        Theme theme = pen.theme();
        Shape marker = look.marker().at(x, y, MARKER_RADIUS * theme.textScale());
        Color color = look.color(theme);
        if (isSolid()) {
            pen.fill(marker, color);
        } else if (!style().isBound()) {
            pen.fill(marker, theme.background());
            pen.stroke(marker, color, HOLLOW_MARKER_WIDTH * theme.textScale());
        }
    }

    /** A piece of the curve, for a legend. */
    void paintKey(Pen pen, Rectangle2D box) {
        paintLine(pen, new Line2D.Double(box.getMinX(), box.getCenterY(), box.getMaxX(), box.getCenterY()));
        paintMarker(pen, box.getCenterX(), box.getCenterY());
    }
}

package org.qanvas.app.plot;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.routing.Boxes;

/** Dots on a curve, each with a label on the curve's free side. Labels that would meet stand further off, on a stem. */
final class CurveMarks extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1L;

    private static final double DOT_RADIUS = 3.5;
    private static final double GAP = 4;
    private static final double LINE_SPACING = 1.3;
    private static final double STEM_OPACITY = 0.6;

    /** A point of a curve with what it stands for. */
    record Mark(String label, double x, double y) {}

    private final transient List<Mark> marks;
    private final transient ChartStyle style;

    /** Whether the labels go above the curve, as suits one that falls. */
    private final boolean above;

    CurveMarks(List<Mark> marks, ChartStyle style, boolean above) {
        this.marks = marks;
        this.style = style;
        this.above = above;
    }

    /** The marks are taken from the right, so that no stem runs through a label that is there already. */
    @Override
    public void draw(
            Graphics2D graphics,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis across,
            ValueAxis vertical,
            int renderer,
            @Nullable PlotRenderingInfo info) {
        Pen pen = new Pen(graphics, style.theme());
        List<Rectangle2D> taken = new ArrayList<>();
        for (Mark mark : marks.stream()
                .sorted(Comparator.comparingDouble(Mark::x).reversed())
                .toList()) {
            Point2D dot = new Point2D.Double(
                    across.valueToJava2D(mark.x(), area, RectangleEdge.BOTTOM),
                    vertical.valueToJava2D(mark.y(), area, RectangleEdge.LEFT));
            if (Boxes.grown(area, 1).contains(dot)) {
                Rectangle2D box = place(mark.label(), dot, area, taken);
                taken.add(box);
                paint(pen, mark.label(), dot, box);
            }
        }
    }

    /** The nearest free row on the curve's free side, or else on the other. */
    private Rectangle2D place(String label, Point2D dot, Rectangle2D area, List<Rectangle2D> taken) {
        double width = Theme.width(label, font()) + 2 * GAP;
        double height = LINE_SPACING * font().getSize2D();
        double left = Math.min(dot.getX(), area.getMaxX() - width);
        int side = above ? -1 : 1;
        IntFunction<Rectangle2D> row =
                rows -> new Rectangle2D.Double(left, dot.getY() + height * (rows - 0.5), width, height);
        return IntStream.of(side, -side)
                .flatMap(direction -> IntStream.rangeClosed(1, (int) (area.getHeight() / height))
                        .map(rows -> direction * rows))
                .mapToObj(row)
                .filter(box -> box.getMinY() >= area.getMinY()
                        && box.getMaxY() <= area.getMaxY()
                        && taken.stream().noneMatch(box::intersects))
                .findFirst()
                .orElse(row.apply(-side));
    }

    private void paint(Pen pen, String label, Point2D dot, Rectangle2D box) {
        Theme theme = style.theme();
        boolean isBeside = box.getMinX() == dot.getX();
        double near = box.getCenterY() < dot.getY() ? box.getMaxY() : box.getMinY();
        double far = box.getMinY() + box.getMaxY() - near;
        pen.stroke(
                new Line2D.Double(dot.getX(), dot.getY(), dot.getX(), isBeside ? far : near),
                Theme.faded(theme.muted(), STEM_OPACITY),
                1);
        pen.fill(Pen.circle(dot.getX(), dot.getY(), DOT_RADIUS * theme.textScale()), theme.ink());
        pen.text(label, font(), theme.ink(), box.getMinX() + GAP, box.getCenterY(), Pen.LEFT);
    }

    private Font font() {
        return style.font(ChartStyle.SMALL_LABEL_SIZE, false);
    }
}

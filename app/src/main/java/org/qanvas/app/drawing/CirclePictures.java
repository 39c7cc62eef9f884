package org.qanvas.app.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import org.qanvas.trace.Step;

/** Pictures of the nodes of a contour integral on their circles. Each circle has a cell of its own. */
public final class CirclePictures {
    private static final Font CAPTION = Theme.font(12, false);
    private static final Font TWICE = Theme.font(12, true);

    private static final double CELL_HEIGHT = 124;

    /** A cell is wider than high, for its caption. */
    private static final double CELL_WIDTH = 176;

    private static final double RADIUS = 41;
    private static final double ROOM_ABOVE_CIRCLE = 12;
    private static final double AXIS_OVERHANG = 10;
    private static final double CAPTION_BELOW_CIRCLE = 20;
    private static final double CIRCLE_LINE_WIDTH = 1.2;

    private static final int MOST_CIRCLES = 2;
    private static final double NODE_RADIUS = 4;
    private static final double PRESENT_NODE_RADIUS = 7;

    private static final int NODES_OF_A_RULE = 8;
    private static final double RULE_NODE_RADIUS = 4.5;
    private static final double RING_RADIUS = 9;
    private static final double RING_LINE_WIDTH = 2;
    private static final double TWICE_LEFT_OF_RING = 13;
    private static final double TWICE_ABOVE_RING = 10;

    private CirclePictures() {}

    /** The nodes of a contour after some steps: those summed, the present one, their mirror images, and those to come. */
    public static Picture steps(List<Step> steps, int present, Theme theme) {
        List<String> names = steps.stream()
                .flatMap(step -> step.angles().keySet().stream())
                .distinct()
                .limit(MOST_CIRCLES)
                .toList();
        return picture(names.size(), 1, theme, pen -> {
            for (int column = 0; column < names.size(); column++) {
                paintSteps(Circle.inCell(pen, column, 0), names.get(column), steps, present);
            }
        });
    }

    private static void paintSteps(Circle circle, String name, List<Step> steps, int present) {
        Theme theme = circle.pen().theme();
        circle.paintAxes(Pen.fitted("z of " + name, CAPTION, CELL_WIDTH));
        // The later steps go first, so that a node that is summed already lies on top.
        for (int i = steps.size() - 1; i >= 0; i--) {
            Double angle = steps.get(i).angles().get(name);
            if (angle != null) {
                Color color = i <= present ? theme.category(0) : theme.border();
                circle.paintNode(-angle, color, NODE_RADIUS);
                circle.paintNode(angle, color, NODE_RADIUS);
            }
        }
        Double presentAngle = steps.get(present).angles().get(name);
        if (presentAngle != null) {
            circle.paintNode(presentAngle, theme.category(1), PRESENT_NODE_RADIUS);
        }
    }

    /** The periodic rule above the published one, with a ring round the node that the published one counts twice. */
    public static Picture rules(Theme theme) {
        return picture(1, 2, theme, pen -> {
            paintRule(Circle.inCell(pen, 0, 0), "periodic: each node once", theme.category(0));
            Circle published = Circle.inCell(pen, 0, 1);
            Color color = theme.category(1);
            paintRule(published, "published: 0 and 2π both", color);
            double x = published.x() + RADIUS;
            pen.stroke(Pen.circle(x, published.y(), RING_RADIUS), color, RING_LINE_WIDTH);
            pen.text("× 2", TWICE, color, x - TWICE_LEFT_OF_RING, published.y() - TWICE_ABOVE_RING, Pen.RIGHT);
        });
    }

    /** The background is painted too, so that a copy can be read on any page. */
    private static Picture picture(int columns, int rows, Theme theme, Consumer<Pen> painter) {
        Rectangle2D bounds = new Rectangle2D.Double(0, 0, columns * CELL_WIDTH, rows * CELL_HEIGHT);
        return new Picture(bounds.getWidth(), bounds.getHeight(), graphics -> {
            Pen pen = new Pen(graphics, theme);
            pen.fill(bounds, theme.background());
            painter.accept(pen);
        });
    }

    private static void paintRule(Circle circle, String caption, Color color) {
        circle.paintAxes(caption);
        for (int node = 0; node < NODES_OF_A_RULE; node++) {
            circle.paintNode(2 * Math.PI * node / NODES_OF_A_RULE, color, RULE_NODE_RADIUS);
        }
    }

    /** A circle with its centre at (x, y). */
    private record Circle(Pen pen, double x, double y) {
        static Circle inCell(Pen pen, int column, int row) {
            return new Circle(
                    pen, CELL_WIDTH * column + CELL_WIDTH / 2, CELL_HEIGHT * row + RADIUS + ROOM_ABOVE_CIRCLE);
        }

        void paintAxes(String caption) {
            Theme theme = pen.theme();
            double reach = RADIUS + AXIS_OVERHANG;
            pen.stroke(new Line2D.Double(x - reach, y, x + reach, y), theme.grid(), 1);
            pen.stroke(new Line2D.Double(x, y - reach, x, y + reach), theme.grid(), 1);
            pen.stroke(Pen.circle(x, y, RADIUS), theme.border(), CIRCLE_LINE_WIDTH);
            pen.text(caption, CAPTION, theme.muted(), x, y + RADIUS + CAPTION_BELOW_CIRCLE, Pen.CENTRE);
        }

        void paintNode(double angle, Color color, double radius) {
            pen.fill(Pen.circle(x + RADIUS * Math.cos(angle), y - RADIUS * Math.sin(angle), radius), color);
        }
    }
}

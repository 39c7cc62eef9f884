package org.qanvas.app.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.qanvas.trace.Step;

/** Quadrature nodes on their circles. */
public final class CirclePictures {
    private static final Font CAPTION = Theme.font(12, false);
    private static final double SIZE = 150;
    private static final double RADIUS = 52;
    private static final int SHOWN_NODES = 8;

    private CirclePictures() {}

    /** The nodes of a contour after some steps: those summed, the present one, their mirror images, and those to come. */
    public static Picture steps(List<Step> steps, int present, Theme theme) {
        List<String> circles = steps.stream()
                .flatMap(step -> step.angles().keySet().stream())
                .distinct()
                .limit(2)
                .toList();
        return new Picture(SIZE * circles.size(), SIZE, graphics -> {
            Pen pen = new Pen(graphics, theme);
            for (int c = 0; c < circles.size(); c++) {
                axes(pen, c, 0, Pen.fitted("z of " + circles.get(c), CAPTION, SIZE));
                for (int i = steps.size() - 1; i >= 0; i--) {
                    Double angle = steps.get(i).angles().get(circles.get(c));
                    if (angle != null) {
                        List.of(-angle, angle)
                                .forEach(dots(pen, c, 0, i <= present ? theme.series(0) : theme.border(), 4)::accept);
                    }
                }
                Optional.ofNullable(steps.get(present).angles().get(circles.get(c)))
                        .ifPresent(dots(pen, c, 0, theme.series(1), 7)::accept);
            }
        });
    }

    /** Both rules side by side, which shows the node that the published one counts twice. */
    public static Picture rules(Theme theme) {
        return new Picture(SIZE, 2 * SIZE, graphics -> {
            Pen pen = new Pen(graphics, theme);
            for (int rule = 0; rule < 2; rule++) {
                axes(pen, 0, rule, rule == 0 ? "periodic: each node once" : "published: 0 and 2π both");
                IntStream.range(0, SHOWN_NODES)
                        .mapToDouble(j -> 2 * Math.PI * j / SHOWN_NODES)
                        .forEach(dots(pen, 0, rule, theme.series(rule), 4.5));
            }
            pen.stroke(Pen.circle(SIZE / 2 + RADIUS, SIZE + RADIUS + 12, 9), theme.series(1), 2);
            pen.text(
                    "× 2", Theme.font(12, true), theme.series(1), SIZE / 2 + RADIUS - 13, SIZE + RADIUS + 2, Pen.RIGHT);
        });
    }

    private static void axes(Pen pen, int column, int row, String caption) {
        double x = SIZE * (column + 0.5);
        double y = SIZE * row + RADIUS + 12;
        pen.stroke(
                new Line2D.Double(x - RADIUS - 10, y, x + RADIUS + 10, y),
                pen.theme().grid(),
                1);
        pen.stroke(
                new Line2D.Double(x, y - RADIUS - 10, x, y + RADIUS + 10),
                pen.theme().grid(),
                1);
        pen.stroke(Pen.circle(x, y, RADIUS), pen.theme().border(), 1.2);
        pen.text(caption, CAPTION, pen.theme().muted(), x, y + RADIUS + 20, Pen.CENTRE);
    }

    private static DoubleConsumer dots(Pen pen, int column, int row, Color color, double size) {
        return angle -> pen.fill(
                Pen.circle(
                        SIZE * (column + 0.5) + RADIUS * Math.cos(angle),
                        SIZE * row + RADIUS + 12 - RADIUS * Math.sin(angle),
                        size),
                color);
    }
}

package org.qanvas.app.canvas;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Theme;

/** What the canvas paints and a saved picture lacks: the grid, selection, ports and badges. */
final class EditingMarks {
    static final double PORT_REACH = 11;

    private EditingMarks() {}

    /** A link, or for a part of a dashed loop its chain. */
    static Selection selectionOf(Diagram.Arrow arrow) {
        return arrow.leg().routed()
                ? Selection.ofLink(arrow.leg().chain(), arrow.leg().link())
                : Selection.ofChain(arrow.leg().chain());
    }

    static void grid(Pen pen, Rectangle2D view, double zoom) {
        double step = 2.0 * AutoLayout.GRID * Math.ceil(0.9 / zoom);
        Color color = Theme.faded(pen.theme().border(), 0.8);
        for (double x = Math.floor(view.getX() / step) * step; x < view.getMaxX(); x += step) {
            for (double y = Math.floor(view.getY() / step) * step; y < view.getMaxY(); y += step) {
                pen.fill(Pen.around(x, y, 2 / zoom, 2 / zoom), color);
            }
        }
    }

    static void glow(Pen pen, Diagram.Arrow arrow) {
        pen.stroke(arrow.curve().shape(), Theme.faded(pen.theme().series(arrow.colour()), 0.25), 10);
    }

    static void target(Pen pen, Rectangle2D box) {
        pen.fill(Pen.rounded(Pen.grown(box, 4), 22), Theme.faded(pen.theme().accent(), 0.15));
        pen.stroke(Pen.rounded(Pen.grown(box, 4), 22), pen.theme().accent(), 2);
    }

    static void selected(Pen pen, Rectangle2D box) {
        pen.fill(Pen.rounded(Pen.grown(box, 3), 22), pen.theme().accent());
    }

    static void handle(Pen pen, Point2D point) {
        pen.fill(Pen.circle(point.getX(), point.getY(), 5.5), pen.theme().card());
        pen.stroke(Pen.circle(point.getX(), point.getY(), 5.5), pen.theme().accent(), 2);
    }

    static void badge(Pen pen, Rectangle2D box, boolean error) {
        pen.fill(
                Pen.circle(box.getMaxX() - 2, box.getY() + 1, 9),
                error ? pen.theme().danger() : pen.theme().warning());
        pen.text("!", Theme.font(13, true), pen.theme().background(), box.getMaxX() - 2, box.getY() + 1, Pen.CENTRE);
    }
}

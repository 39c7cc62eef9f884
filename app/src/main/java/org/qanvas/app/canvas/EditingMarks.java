package org.qanvas.app.canvas;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.RegionShape;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.routing.Boxes;

/** What the canvas paints and a saved picture lacks: the grid, selection, ports and badges. */
final class EditingMarks {
    /** A press this near to a port or to a link's end grabs it. */
    static final double PORT_REACH = 11;

    private static final double LARGEST_ENLARGEMENT = 2;
    private static final double GRID_DOT_SPACING = 2.0 * AutoLayout.GRID;
    private static final double GRID_DOT_SIZE = 2;
    private static final double GRID_OPACITY = 0.8;

    /** Below this zoom the grid leaves out dots, so that those on the screen get no denser. */
    private static final double LEAST_ZOOM_FOR_ALL_DOTS = 0.9;

    private static final double GLOW_WIDTH = 10;
    private static final double GLOW_OPACITY = 0.25;

    private static final double LINE_WIDTH = 2;
    private static final double FRAME_ARC = 22;
    private static final double SELECTED_MARGIN = 4;
    private static final double TARGET_MARGIN = 4;
    private static final double TARGET_OPACITY = 0.15;
    private static final double HANDLE_RADIUS = 5.5;

    private static final double BADGE_TEXT_SIZE = 13;
    private static final double BADGE_RADIUS = 9;
    private static final double BADGE_LEFT_OF_CORNER = 2;
    private static final double BADGE_BELOW_CORNER = 1;

    private static final double WIDEST_TAG_TEXT = 120;
    private static final double TAG_PADDING = 10;
    private static final double TAG_HEIGHT = 22;
    private static final double TAG_ABOVE_POINTER = 14;

    private EditingMarks() {}

    /** A link, or for a part of a dashed loop its chain. */
    static Selection selectionOf(Diagram.Arrow arrow) {
        return arrow.leg().routed()
                ? Selection.ofLink(arrow.leg().chain(), arrow.leg().link())
                : Selection.ofChain(arrow.leg().chain());
    }

    /** What a station that is dropped on an arrow is spliced into. A dash has a place in its chain only if the order counts. */
    static Selection spliceOf(Diagram diagram, Diagram.Arrow arrow) {
        return diagram.drawsVisitsInOrder()
                ? Selection.ofLink(arrow.leg().chain(), arrow.leg().link())
                : selectionOf(arrow);
    }

    /** The name of what the pointer carries. */
    static void carried(Pen pen, String name, Point2D pointer) {
        String text = Pen.fitted(name, Theme.LABEL, WIDEST_TAG_TEXT);
        double width = Theme.width(text, Theme.LABEL) + 2 * TAG_PADDING;
        pen.tag(
                text,
                Theme.LABEL,
                Pen.around(pointer.getX(), pointer.getY() - TAG_ABOVE_POINTER, width, TAG_HEIGHT),
                pen.theme().accent());
    }

    /** The region is painted over this, which leaves a glow round its outline. */
    static void selected(Pen pen, RegionShape region) {
        double enlargement = enlargement(pen.zoom());
        pen.stroke(region.outline(), Theme.faded(pen.theme().accent(), GLOW_OPACITY), GLOW_WIDTH * enlargement);
        pen.stroke(region.outline(), pen.theme().accent(), LINE_WIDTH * enlargement);
    }

    static void grid(Pen pen, Rectangle2D view, double zoom) {
        double step = GRID_DOT_SPACING * Math.ceil(LEAST_ZOOM_FOR_ALL_DOTS / zoom);
        Color color = Theme.faded(pen.theme().border(), GRID_OPACITY);
        for (double x = Math.floor(view.getX() / step) * step; x < view.getMaxX(); x += step) {
            for (double y = Math.floor(view.getY() / step) * step; y < view.getMaxY(); y += step) {
                pen.fill(Pen.around(x, y, GRID_DOT_SIZE / zoom, GRID_DOT_SIZE / zoom), color);
            }
        }
    }

    static void glow(Pen pen, Diagram.Arrow arrow) {
        pen.stroke(
                arrow.line().shape(0),
                Theme.faded(pen.theme().series(arrow.colour()), GLOW_OPACITY),
                GLOW_WIDTH * enlargement(pen.zoom()));
    }

    /** Zoomed out, marks shrink less than the drawing, so that they can still be seen and grabbed. */
    static double enlargement(double zoom) {
        return Math.min(LARGEST_ENLARGEMENT, 1 / Math.sqrt(Math.min(1, zoom)));
    }

    static void guide(Pen pen, Line2D line) {
        pen.stroke(line, pen.theme().danger(), 1 / pen.zoom());
    }

    /** For what isn't painted over its mark, as a card is. */
    static void outlined(Pen pen, Rectangle2D box) {
        pen.stroke(
                Pen.rounded(Boxes.grown(box, LINE_WIDTH), FRAME_ARC),
                pen.theme().accent(),
                LINE_WIDTH * enlargement(pen.zoom()));
    }

    /** Lights up the box that a drag would land on. */
    static void target(Pen pen, Rectangle2D box) {
        Shape frame = Pen.rounded(Boxes.grown(box, TARGET_MARGIN), FRAME_ARC);
        pen.fill(frame, Theme.faded(pen.theme().accent(), TARGET_OPACITY));
        pen.stroke(frame, pen.theme().accent(), LINE_WIDTH);
    }

    /** The card is painted over this, which leaves a frame. */
    static void selected(Pen pen, Rectangle2D box) {
        pen.fill(
                Pen.rounded(Boxes.grown(box, SELECTED_MARGIN / Math.min(1, pen.zoom())), FRAME_ARC),
                pen.theme().accent());
    }

    static void handle(Pen pen, Point2D point) {
        Shape circle = Pen.circle(point.getX(), point.getY(), HANDLE_RADIUS * enlargement(pen.zoom()));
        pen.fill(circle, pen.theme().card());
        pen.stroke(circle, pen.theme().accent(), LINE_WIDTH * enlargement(pen.zoom()));
    }

    static void badge(Pen pen, Rectangle2D box, boolean error) {
        double x = box.getMaxX() - BADGE_LEFT_OF_CORNER;
        double y = box.getY() + BADGE_BELOW_CORNER;
        pen.fill(
                Pen.circle(x, y, BADGE_RADIUS * enlargement(pen.zoom())),
                error ? pen.theme().danger() : pen.theme().warning());
        pen.text(
                "!",
                Theme.font(BADGE_TEXT_SIZE * enlargement(pen.zoom()), true),
                pen.theme().background(),
                x,
                y,
                Pen.CENTRE);
    }
}

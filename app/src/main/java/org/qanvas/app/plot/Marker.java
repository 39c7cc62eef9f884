package org.qanvas.app.plot;

import java.awt.Shape;
import java.awt.geom.Path2D;
import org.qanvas.app.drawing.Pen;

/** The shape at a curve's points, which tells curves apart where colour doesn't. */
public enum Marker {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    WEDGE,
    STAR,
    ARROW_RIGHT,
    ARROW_LEFT;

    /** Shapes with corners reach further than the circle, so that all look equally large. */
    private static final double REACH_OF_FOUR_CORNERS = 1.3;

    private static final double REACH_OF_THREE_CORNERS = 1.45;
    private static final double REACH_OF_STAR = 1.6;
    private static final int POINTS_OF_STAR = 5;

    /** The markers in turn, over and over. */
    static Marker nth(int index) {
        return values()[Math.floorMod(index, values().length)];
    }

    Shape at(double x, double y, double radius) {
        return switch (this) {
            case CIRCLE -> Pen.circle(x, y, radius);
            case SQUARE -> polygon(x, y, radius * REACH_OF_FOUR_CORNERS, 4, 1, 45);
            case DIAMOND -> polygon(x, y, radius * REACH_OF_FOUR_CORNERS, 4, 1, 0);
            case TRIANGLE -> polygon(x, y, radius * REACH_OF_THREE_CORNERS, 3, 1, 0);
            case ARROW_RIGHT -> polygon(x, y, radius * REACH_OF_THREE_CORNERS, 3, 1, 90);
            case WEDGE -> polygon(x, y, radius * REACH_OF_THREE_CORNERS, 3, 1, 180);
            case ARROW_LEFT -> polygon(x, y, radius * REACH_OF_THREE_CORNERS, 3, 1, 270);
            case STAR -> polygon(x, y, radius * REACH_OF_STAR, 2 * POINTS_OF_STAR, 0.5, 0);
        };
    }

    /** Every second corner lies at {@code inner} times the radius. The first is turned clockwise from the top. */
    private static Shape polygon(double x, double y, double radius, int corners, double inner, double degrees) {
        Path2D outline = new Path2D.Double();
        for (int corner = 0; corner < corners; corner++) {
            double angle = Math.toRadians(degrees) + 2 * Math.PI * corner / corners;
            double reach = corner % 2 == 0 ? radius : inner * radius;
            if (corner == 0) {
                outline.moveTo(x + reach * Math.sin(angle), y - reach * Math.cos(angle));
            } else {
                outline.lineTo(x + reach * Math.sin(angle), y - reach * Math.cos(angle));
            }
        }
        outline.closePath();
        return outline;
    }
}

package org.qanvas.app.routing;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** Small sums on rectangles. */
public final class Boxes {
    private Boxes() {}

    public static Rectangle2D grown(Rectangle2D box, double margin) {
        return new Rectangle2D.Double(
                box.getX() - margin, box.getY() - margin, box.getWidth() + 2 * margin, box.getHeight() + 2 * margin);
    }

    public static Rectangle2D moved(Rectangle2D box, double dx, double dy) {
        return new Rectangle2D.Double(box.getX() + dx, box.getY() + dy, box.getWidth(), box.getHeight());
    }

    public static Point2D centre(Rectangle2D box) {
        return new Point2D.Double(box.getCenterX(), box.getCenterY());
    }
}

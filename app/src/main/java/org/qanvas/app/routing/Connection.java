package org.qanvas.app.routing;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * A path that is wanted between two boxes.
 *
 * @param id tells it from the others, and stays the same when its boxes move
 * @param through the points that it must pass, in turn
 * @param family connections of one family look alike, so they may share their way out of a box or into one
 * @param isWide whether it is drawn so wide that it needs the tracks beside it too
 * @param labelWidth 0 if it has no label
 */
public record Connection(
        String id,
        Rectangle2D from,
        Rectangle2D to,
        List<Point2D> through,
        String family,
        boolean isWide,
        double labelWidth,
        double labelHeight) {
    /** A link that leads further to the left than this passes other boxes, and is a return path. */
    private static final double SHORTEST_RETURN = 220;

    boolean isLoop() {
        return from.equals(to);
    }

    boolean isReturn() {
        return from.getMinX() - to.getMaxX() > SHORTEST_RETURN;
    }

    boolean hasLabel() {
        return labelWidth > 0;
    }

    double span() {
        return Math.abs(from.getCenterX() - to.getCenterX()) + Math.abs(from.getCenterY() - to.getCenterY());
    }

    Connection moved(double dx, double dy) {
        List<Point2D> points = through.stream()
                .<Point2D>map(point -> new Point2D.Double(point.getX() + dx, point.getY() + dy))
                .toList();
        return new Connection(
                id,
                Boxes.moved(from, dx, dy),
                Boxes.moved(to, dx, dy),
                points,
                family,
                isWide,
                labelWidth,
                labelHeight);
    }
}

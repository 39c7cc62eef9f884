package org.qanvas.app.document;

import java.awt.geom.Rectangle2D;
import org.qanvas.model.Annotation;
import org.qanvas.model.Position;

/** One of the canvas's two directions, for what works alike in rows and in columns. */
public enum Axis {
    ACROSS,
    DOWN;

    public Axis other() {
        return this == ACROSS ? DOWN : ACROSS;
    }

    public double start(Rectangle2D box) {
        return this == ACROSS ? box.getMinX() : box.getMinY();
    }

    public double middle(Rectangle2D box) {
        return this == ACROSS ? box.getCenterX() : box.getCenterY();
    }

    public double end(Rectangle2D box) {
        return this == ACROSS ? box.getMaxX() : box.getMaxY();
    }

    /** The room between two boxes; negative if they overlap along this axis. */
    public double gap(Rectangle2D one, Rectangle2D another) {
        return Math.max(start(one) - end(another), start(another) - end(one));
    }

    double of(Position place) {
        return this == ACROSS ? place.x() : place.y();
    }

    Position moved(Position place, double distance) {
        return this == ACROSS ? Placement.moved(place, distance, 0) : Placement.moved(place, 0, distance);
    }

    Annotation moved(Annotation annotation, double distance) {
        return this == ACROSS ? Annotations.moved(annotation, distance, 0) : Annotations.moved(annotation, 0, distance);
    }
}

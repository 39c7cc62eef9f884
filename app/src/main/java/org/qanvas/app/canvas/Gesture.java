package org.qanvas.app.canvas;

import java.awt.geom.Point2D;
import org.qanvas.app.drawing.Pen;

/** One press, drag and release on the canvas, in the drawing's coordinates. Escape cancels it. */
interface Gesture {
    void drag(Point2D point);

    default void finish() {}

    default void cancel() {}

    /** Paints its feedback over the diagram. */
    default void paint(Pen pen) {}
}

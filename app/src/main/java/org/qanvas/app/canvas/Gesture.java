package org.qanvas.app.canvas;

import java.awt.geom.Point2D;
import org.qanvas.app.drawing.Pen;

/** One press, drag and release on the canvas, in the drawing's coordinates. Escape cancels it. */
interface Gesture {
    /** A station that is dropped this near to a link is spliced into it. */
    double SPLICE_REACH = 22;

    /** A link's end or a chain that is dropped this near to a card lands on it. */
    double STATION_REACH = 12;

    void drag(Point2D point);

    default void finish() {}

    default void cancel() {}

    /** Paints its feedback over the diagram. */
    default void paint(Pen pen) {}
}

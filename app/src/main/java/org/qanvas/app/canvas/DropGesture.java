package org.qanvas.app.canvas;

import java.awt.geom.Point2D;
import java.util.Optional;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.app.drawing.Pen;

/** Carries something from the sidebar onto the canvas. Outside the canvas it shows nothing and drops nothing. */
abstract class DropGesture implements Gesture {
    final CanvasView canvas;
    private Optional<Point2D> pointer = Optional.empty();

    DropGesture(CanvasView canvas) {
        this.canvas = canvas;
    }

    static DropGesture of(CanvasView canvas, PaletteItem item) {
        if (item == PaletteItem.REGION) {
            return new RegionDropGesture(canvas);
        }
        return item.isChain() ? ChainDropGesture.ofNew(canvas, item) : new StationDropGesture(canvas, item);
    }

    abstract void dropAt(Point2D point);

    abstract void paintAt(Pen pen, Point2D point);

    @Override
    public final void drag(Point2D point) {
        pointer = Optional.of(point).filter(canvas.visible()::contains);
    }

    @Override
    public final void finish() {
        pointer.ifPresent(point -> {
            dropAt(point);
            canvas.requestFocus();
        });
    }

    @Override
    public final void paint(Pen pen) {
        pointer.ifPresent(point -> paintAt(pen, point));
    }
}

package org.qanvas.app.canvas;

import java.awt.geom.Rectangle2D;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.drawing.Pen;

/** Decides which part of the drawing the canvas shows. Until the user takes over, it keeps an opened model fitted. */
final class Camera {
    /** Fitting enlarges a small drawing no further than this, at the usual size of text. */
    private static final double LARGEST_FITTED_ZOOM = 1.25;

    /** Fitting leaves this much free at the bottom, where the hint and the zoom buttons float. */
    private static final double ROOM_BELOW_FITTED = 28;

    /** At this zoom a card shows all its figures. */
    private static final double LEAST_ZOOM_TO_READ = 0.8;

    private final CanvasView canvas;
    private final ReadOnlyObjectWrapper<Viewport> viewport = new ReadOnlyObjectWrapper<>(Viewport.HOME);
    private boolean fitting;

    Camera(CanvasView canvas) {
        this.canvas = canvas;
    }

    ReadOnlyObjectProperty<Viewport> viewport() {
        return viewport.getReadOnlyProperty();
    }

    void set(Viewport value) {
        fitting = false;
        viewport.set(value);
    }

    void fit() {
        fitting = !canvas.workspace().model().stations().isEmpty();
        double textScale = canvas.workspace().theme().get().textScale();
        viewport.set(
                fitting
                        ? showing(
                                canvas.diagram().bounds(),
                                ROOM_BELOW_FITTED * textScale,
                                LARGEST_FITTED_ZOOM * textScale)
                        : Viewport.HOME);
    }

    void keepFitted() {
        if (fitting) {
            fit();
        }
    }

    /** Moves the view to a box that isn't all in it, and zooms out only if the box needs that. */
    void reveal(Rectangle2D box) {
        if (canvas.visible().contains(box)) {
            return;
        }
        if (fitting) {
            fit();
        } else {
            centre(box, viewport.get().zoom());
        }
    }

    /** Reveals a card, large enough to read. */
    void approach(Rectangle2D card) {
        if (viewport.get().zoom() < LEAST_ZOOM_TO_READ) {
            centre(card, LEAST_ZOOM_TO_READ);
        } else {
            reveal(card);
        }
    }

    private void centre(Rectangle2D box, double zoom) {
        set(showing(Pen.grown(box, AutoLayout.GRID), 0, zoom));
    }

    private Viewport showing(Rectangle2D box, double roomBelow, double largestZoom) {
        return Viewport.fitting(
                box, Math.max(1, canvas.getWidth()), Math.max(1, canvas.getHeight() - roomBelow), largestZoom);
    }
}

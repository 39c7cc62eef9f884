package org.qanvas.app.canvas;

import java.awt.geom.Rectangle2D;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.qanvas.app.document.Axis;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.routing.Boxes;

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
        Rectangle2D view = canvas.visible();
        Rectangle2D wanted = Boxes.grown(box, ROOM_BELOW_FITTED);
        double zoom = viewport.get().zoom();
        if (fitting) {
            fit();
        } else if (wanted.getWidth() > view.getWidth() || wanted.getHeight() > view.getHeight()) {
            centre(box, zoom);
        } else {
            set(viewport.get().panned(zoom * lack(Axis.ACROSS, view, wanted), zoom * lack(Axis.DOWN, view, wanted)));
        }
    }

    /** How far the drawing must move for a box to come into view. */
    private static double lack(Axis axis, Rectangle2D view, Rectangle2D box) {
        return Math.max(0, axis.start(view) - axis.start(box)) - Math.max(0, axis.end(box) - axis.end(view));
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
        set(showing(Boxes.grown(box, AutoLayout.GRID), 0, zoom));
    }

    private Viewport showing(Rectangle2D box, double roomBelow, double largestZoom) {
        return Viewport.fitting(
                box, Math.max(1, canvas.getWidth()), Math.max(1, canvas.getHeight() - roomBelow), largestZoom);
    }
}

package org.qanvas.app.canvas;

import java.awt.geom.Point2D;
import java.util.function.BiFunction;
import org.qanvas.app.document.Document;
import org.qanvas.model.Model;

/** A drag that changes the drawing as a function of the pointer's place: it bends a link, or moves a gate, note or frame. */
final class ChangeGesture implements Gesture {
    private final Document.Drag drag;
    private final BiFunction<Model, Point2D, Model> change;

    ChangeGesture(Document document, String action, BiFunction<Model, Point2D, Model> change) {
        this.change = change;
        drag = document.drag(action);
    }

    @Override
    public void drag(Point2D point) {
        drag.update(model -> change.apply(model, point));
    }

    @Override
    public void finish() {
        drag.finish();
    }

    @Override
    public void cancel() {
        drag.cancel();
    }
}

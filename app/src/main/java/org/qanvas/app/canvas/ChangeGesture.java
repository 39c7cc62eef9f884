package org.qanvas.app.canvas;

import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.BiFunction;
import org.qanvas.app.document.Document;
import org.qanvas.model.Model;

/** A drag that changes the drawing as a function of the pointer's place: it bends a link, or moves a gate, note or frame. */
final class ChangeGesture implements Gesture {
    private final Document.Drag drag;
    private final BiFunction<Model, Point2D, Model> change;

    private final BiFunction<Model, Point2D, Model> drop;
    private Optional<Point2D> pointer = Optional.empty();

    ChangeGesture(Document document, String action, BiFunction<Model, Point2D, Model> change) {
        this(document, action, change, change);
    }

    /** {@code drop} is the change at the release, which may differ from what shows on the way. */
    ChangeGesture(
            Document document,
            String action,
            BiFunction<Model, Point2D, Model> change,
            BiFunction<Model, Point2D, Model> drop) {
        this.change = change;
        this.drop = drop;
        drag = document.drag(action);
    }

    @Override
    public void drag(Point2D point) {
        pointer = Optional.of(point);
        drag.update(model -> change.apply(model, point));
    }

    @Override
    public void finish() {
        pointer.ifPresent(point -> drag.update(model -> drop.apply(model, point)));
        drag.finish();
    }

    @Override
    public void cancel() {
        drag.cancel();
    }
}

package org.qanvas.app.canvas;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Editor;
import org.qanvas.app.document.Placement;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.Pen;
import org.qanvas.model.Model;

/** Moves the selected stations. One that has no links yet is spliced into the link that it is dropped on. */
final class MoveGesture implements Gesture {
    private final List<String> stations;
    private final Point2D start;
    private final Document.Drag drag;
    private final Diagram before;
    private final boolean unlinked;
    private UnaryOperator<Model> move = UnaryOperator.identity();
    private Optional<Diagram.Arrow> target = Optional.empty();

    MoveGesture(Document document, Diagram before, Point2D start) {
        this.before = before;
        this.start = start;
        stations = document.selection().stations();
        unlinked = stations.size() == 1
                && before.arrows().stream()
                        .map(arrow -> arrow.leg().link())
                        .noneMatch(link -> stations.contains(link.from()) || stations.contains(link.to()));
        drag = document.drag("Move");
    }

    @Override
    public void drag(Point2D point) {
        move = model -> Placement.moved(model, stations, point.getX() - start.getX(), point.getY() - start.getY());
        target = unlinked ? before.arrowAt(point, SPLICE_REACH) : Optional.empty();
        drag.update(move);
    }

    @Override
    public void finish() {
        target.ifPresent(arrow -> drag.update(
                model -> Editor.spliced(move.apply(model), stations.get(0), EditingMarks.selectionOf(arrow))));
        drag.finish();
    }

    @Override
    public void cancel() {
        drag.cancel();
    }

    @Override
    public void paint(Pen pen) {
        target.ifPresent(arrow -> EditingMarks.glow(pen, arrow));
    }
}

package org.qanvas.app.document;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.qanvas.app.drawing.AnnotationShape;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.drawing.Frames;
import org.qanvas.app.routing.Boxes;
import org.qanvas.model.Annotation;
import org.qanvas.model.Model;
import org.qanvas.model.Position;

/** Edits notes and frames. */
public record Annotations(Document document) {
    private static final double NOTE_WIDTH = 220;
    private static final double NOTE_HEIGHT = 60;
    private static final double FRAME_WIDTH = 400;
    private static final double FRAME_HEIGHT = 200;
    private static final String NEW_FRAME = "Frame";

    /** Adds a note at or near a corner, where it covers no station. */
    public void addNote(Position corner) {
        add("Add a note", clearOfStations(new Annotation(false, "Note", corner, NOTE_WIDTH, NOTE_HEIGHT)));
    }

    private Annotation clearOfStations(Annotation wanted) {
        Position shift =
                Room.nearestFreeShift(List.of(Frames.box(wanted)), Room.boxesBesides(document.model(), List.of()));
        return moved(wanted, shift.x(), shift.y());
    }

    /** Adds a frame round the selected stations, or with none an empty one at or near a corner. */
    public void addFrame(Position corner) {
        Optional<Rectangle2D> held = selectedCards(document.model());
        if (held.isEmpty()) {
            add("Add a frame", clearOfStations(new Annotation(true, NEW_FRAME, corner, FRAME_WIDTH, FRAME_HEIGHT)));
            return;
        }
        Room room = Room.forTitle(document.model(), held.get());
        add(
                "Add a frame",
                room.model(),
                Frames.around(NEW_FRAME, selectedCards(room.model()).orElseThrow()));
        document.explainAlso(room.sentence());
    }

    private Optional<Rectangle2D> selectedCards(Model model) {
        return Room.cardsOf(model, document.selection().stations()).stream().reduce(Rectangle2D::createUnion);
    }

    void duplicate(int index) {
        AnnotationShape shape = AnnotationShape.of(document.model()).get(index);
        add("Duplicate", moved(shape.annotation(), 0, shape.box().getHeight() + AutoLayout.GRID));
    }

    private void add(String action, Annotation annotation) {
        add(action, document.model(), annotation);
    }

    private void add(String action, Model to, Annotation annotation) {
        document.edit(
                action,
                model -> changed(to, all -> all.add(annotation)),
                Selection.ofAnnotation(to.details().annotations().size()));
    }

    public void setText(int index, String text) {
        document.edit(
                "Change the text",
                model -> changed(
                        model,
                        index,
                        old -> new Annotation(old.isFrame(), text.strip(), old.corner(), old.width(), old.height())));
    }

    static Model without(Model model, int index) {
        return changed(model, all -> all.remove(index));
    }

    /** A frame takes along the stations, notes and frames in it. */
    public static Model moved(Model model, int index, double dx, double dy) {
        Annotation grabbed = model.details().annotations().get(index);
        Model moved = changed(
                Placement.moved(model, Frames.stationsIn(model, grabbed), dx, dy),
                all -> all.replaceAll(
                        other -> grabbed.isFrame() && Frames.box(grabbed).contains(Frames.box(other))
                                ? moved(other, dx, dy)
                                : other));
        return changed(moved, index, any -> moved(grabbed, dx, dy));
    }

    /** Moves a note or frame, and then on to the nearest place where neither a note nor a frame's stations cover anything. */
    public static Model dropped(Model model, int index, double dx, double dy) {
        AnnotationShape grabbed = AnnotationShape.of(model).get(index);
        Position shift = grabbed.isFrame()
                ? Room.shiftToSettle(moved(model, index, dx, dy), Frames.stationsIn(model, grabbed.annotation()))
                : Room.nearestFreeShift(
                        List.of(Boxes.moved(grabbed.box(), dx, dy)),
                        Room.boxesBesides(without(model, index), List.of()));
        return moved(model, index, dx + shift.x(), dy + shift.y());
    }

    static Annotation moved(Annotation old, double dx, double dy) {
        return new Annotation(
                old.isFrame(), old.text(), Placement.moved(old.corner(), dx, dy), old.width(), old.height());
    }

    /** The model with the bottom right corner of a note or frame at a place, as far as its least size allows. */
    public static Model resized(Model model, int index, Position corner) {
        return changed(
                model,
                index,
                old -> new Annotation(
                        old.isFrame(),
                        old.text(),
                        old.corner(),
                        Math.max(
                                AnnotationShape.LEAST_WIDTH,
                                corner.x() - old.corner().x()),
                        Math.max(
                                AnnotationShape.LEAST_HEIGHT,
                                corner.y() - old.corner().y())));
    }

    private static Model changed(Model model, int index, UnaryOperator<Annotation> change) {
        return changed(model, all -> all.set(index, change.apply(all.get(index))));
    }

    static Model changed(Model model, Consumer<List<Annotation>> change) {
        List<Annotation> all = new ArrayList<>(model.details().annotations());
        change.accept(all);
        return model.withDetails(model.details().withAnnotations(all));
    }
}

package org.qanvas.app.drawing;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qanvas.app.routing.Boxes;
import org.qanvas.model.Annotation;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Station;

/** Which stations a frame holds, and how notes and frames follow a new layout. */
public final class Frames {
    /** The room between a frame's edge and its cards. The top has the title too. */
    static final double MARGIN = 30;

    static final double ROOM_ABOVE = 50;

    private static final double GAP_BETWEEN_NOTES = 20;

    /** Return paths run between the cards and the notes below them. */
    private static final double GAP_ABOVE_NOTES = 100;

    private Frames() {}

    /** The stations whose centre lies in a frame. */
    public static List<String> stationsIn(Model model, Annotation frame) {
        Rectangle2D box = box(frame);
        return model.stations().stream()
                .filter(station -> {
                    Position place = station.position();
                    return frame.isFrame() && place != null && box.contains(place.x(), place.y());
                })
                .map(Station::name)
                .toList();
    }

    public static Rectangle2D box(Annotation annotation) {
        return new Rectangle2D.Double(
                annotation.corner().x(), annotation.corner().y(), annotation.width(), annotation.height());
    }

    /** A frame that has grown, if need be, to hold some cards too. */
    public static Annotation stretched(Annotation frame, Rectangle2D cards) {
        Rectangle2D box = box(frame).contains(cards) ? box(frame) : box(frame).createUnion(box(around("", cards)));
        return new Annotation(
                true, frame.text(), new Position(box.getX(), box.getY()), box.getWidth(), box.getHeight());
    }

    /** A frame that just holds some cards. */
    public static Annotation around(String title, Rectangle2D cards) {
        return new Annotation(
                true,
                title,
                new Position(cards.getX() - MARGIN, cards.getY() - ROOM_ABOVE),
                cards.getWidth() + 2 * MARGIN,
                cards.getHeight() + MARGIN + ROOM_ABOVE);
    }

    /** For each station in a frame, the index of the smallest frame that holds it. */
    static Map<String, Integer> innermost(Model model) {
        List<Annotation> annotations = model.details().annotations();
        Map<String, Integer> frames = new HashMap<>();
        IntStream.range(0, annotations.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> area(annotations.get(index))))
                .forEach(index -> stationsIn(model, annotations.get(index))
                        .forEach(station -> frames.putIfAbsent(station, index)));
        return frames;
    }

    private static double area(Annotation annotation) {
        return annotation.width() * annotation.height();
    }

    /** A model that was laid out anew, with its frames round the stations that they held. Notes and empty frames go below it. */
    static Model following(Model before, Model after) {
        Map<String, Rectangle2D> cards = CardSizes.of(after);
        Rectangle2D all =
                cards.values().stream().reduce(Rectangle2D::createUnion).orElse(new Rectangle2D.Double());
        List<Annotation> moved = new ArrayList<>();
        double x = all.getX();
        for (Annotation old : before.details().annotations()) {
            Optional<Rectangle2D> held = stationsIn(before, old).stream()
                    .map(cards::get)
                    .filter(Objects::nonNull)
                    .reduce(Rectangle2D::createUnion);
            if (held.isPresent()) {
                moved.add(around(
                        old.text(), holdsAnother(before, old) ? Boxes.grown(held.get(), ROOM_ABOVE) : held.get()));
            } else {
                moved.add(new Annotation(
                        old.isFrame(),
                        old.text(),
                        AutoLayout.snapped(x, all.getMaxY() + GAP_ABOVE_NOTES),
                        old.width(),
                        old.height()));
                x += old.width() + 2 * GAP_BETWEEN_NOTES;
            }
        }
        return after.withDetails(after.details().withAnnotations(moved));
    }

    private static boolean holdsAnother(Model model, Annotation frame) {
        List<String> own = stationsIn(model, frame);
        return model.details().annotations().stream()
                .filter(other -> area(other) < area(frame))
                .map(other -> stationsIn(model, other))
                .anyMatch(inner -> !inner.isEmpty() && own.containsAll(inner));
    }
}

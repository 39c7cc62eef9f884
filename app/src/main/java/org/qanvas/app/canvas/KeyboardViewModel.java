package org.qanvas.app.canvas;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.app.document.Annotations;
import org.qanvas.app.document.Axis;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Placement;
import org.qanvas.app.document.Room;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.Channel;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.Gate;
import org.qanvas.edit.Links;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.util.Spelling;

/** What the keys do on the canvas. It touches no control. */
record KeyboardViewModel(Document document, CanvasViewModel canvas) {
    /** A station off to the side counts as this many times further than one straight ahead. */
    private static final double WEIGHT_ASIDE = 3;

    private static final int MOST_STEPS_PAST_CARDS = 100;

    /** Selects the next (+1) or previous (−1) of the stations, routes, gates, regions and annotations, in a circle, and returns it. */
    Optional<Selection> selectNext(int direction) {
        Diagram diagram = canvas.diagram();
        List<Selection> all = Stream.of(
                        diagram.cards().keySet().stream().flatMap(this::withLinksOut),
                        diagram.arrows().stream().map(EditingMarks::selectionOf),
                        diagram.gates().stream().map(Selection::ofGate),
                        diagram.regions().stream().map(shape -> Selection.ofRegion(shape.name())),
                        diagram.annotations().stream().map(shape -> Selection.ofAnnotation(shape.index())))
                .flatMap(selections -> selections)
                .distinct()
                .toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        int present = all.indexOf(document.selection());
        int wanted = present < 0 && direction < 0 ? -1 : present + direction;
        Selection next = all.get(Math.floorMod(wanted, all.size()));
        document.select(next);
        return Optional.of(next);
    }

    /** A station's links come right after it, so that a route can be followed. */
    private Stream<Selection> withLinksOut(String station) {
        return Stream.concat(
                Stream.of(Selection.NONE.toggled(station)),
                canvas.diagram().arrows().stream()
                        .filter(arrow -> arrow.leg().routed()
                                && arrow.leg().link().from().equals(station))
                        .map(EditingMarks::selectionOf));
    }

    /** Selects the nearest station in a direction from the one that was picked last, alone or as one more, and returns it. */
    Optional<String> selectTowards(int dx, int dy, boolean adding) {
        Map<String, Rectangle2D> cards = canvas.diagram().cards();
        List<String> picked = document.selection().stations();
        Optional<String> next = picked.isEmpty()
                ? cards.keySet().stream().findFirst()
                : nearest(cards, requireNonNull(cards.get(picked.get(picked.size() - 1))), dx, dy);
        next.ifPresent(station -> document.select(Selection.ofStations(Stream.concat(
                        picked.stream().filter(other -> adding && !other.equals(station)), Stream.of(station))
                .toList())));
        return next;
    }

    private static Optional<String> nearest(Map<String, Rectangle2D> cards, Rectangle2D from, int dx, int dy) {
        Axis axis = dx == 0 ? Axis.DOWN : Axis.ACROSS;
        ToDoubleFunction<Rectangle2D> ahead = card -> (dx + dy) * (axis.middle(card) - axis.middle(from));
        return cards.entrySet().stream()
                .filter(card -> ahead.applyAsDouble(card.getValue()) > 0)
                .min(Comparator.comparingDouble(card -> ahead.applyAsDouble(card.getValue())
                        + WEIGHT_ASIDE
                                * Math.abs(axis.other().middle(card.getValue())
                                        - axis.other().middle(from))))
                .map(Map.Entry::getKey);
    }

    /** Moves what is selected, or bends it if it is a link. Tells whether there was such a thing. */
    boolean nudge(double dx, double dy) {
        List<String> stations = document.selection().stationsIn(document.model());
        Optional<Channel> channel = canvas.selectedChannel();
        Optional<Gate> gate = canvas.selectedGate();
        Optional<Integer> annotation = document.selection().annotation();
        if (!stations.isEmpty()) {
            document.edit("Move", model -> stepped(model, stations, dx, dy));
        } else if (channel.isPresent()) {
            new HandPlacing(document).nudge(channel.get(), dx, dy);
        } else if (gate.isPresent()) {
            document.edit("Move", model -> HandPlacing.moved(model, gate.get(), dx, dy));
        } else if (annotation.isPresent()) {
            document.edit("Move", model -> Annotations.moved(model, annotation.get(), dx, dy));
        } else {
            return false;
        }
        return true;
    }

    /** A step onto other cards goes on past them. */
    private static Model stepped(Model model, List<String> stations, double dx, double dy) {
        return IntStream.rangeClosed(1, MOST_STEPS_PAST_CARDS)
                .mapToObj(steps -> Placement.carried(model, stations, steps * dx, steps * dy))
                .filter(moved -> Room.areClear(moved, stations))
                .findFirst()
                .orElse(model);
    }

    /** Moves the bottom right corner of the selected note or frame. */
    void resize(double dx, double dy) {
        canvas.selectedAnnotation().ifPresent(shape -> {
            Position corner =
                    new Position(shape.box().getMaxX() + dx, shape.box().getMaxY() + dy);
            document.edit("Resize", model -> Annotations.resized(model, shape.index(), corner));
        });
    }

    /** Says in words what is selected, for those who can't see its mark. */
    String announcement() {
        Selection selection = document.selection();
        String part = selection
                .link()
                .map(link -> ": " + Links.describe(link))
                .or(() -> selection.gate().map(kind -> ": " + kind.name().toLowerCase(Locale.ROOT)))
                .orElse("");
        String name = selection
                .chain()
                .map(chain -> chain + part)
                .or(() -> selection.region().map(region -> "the region " + region))
                .or(() -> canvas.selectedAnnotation()
                        .map(shape -> (shape.isFrame() ? "the frame " : "the note ")
                                + Spelling.excerpt(String.join(" ", shape.lines()))))
                .orElseGet(() -> String.join(", ", selection.stations()));
        return "Selected " + name + ".";
    }
}

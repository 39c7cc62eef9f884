package org.qanvas.app.document;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.app.drawing.AnnotationShape;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.drawing.CardSizes;
import org.qanvas.app.drawing.Frames;
import org.qanvas.app.routing.Boxes;
import org.qanvas.model.Annotation;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;

/**
 * A model in which some stations have been given room.
 *
 * @param moved how many other stations made way
 */
public record Room(Model model, long moved) {
    /** Between cards in a row, a gap narrower than the first is widened to the second, which holds a label. */
    private static final double LEAST_GAP_IN_ROW = 50;

    private static final double GAP_IN_ROW = 100;
    private static final double LEAST_GAP_IN_COLUMN = 30;
    private static final double GAP_IN_COLUMN = 40;

    /** A link needs this much to pass between two cards. */
    private static final double LEAST_GAP = 19;

    private static final int FARTHEST_SHIFT_IN_GRID_STEPS = 25;

    /** What to tell the user; empty if nothing else moved. */
    public String sentence() {
        return moved == 0 ? "" : (moved == 1 ? "One station" : moved + " stations") + " moved to make room.";
    }

    /** Opens a gap for a station that was spliced into a link. All that lies beyond it moves along the link, so rows and columns stay straight. */
    public static Room inLink(Model given, String station, Routing.Link link) {
        Model model = AutoLayout.complete(given);
        Map<String, Rectangle2D> cards = CardSizes.wanted(model);
        Axis axis = direction(link, cards);
        Rectangle2D own = requireNonNull(cards.remove(station));
        double middle = axis.middle(own);
        List<Rectangle2D> inLine = cards.values().stream()
                .filter(card -> axis.other().gap(own, card) < LEAST_GAP)
                .toList();
        double ownShift = lack(
                axis,
                inLine.stream()
                        .filter(card -> axis.middle(card) < middle)
                        .mapToDouble(card -> axis.start(own) - axis.end(card)));
        double shift = lack(
                axis,
                inLine.stream()
                        .filter(card -> axis.middle(card) >= middle)
                        .mapToDouble(card -> axis.start(card) - axis.end(own) - ownShift));
        Station spliced = model.station(station).orElseThrow();
        Position place = axis.moved(requireNonNull(spliced.position()), ownShift);
        return of(model, withGap(model, axis, middle, shift).with(spliced.withPosition(place)), List.of(station));
    }

    /** The model with all that lies at or beyond a line moved on: stations, bends, gates, notes and frames. */
    private static Model withGap(Model model, Axis axis, double line, double width) {
        UnaryOperator<Position> move = place -> axis.of(place) >= line ? axis.moved(place, width) : place;
        Model moved = Bends.moved(Placement.placed(model, (name, place) -> move.apply(place)), move);
        return Annotations.changed(
                moved, all -> all.replaceAll(old -> axis.of(old.corner()) >= line ? axis.moved(old, width) : old));
    }

    private static Axis direction(Routing.Link link, Map<String, Rectangle2D> cards) {
        Rectangle2D from = cards.get(link.from());
        Rectangle2D to = cards.get(link.to());
        return from == null
                        || to == null
                        || Math.abs(to.getCenterX() - from.getCenterX())
                                >= Math.abs(to.getCenterY() - from.getCenterY())
                ? Axis.ACROSS
                : Axis.DOWN;
    }

    /** How far, in whole steps of the grid, the narrowest of some gaps must be widened. */
    private static double lack(Axis axis, DoubleStream gaps) {
        double gap = gaps.min().orElse(Double.POSITIVE_INFINITY);
        if (gap >= (axis == Axis.ACROSS ? LEAST_GAP_IN_ROW : LEAST_GAP_IN_COLUMN)) {
            return 0;
        }
        return onGrid((axis == Axis.ACROSS ? GAP_IN_ROW : GAP_IN_COLUMN) - gap);
    }

    private static double onGrid(double distance) {
        return AutoLayout.GRID * Math.ceil(distance / AutoLayout.GRID);
    }

    /** Gives copies a place. If they cover others, they go just below, and push down whatever is in their way. */
    public static Room forCopies(Model given, List<String> copies) {
        Model model = AutoLayout.complete(given);
        Map<String, Rectangle2D> cards = CardSizes.wanted(model);
        List<Rectangle2D> own =
                copies.stream().map(cards::remove).filter(Objects::nonNull).toList();
        if (isFree(own, boxesBesides(model, copies), 0, 0)) {
            return new Room(model, 0);
        }
        double down = onGrid(
                own.stream().reduce(Rectangle2D::createUnion).orElseThrow().getHeight() + GAP_IN_COLUMN);
        List<Rectangle2D> pushing =
                own.stream().map(card -> Boxes.moved(card, 0, down)).collect(Collectors.toCollection(ArrayList::new));
        Map<String, Double> shifts = new HashMap<>();
        cards.entrySet().stream()
                .sorted(Comparator.comparingDouble(card -> card.getValue().getY()))
                .forEach(card -> shifts.put(card.getKey(), pushDown(card.getValue(), pushing)));
        Model pushed = Placement.placed(
                Placement.moved(model, copies, 0, down),
                (name, place) -> Placement.moved(place, 0, shifts.getOrDefault(name, 0.0)));
        return of(
                model,
                Annotations.changed(
                        pushed,
                        all -> all.replaceAll(old ->
                                old.isFrame() ? old : Annotations.moved(old, 0, pushDown(Frames.box(old), pushing)))),
                copies);
    }

    /** How far a box must go down to clear those that push. If it must, it pushes too. */
    private static double pushDown(Rectangle2D box, List<Rectangle2D> pushing) {
        double shift = 0;
        while (!isFree(List.of(box), pushing, 0, shift)) {
            shift += AutoLayout.GRID;
        }
        if (shift > 0) {
            shift += AutoLayout.GRID;
            pushing.add(Boxes.moved(box, 0, shift));
        }
        return shift;
    }

    /** Frames grow, so that they still hold the stations that they held. */
    private static Room of(Model before, Model after, List<String> newcomers) {
        Map<String, Rectangle2D> cards = CardSizes.of(after);
        Set<Station> unmoved = new HashSet<>(before.stations());
        List<String> moved = after.stations().stream()
                .filter(station -> !unmoved.contains(station))
                .map(Station::name)
                .toList();
        Model framed = Annotations.changed(after, all -> {
            for (int i = 0; i < all.size(); i++) {
                Annotation frame = all.get(i);
                all.set(
                        i,
                        Frames.stationsIn(before, before.details().annotations().get(i)).stream()
                                .filter(moved::contains)
                                .map(cards::get)
                                .filter(Objects::nonNull)
                                .reduce(Rectangle2D::createUnion)
                                .map(held -> Frames.stretched(frame, held))
                                .orElse(frame));
            }
        });
        return new Room(
                framed,
                moved.stream().filter(station -> !newcomers.contains(station)).count());
    }

    /** The model with some stations moved together to the nearest place where they cover nothing. */
    public static Model settled(Model model, List<String> stations) {
        Position shift = shiftToSettle(model, stations);
        return Placement.carried(model, stations, shift.x(), shift.y());
    }

    /** How far some stations must move together to cover nothing. */
    public static Position shiftToSettle(Model model, List<String> stations) {
        return nearestFreeShift(cardsOf(model, stations), boxesBesides(model, stations));
    }

    /** Whether some stations leave room for a link between them and all else. */
    public static boolean areClear(Model model, List<String> stations) {
        return isFree(cardsOf(model, stations), boxesBesides(model, stations), 0, 0);
    }

    static List<Rectangle2D> cardsOf(Model model, List<String> stations) {
        return stations.stream()
                .map(CardSizes.of(AutoLayout.complete(model))::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Opens a row for the title of a frame round some cards, if another card stands there. All from those cards down moves. */
    static Room forTitle(Model given, Rectangle2D held) {
        Model model = AutoLayout.complete(given);
        Rectangle2D frame = Frames.box(Frames.around("", held));
        double shift = CardSizes.of(model).values().stream()
                .filter(card -> card.intersects(frame) && card.getMaxY() <= held.getY())
                .mapToDouble(card -> onGrid(card.getMaxY() + LEAST_GAP - frame.getY()))
                .max()
                .orElse(0);
        return of(model, withGap(model, Axis.DOWN, held.getY(), shift), List.of());
    }

    /** The shortest move on the grid that takes some boxes clear of others; none if there is no free place nearby. */
    static Position nearestFreeShift(List<Rectangle2D> boxes, List<Rectangle2D> others) {
        int reach = FARTHEST_SHIFT_IN_GRID_STEPS;
        return IntStream.rangeClosed(-reach, reach)
                .boxed()
                .flatMap(row -> IntStream.rangeClosed(-reach, reach)
                        .mapToObj(column -> new Position(column * AutoLayout.GRID, -row * AutoLayout.GRID)))
                .sorted(Comparator.comparingDouble(shift -> Math.hypot(shift.x(), shift.y())))
                .filter(shift -> isFree(boxes, others, shift.x(), shift.y()))
                .findFirst()
                .orElse(new Position(0, 0));
    }

    /** The notes, and the cards of all but some stations. */
    static List<Rectangle2D> boxesBesides(Model model, List<String> stations) {
        Map<String, Rectangle2D> cards = CardSizes.of(AutoLayout.complete(model));
        stations.forEach(cards::remove);
        return Stream.concat(
                        cards.values().stream(),
                        AnnotationShape.of(model).stream()
                                .filter(shape -> !shape.isFrame())
                                .map(AnnotationShape::box))
                .toList();
    }

    private static boolean isFree(List<Rectangle2D> boxes, List<Rectangle2D> others, double dx, double dy) {
        return boxes.stream()
                .map(box -> Boxes.grown(Boxes.moved(box, dx, dy), LEAST_GAP))
                .noneMatch(box -> others.stream().anyMatch(box::intersects));
    }
}

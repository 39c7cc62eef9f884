package org.qanvas.app.drawing;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.qanvas.app.routing.Boxes;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Station;

/** How large the stations' cards are: large enough for their names and traits, as far as their neighbours leave room. */
public final class CardSizes {
    static final Font NAME = Theme.font(13, true);
    static final Font COUNT = Theme.font(12, false);
    static final double PADDING = 10;

    /** Each line of the name after the first makes a card this much higher. */
    static final double EXTRA_LINE = 20;

    static final double TRAIT_LINE = 13;
    private static final double JUNCTION_WIDTH = 100;
    private static final double JUNCTION_HEIGHT = 60;
    /** Heights are multiples of this, so that the middle of each side lies on a track. */
    private static final double HEIGHT_STEP = 10;

    /** The cards behind the first of several copies show this much above it. */
    static final double STACK_HEIGHT = 10;

    /** Zoomed out, a name is set at least this large. Its longest word should still fit. */
    private static final Font ZOOMED_OUT_NAME = Theme.font(21, false);

    private static final double WIDEST_FOR_ONE_LINE = 160;
    private static final double WIDEST = 220;
    private static final int MOST_LINES = 3;
    private static final double WIDEST_COUNT = 96;
    private static final double GAP_BEFORE_COUNT = 5;

    /** A card grows only while a link can pass between it and its neighbours. */
    private static final double LEAST_GAP = 14;

    private CardSizes() {}

    /** The cards of stations that all have a position, in the model's order. */
    public static Map<String, Rectangle2D> of(Model model) {
        List<Station> stations = model.stations();
        ModelTraits traits = new ModelTraits(model);
        List<Rectangle2D> boxes =
                stations.stream().map(CardSizes::least).collect(Collectors.toCollection(ArrayList::new));
        Map<String, Rectangle2D> cards = new LinkedHashMap<>();
        for (int k = 0; k < boxes.size(); k++) {
            Station station = stations.get(k);
            boxes.set(k, grown(station, traits.of(station), boxes));
            cards.put(station.name(), boxes.get(k));
        }
        return cards;
    }

    /** The first of some ever smaller sizes that the other cards leave room for. */
    private static Rectangle2D grown(Station station, Traits traits, List<Rectangle2D> boxes) {
        Rectangle2D least = least(station);
        Rectangle2D wanted = wanted(station, traits);
        if (wanted.equals(least)) {
            return least;
        }
        double lowest = least.getHeight() + (isStacked(station) ? STACK_HEIGHT : 0);
        Stream<Rectangle2D> lower = DoubleStream.iterate(
                        wanted.getHeight() - HEIGHT_STEP, height -> height >= lowest, height -> height - HEIGHT_STEP)
                .filter(height -> height == lowest || !traits.all().isEmpty())
                .mapToObj(height -> box(station, wanted.getWidth(), height));
        return Stream.concat(Stream.of(wanted, sized(station, traits, least.getWidth())), lower)
                .filter(box -> hasRoom(box, least, boxes))
                .findFirst()
                .orElse(least);
    }

    /** The card of a station with a short name and no traits. */
    static Rectangle2D least(Station station) {
        return station.isJunction()
                ? box(station, JUNCTION_WIDTH, JUNCTION_HEIGHT)
                : box(station, Diagram.CARD_WIDTH, Diagram.CARD_HEIGHT);
    }

    private static Rectangle2D box(Station station, double width, double height) {
        Position centre = Objects.requireNonNullElse(station.position(), AutoLayout.FIRST_PLACE);
        return Pen.around(centre.x(), centre.y(), width, height);
    }

    private static boolean hasRoom(Rectangle2D box, Rectangle2D own, List<Rectangle2D> boxes) {
        Rectangle2D needed = Boxes.grown(box, LEAST_GAP);
        return boxes.stream().noneMatch(other -> needed.intersects(other) && !other.equals(own));
    }

    /** The cards as they are with all the room they want. A station that has no position is at the first place. */
    public static Map<String, Rectangle2D> wanted(Model model) {
        ModelTraits traits = new ModelTraits(model);
        Map<String, Rectangle2D> cards = new LinkedHashMap<>();
        model.stations().forEach(station -> cards.put(station.name(), wanted(station, traits.of(station))));
        return cards;
    }

    /** It wraps a long name, since drawings are wider than high. */
    private static Rectangle2D wanted(Station station, Traits traits) {
        double forTraits =
                Math.min(WIDEST, AutoLayout.GRID * Math.ceil((traits.width() + 2 * PADDING) / AutoLayout.GRID));
        double narrowest = Math.max(least(station).getWidth(), forTraits);
        for (int lines = 1; lines <= 2; lines++) {
            for (double width = narrowest;
                    width <= (lines == 1 ? Math.max(narrowest, WIDEST_FOR_ONE_LINE) : WIDEST);
                    width += AutoLayout.GRID) {
                if (TextLines.of(station.name(), NAME, roomForName(station, width), lines)
                                .isWhole()
                        && (width == WIDEST
                                || TextLines.of(station.name(), ZOOMED_OUT_NAME, width - PADDING, MOST_LINES)
                                        .isWhole())) {
                    return sized(station, traits, width);
                }
            }
        }
        return sized(station, traits, WIDEST);
    }

    private static Rectangle2D sized(Station station, Traits traits, double width) {
        int lines = TextLines.of(station.name(), NAME, roomForName(station, width), MOST_LINES)
                .lines()
                .size();
        return box(
                station,
                width,
                least(station).getHeight()
                        + EXTRA_LINE * Math.max(0, lines - 1)
                        + heightOf(traits.lines(width - 2 * PADDING).size())
                        + (isStacked(station) ? STACK_HEIGHT : 0));
    }

    /** How much higher some lines of traits make a card. */
    static double heightOf(int traitLines) {
        return HEIGHT_STEP * Math.ceil(TRAIT_LINE * traitLines / HEIGHT_STEP);
    }

    static double roomForName(Station station, double width) {
        String count = count(station);
        return width - 2 * PADDING - (count.isEmpty() ? 0 : GAP_BEFORE_COUNT + Theme.width(count, COUNT));
    }

    static boolean isStacked(Station station) {
        return station.details().copies() != null && !station.isJunction();
    }

    /** "×8" for eight servers, "3 × 8" for three copies of them, and nothing for one server. */
    static String count(Station station) {
        boolean severalServers = Symbol.hasSeveralServers(station);
        if (!isStacked(station)) {
            return severalServers ? Pen.fitted("×" + station.servers(), COUNT, WIDEST_COUNT) : "";
        }
        return Pen.fitted(
                station.details().copies() + " ×"
                        + (station.kind() == Station.Kind.DELAY
                                ? " ∞"
                                : " " + Objects.toString(station.servers(), "1")),
                COUNT,
                WIDEST_COUNT);
    }
}

package org.qanvas.app.drawing;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.app.routing.Boxes;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Station;

/** How large the stations' cards are: large enough for their names, as far as their neighbours leave room. */
public final class CardSizes {
    static final Font NAME = Theme.font(13, true);
    static final Font COUNT = Theme.font(12, false);
    static final double PADDING = 10;

    /** Each line of the name after the first makes a card this much higher. */
    static final double EXTRA_LINE = 20;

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
        List<Rectangle2D> boxes = stations.stream()
                .map(station -> Diagram.card(requireNonNull(station.position())))
                .collect(Collectors.toCollection(ArrayList::new));
        Map<String, Rectangle2D> cards = new LinkedHashMap<>();
        for (int k = 0; k < boxes.size(); k++) {
            Station station = stations.get(k);
            Position centre = requireNonNull(station.position());
            Rectangle2D least = boxes.get(k);
            Rectangle2D wanted = wanted(station, centre);
            if (!wanted.equals(least)) {
                Rectangle2D oneLine = Pen.around(
                        centre.x(),
                        centre.y(),
                        wanted.getWidth(),
                        least.getHeight() + (isStacked(station) ? STACK_HEIGHT : 0));
                boxes.set(
                        k,
                        Stream.of(wanted, sized(station, centre, least.getWidth()), oneLine)
                                .filter(box -> hasRoom(box, least, boxes))
                                .findFirst()
                                .orElse(least));
            }
            cards.put(station.name(), boxes.get(k));
        }
        return cards;
    }

    private static boolean hasRoom(Rectangle2D box, Rectangle2D own, List<Rectangle2D> boxes) {
        Rectangle2D needed = Boxes.grown(box, LEAST_GAP);
        return boxes.stream().noneMatch(other -> needed.intersects(other) && !other.equals(own));
    }

    /** The card of a station that has all the room it wants. It wraps a long name, since drawings are wider than high. */
    public static Rectangle2D wanted(Station station, Position centre) {
        for (int lines = 1; lines <= 2; lines++) {
            for (double width = Diagram.CARD_WIDTH;
                    width <= (lines == 1 ? WIDEST_FOR_ONE_LINE : WIDEST);
                    width += AutoLayout.GRID) {
                if (TextLines.of(station.name(), NAME, roomForName(station, width), lines)
                                .isWhole()
                        && (width == WIDEST
                                || TextLines.of(station.name(), ZOOMED_OUT_NAME, width - PADDING, MOST_LINES)
                                        .isWhole())) {
                    return sized(station, centre, width);
                }
            }
        }
        return sized(station, centre, WIDEST);
    }

    private static Rectangle2D sized(Station station, Position centre, double width) {
        int lines = TextLines.of(station.name(), NAME, roomForName(station, width), MOST_LINES)
                .lines()
                .size();
        double height =
                Diagram.CARD_HEIGHT + EXTRA_LINE * Math.max(0, lines - 1) + (isStacked(station) ? STACK_HEIGHT : 0);
        return Pen.around(centre.x(), centre.y(), width, height);
    }

    static double roomForName(Station station, double width) {
        String count = count(station);
        return width - 2 * PADDING - (count.isEmpty() ? 0 : GAP_BEFORE_COUNT + Theme.width(count, COUNT));
    }

    static boolean isStacked(Station station) {
        return station.details().copies() != null;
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

package org.qanvas.app.drawing;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Rectangle2D;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.qanvas.app.routing.Boxes;
import org.qanvas.edit.Renames;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.RouteDrawing;
import org.qanvas.model.Station;
import org.qanvas.network.Network;

/** Gives stations a place: in columns along the routes, or along a winding line if there are none. */
public final class AutoLayout {
    /** Stations snap to multiples of this many pixels. */
    public static final int GRID = 20;

    /** Where the first station goes, measured from the top left corner. */
    public static final Position FIRST_PLACE = new Position(120, 80);

    private static final int COLUMN_WIDTH = 240;
    private static final int ROW_HEIGHT = 120;

    /** A larger network would take ELK many seconds, and is laid along a winding line. */
    private static final int MOST_LINKS_IN_LAYERS = 600;

    /** So is one whose layers are higher than this, and several times higher than wide, as with dozens of groups at one facility. */
    private static final double HIGHEST_COLUMN = 1100;

    private static final double TALLEST_SHAPE = 2;

    private static final int FEWEST_COLUMNS_TO_SEARCH = 3;
    private static final int MOST_IN_ONE_ROW_IF_OPEN = 5;
    private static final int MOST_IN_ONE_ROW_IF_CLOSED = 3;
    private static final int MOST_IN_TWO_ROWS = 10;

    /** The shape of a winding line of more than two rows. */
    private static final double COLUMNS_PER_ROW = 1.2;

    /** The rows of a winding line lie a third further apart than the stations of a column. */
    private static final double WINDING_ROW_HEIGHT = 160;

    private static final double LARGEST_COORDINATE = 1e6;

    private AutoLayout() {}

    /** Places the stations that have no position. If that is all of them, it can take seconds. */
    public static Model complete(Model model) {
        if (model.stations().stream().allMatch(s -> s.position() != null)) {
            return model;
        }
        if (model.stations().stream().allMatch(s -> s.position() == null)) {
            return placed(model, Map.of());
        }
        Model result = model;
        for (Station station : model.stations()) {
            if (station.position() == null) {
                result = result.with(station.withPosition(freePlace(result, FIRST_PLACE)));
            }
        }
        return result;
    }

    /** Places all stations anew, which can take seconds. Frames keep their stations; bends and places of gates are dropped. */
    public static Model arrange(Model model) {
        if (model.stations().isEmpty()) {
            return model;
        }
        Model placed = placed(model, Frames.innermost(model));
        return Frames.following(
                model,
                placed.withChains(placed.chains().stream()
                        .map(chain -> chain.withDetails(chain.details().withDrawing(RouteDrawing.NONE)))
                        .toList()));
    }

    private static Model placed(Model model, Map<String, Integer> frames) {
        Map<String, Position> places = inLayers(model, frames).orElseGet(() -> winding(model));
        return model.withStations(model.stations().stream()
                .map(s -> s.withPosition(places.get(s.name())))
                .toList());
    }

    private static Optional<Map<String, Position>> inLayers(Model model, Map<String, Integer> frames) {
        FlowGraph graph = FlowGraph.of(model);
        boolean grouped = !frames.isEmpty() || !model.details().regions().isEmpty();
        boolean routed =
                model.chains().stream().anyMatch(chain -> !chain.routing().isEmpty());
        if ((!routed && !grouped) || graph.links().size() > MOST_LINKS_IN_LAYERS) {
            return Optional.empty();
        }
        Map<String, Rectangle2D> cards = LayeredLayout.cards(model, graph, frames);
        Rectangle2D all =
                cards.values().stream().reduce(Rectangle2D::createUnion).orElseThrow();
        boolean tooTall = !grouped && all.getHeight() > Math.max(HIGHEST_COLUMN, TALLEST_SHAPE * all.getWidth());
        return tooTall
                ? Optional.empty()
                : Optional.of(Columns.places(
                        cards, graph, !frames.isEmpty(), model.details().regions()));
    }

    /** The first place where a station touches no other. The search starts at the wanted place and goes row by row. */
    public static Position freePlace(Model model, Position wanted) {
        int columns =
                FEWEST_COLUMNS_TO_SEARCH + (int) Math.sqrt(model.stations().size()) / 2;
        return Stream.iterate(0, i -> i + 1)
                .map(i -> snapped(
                        wanted.x() + (double) COLUMN_WIDTH * (i % columns),
                        wanted.y() + (double) ROW_HEIGHT * Math.floorDiv(i, columns)))
                .filter(place -> isFree(model, place))
                .findFirst()
                .orElseThrow();
    }

    public static boolean isFree(Model model, Position place) {
        Rectangle2D needed = Boxes.grown(Diagram.card(place), GRID + 1);
        Map<String, Rectangle2D> cards = CardSizes.wanted(model);
        return model.stations().stream()
                        .noneMatch(station -> station.position() != null
                                && needed.intersects(requireNonNull(cards.get(station.name()))))
                && AnnotationShape.of(model).stream().noneMatch(shape -> needed.intersects(shape.textBox()));
    }

    public static Position snapped(double x, double y) {
        return new Position(snapped(x), snapped(y));
    }

    private static double snapped(double value) {
        double onGrid = Math.rint(value / GRID) * GRID;
        return bounded(onGrid);
    }

    /** The nearest coordinate that a model file can hold. */
    public static double bounded(double value) {
        // Adding zero turns −0 into 0, so that equal places are equal records.
        return Math.max(-LARGEST_COORDINATE, Math.min(LARGEST_COORDINATE, value)) + 0.0;
    }

    /** The stations in the order in which the chains visit them. Rows run left and right in turn, so that two of them close a loop. */
    private static Map<String, Position> winding(Model model) {
        Set<String> stations = new LinkedHashSet<>(Renames.names(model, Element.Type.STATION));
        List<String> order = Stream.concat(
                        model.chains().stream()
                                .flatMap(chain -> Stream.concat(
                                        Network.defaultReference(model, chain).filter(any -> !chain.isOpen()).stream(),
                                        chain.service().keySet().stream())),
                        stations.stream())
                .filter(stations::contains)
                .distinct()
                .toList();
        int columns = windingColumns(order.size(), model.chains().stream().allMatch(Chain::isOpen));
        Collection<Rectangle2D> sizes = CardSizes.wanted(model).values();
        double widest = sizes.stream().mapToDouble(Rectangle2D::getWidth).max().orElse(0);
        double highest =
                sizes.stream().mapToDouble(Rectangle2D::getHeight).max().orElse(0);
        double rowHeight = Math.max(WINDING_ROW_HEIGHT, highest + ROW_HEIGHT - Diagram.CARD_HEIGHT);
        double step = COLUMN_WIDTH + widest - Diagram.CARD_WIDTH;
        Map<String, Position> places = new HashMap<>();
        for (int i = 0; i < order.size(); i++) {
            int row = i / columns;
            int column = row % 2 == 0 ? i % columns : columns - 1 - i % columns;
            places.put(order.get(i), snapped(FIRST_PLACE.x() + step * column, FIRST_PLACE.y() + rowHeight * row));
        }
        return places;
    }

    private static int windingColumns(int stations, boolean open) {
        if (stations <= (open ? MOST_IN_ONE_ROW_IF_OPEN : MOST_IN_ONE_ROW_IF_CLOSED)) {
            return stations;
        }
        return stations <= MOST_IN_TWO_ROWS
                ? (stations + 1) / 2
                : (int) Math.ceil(Math.sqrt(COLUMNS_PER_ROW * stations));
    }
}

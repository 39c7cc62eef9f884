package org.qanvas.app.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.qanvas.edit.Renames;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Station;
import org.qanvas.network.Network;

/** Gives stations a place: in columns by their distance along the routes, or along a winding line if there are none. */
public final class AutoLayout {
    /** Stations snap to multiples of this many pixels. */
    public static final int GRID = 20;

    /** Where the first station goes, measured from the top left corner. */
    public static final Position FIRST_PLACE = new Position(120, 80);

    private static final int COLUMN_WIDTH = 240;
    private static final int ROW_HEIGHT = 120;

    /** A network with more layers than this, or more stations in a layer, is laid along a winding line. */
    private static final int MOST_COLUMNS = 8;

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

    /** Places the stations that have no position. */
    public static Model complete(Model model) {
        if (model.stations().stream().allMatch(s -> s.position() != null)) {
            return model;
        }
        if (model.stations().stream().allMatch(s -> s.position() == null)) {
            return arrange(model);
        }
        Model result = model;
        for (Station station : model.stations()) {
            if (station.position() == null) {
                result = result.with(station.withPosition(freePlace(result, FIRST_PLACE)));
            }
        }
        return result;
    }

    /** Places all stations anew. */
    public static Model arrange(Model model) {
        List<List<String>> layers = layers(model);
        boolean routed =
                model.chains().stream().anyMatch(chain -> !chain.routing().isEmpty());
        boolean compact =
                layers.size() <= MOST_COLUMNS && layers.stream().allMatch(layer -> layer.size() <= MOST_COLUMNS);
        Map<String, Position> places = routed && compact
                ? inColumns(layers)
                : winding(
                        layers.stream().flatMap(List::stream).toList(),
                        model.chains().stream().allMatch(Chain::isOpen));
        return model.withStations(model.stations().stream()
                .map(s -> s.withPosition(places.get(s.name())))
                .toList());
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
        return model.stations().stream()
                .map(Station::position)
                .filter(Objects::nonNull)
                .allMatch(other -> Math.abs(other.x() - place.x()) > Diagram.CARD_WIDTH + GRID
                        || Math.abs(other.y() - place.y()) > Diagram.CARD_HEIGHT + GRID);
    }

    public static Position snapped(double x, double y) {
        return new Position(snapped(x), snapped(y));
    }

    private static double snapped(double value) {
        double onGrid = Math.rint(value / GRID) * GRID;
        // Adding zero turns −0 into 0, so that equal places are equal records.
        return Math.max(-LARGEST_COORDINATE, Math.min(LARGEST_COORDINATE, onGrid)) + 0.0;
    }

    /** The stations by their distance from where the chains start, found by a breadth-first search along the routes. */
    private static List<List<String>> layers(Model model) {
        Map<String, Set<String>> next = new HashMap<>();
        Set<String> starts = new LinkedHashSet<>();
        for (Chain chain : model.chains()) {
            (chain.isOpen()
                            ? chain.routing().entry().keySet().stream()
                            : Network.defaultReference(model, chain).stream())
                    .forEach(starts::add);
            RouteArrow.of(chain)
                    .forEach(leg -> next.computeIfAbsent(leg.link().from(), from -> new LinkedHashSet<>())
                            .add(leg.link().to()));
        }
        Set<String> unplaced = new LinkedHashSet<>(Renames.names(model, Element.Type.STATION));
        starts.addAll(unplaced);
        List<List<String>> layers = new ArrayList<>();
        for (String start : starts) {
            List<String> layer = unplaced.remove(start) ? List.of(start) : List.of();
            while (!layer.isEmpty()) {
                layers.add(layer);
                layer = takeNext(layer, next, unplaced);
            }
        }
        return layers;
    }

    private static List<String> takeNext(List<String> layer, Map<String, Set<String>> next, Set<String> unplaced) {
        List<String> found = layer.stream()
                .flatMap(from -> next.getOrDefault(from, Set.of()).stream())
                .distinct()
                .filter(unplaced::contains)
                .toList();
        found.forEach(unplaced::remove);
        return found;
    }

    private static Map<String, Position> inColumns(List<List<String>> layers) {
        int tallest = layers.stream().mapToInt(List::size).max().orElse(0);
        Map<String, Position> places = new HashMap<>();
        for (int column = 0; column < layers.size(); column++) {
            List<String> layer = layers.get(column);
            for (int row = 0; row < layer.size(); row++) {
                places.put(layer.get(row), at(column, ROW_HEIGHT * (row + (tallest - layer.size()) / 2.0)));
            }
        }
        return places;
    }

    /** Rows run left and right in turn, so that two of them close a loop. */
    private static Map<String, Position> winding(List<String> order, boolean open) {
        int count = order.size();
        int columns = windingColumns(count, open);
        Map<String, Position> places = new HashMap<>();
        for (int i = 0; i < count; i++) {
            int row = i / columns;
            int column = row % 2 == 0 ? i % columns : columns - 1 - i % columns;
            places.put(order.get(i), at(column, WINDING_ROW_HEIGHT * row));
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

    private static Position at(int column, double belowFirst) {
        return snapped(FIRST_PLACE.x() + (double) COLUMN_WIDTH * column, FIRST_PLACE.y() + belowFirst);
    }
}

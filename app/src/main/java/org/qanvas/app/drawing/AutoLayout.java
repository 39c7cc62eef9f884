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
    public static final int GRID = 20;
    private static final int COLUMN = 240;
    private static final int ROW = 120;
    private static final int MOST_COLUMNS = 8;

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
            result = station.position() != null
                    ? result
                    : result.with(station.withPosition(freePlace(result, new Position(120, 80))));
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

    /** The first place, from one that is wanted on, where a station touches no other. */
    public static Position freePlace(Model model, Position wanted) {
        int columns = 3 + (int) Math.sqrt(model.stations().size()) / 2;
        return Stream.iterate(0, i -> i + 1)
                .map(i -> snapped(
                        wanted.x() + (double) COLUMN * (i % columns),
                        wanted.y() + (double) ROW * Math.floorDiv(i, columns)))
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
        return Math.max(-1e6, Math.min(1e6, Math.rint(value / GRID) * GRID)) + 0.0;
    }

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
            for (List<String> layer = unplaced.remove(start) ? List.of(start) : List.of();
                    !layer.isEmpty();
                    layer = takeNext(layer, next, unplaced)) {
                layers.add(layer);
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
                places.put(layer.get(row), at(column, row + (tallest - layer.size()) / 2.0));
            }
        }
        return places;
    }

    /** Rows run left and right in turn, so that two of them close a loop. */
    private static Map<String, Position> winding(List<String> order, boolean open) {
        int count = order.size();
        int columns = count <= (open ? 5 : 3)
                ? count
                : count <= 10 ? (count + 1) / 2 : (int) Math.ceil(Math.sqrt(1.2 * count));
        Map<String, Position> places = new HashMap<>();
        for (int i = 0; i < count; i++) {
            int row = i / columns;
            places.put(order.get(i), at(row % 2 == 0 ? i % columns : columns - 1 - i % columns, row * 4 / 3.0));
        }
        return places;
    }

    private static Position at(int column, double row) {
        return snapped(120 + (double) COLUMN * column, 80 + ROW * row);
    }
}

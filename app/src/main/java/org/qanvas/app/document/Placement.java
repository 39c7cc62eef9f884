package org.qanvas.app.document;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.edit.Renames;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Station;

/** Moves stations on the canvas's grid. */
public final class Placement {
    /** A copy that still covers a station after this many moves is left where it is. */
    private static final int MOST_MOVES = 200;

    private Placement() {}

    public static Model moved(Model model, Collection<String> stations, double dx, double dy) {
        return model.withStations(model.stations().stream()
                .map(station -> stations.contains(station.name()) ? moved(station, dx, dy) : station)
                .toList());
    }

    private static Station moved(Station station, double dx, double dy) {
        Position old = station.position();
        return old == null ? station : station.withPosition(AutoLayout.snapped(old.x() + dx, old.y() + dy));
    }

    /** A copy, moved down as a whole until it covers none of a model's stations. */
    static Model clearOf(Model model, Model copy) {
        Model placed = AutoLayout.complete(copy);
        List<String> names = Renames.names(placed, Element.Type.STATION);
        for (int move = 0; move < MOST_MOVES && covers(placed, model); move++) {
            placed = moved(placed, names, 0, 2 * AutoLayout.GRID);
        }
        return placed;
    }

    private static boolean covers(Model copy, Model model) {
        return copy.stations().stream()
                .anyMatch(station -> !AutoLayout.isFree(model, requireNonNull(station.position())));
    }
}

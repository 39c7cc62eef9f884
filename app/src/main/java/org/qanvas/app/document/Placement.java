package org.qanvas.app.document;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.model.Model;
import org.qanvas.model.Position;

/** Moves stations on the canvas. */
public final class Placement {
    private Placement() {}

    /** Moves some stations, and the bends between them. */
    public static Model moved(Model model, Collection<String> stations, double dx, double dy) {
        Set<String> moving = new HashSet<>(stations);
        UnaryOperator<Position> move = place -> moved(place, dx, dy);
        return Bends.following(
                placed(model, (station, place) -> moving.contains(station) ? move.apply(place) : place), moving, move);
    }

    public static Position moved(Position place, double dx, double dy) {
        return new Position(AutoLayout.bounded(place.x() + dx), AutoLayout.bounded(place.y() + dy));
    }

    /** The model with each station that has a place at the one that a function gives for its name and place. */
    static Model placed(Model model, BiFunction<String, Position, Position> places) {
        return model.withStations(model.stations().stream()
                .map(station -> {
                    Position old = station.position();
                    return old == null ? station : station.withPosition(places.apply(station.name(), old));
                })
                .toList());
    }
}

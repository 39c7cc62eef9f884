package org.qanvas.app.document;

import java.awt.geom.Rectangle2D;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.drawing.Frames;
import org.qanvas.model.Annotation;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Station;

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

    /** Moves stations as a user does. A frame goes along if it holds several and all of them move, and all notes if the whole model does. */
    public static Model carried(Model model, Collection<String> stations, double dx, double dy) {
        boolean whole =
                stations.size() > 1 && stations.size() == model.stations().size();
        List<Rectangle2D> frames = model.details().annotations().stream()
                .filter(frame -> {
                    List<String> held = Frames.stationsIn(model, frame);
                    return held.size() > 1 && stations.containsAll(held);
                })
                .map(Frames::box)
                .toList();
        Predicate<Annotation> goes = own -> whole || frames.stream().anyMatch(frame -> frame.contains(Frames.box(own)));
        return Annotations.changed(
                moved(model, stations, dx, dy),
                all -> all.replaceAll(own -> goes.test(own) ? Annotations.moved(own, dx, dy) : own));
    }

    /** A model with the places and bends that its stations and chains have in another. The stations that only it has find room. */
    static Model drawnLike(Model drawn, Model model) {
        Model result = placed(
                        model,
                        (name, own) ->
                                drawn.station(name).map(Station::position).orElse(own))
                .withChains(model.chains().stream()
                        .map(chain -> drawn.chain(chain.name())
                                .map(other -> chain.withDetails(chain.details()
                                        .withDrawing(other.details().drawing())))
                                .orElse(chain))
                        .toList());
        for (Station station : model.stations()) {
            result = drawn.station(station.name()).isPresent() ? result : Room.settled(result, List.of(station.name()));
        }
        return result;
    }
}

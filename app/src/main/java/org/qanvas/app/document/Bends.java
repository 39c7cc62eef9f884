package org.qanvas.app.document;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.drawing.Channel;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.Gate;
import org.qanvas.edit.Links;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.RouteDrawing;
import org.qanvas.model.Routing;

/** Edits the parts of routes that are placed by hand: bends, sources and sinks. */
public final class Bends {
    private Bends() {}

    /** The model with all links of a channel bent through some points; none straightens them. */
    public static Model with(Model model, Channel channel, List<Position> points) {
        Model result = model;
        for (Diagram.Arrow arrow : channel.arrows()) {
            result = changed(result, arrow.leg().chain(), old -> {
                Map<Routing.Link, List<Position>> bends = new LinkedHashMap<>(old.bends());
                bends.put(arrow.leg().link(), points);
                return new RouteDrawing(old.source(), old.sink(), bends);
            });
        }
        return result;
    }

    /** The model with a gate at a place, or with null wherever it fits. */
    public static Model withGate(Model model, Gate gate, @Nullable Position place) {
        return changed(
                model,
                gate.chain(),
                old -> gate.source()
                        ? new RouteDrawing(place, old.sink(), old.bends())
                        : new RouteDrawing(old.source(), place, old.bends()));
    }

    public static boolean anyIn(Model model) {
        return model.chains().stream()
                .anyMatch(chain -> !chain.details().drawing().equals(RouteDrawing.NONE));
    }

    /** The model without the bends of links that are gone, which would come back with a new link between the same stations. */
    static Model withoutLost(Model model) {
        return changedAll(model, (chain, old) -> {
            Map<Routing.Link, List<Position>> bends = new LinkedHashMap<>(old.bends());
            bends.keySet()
                    .removeIf(link -> link.to().equals(Routing.OUTSIDE)
                            ? !chain.service().containsKey(link.from())
                            : !Links.has(chain, link));
            return new RouteDrawing(old.source(), old.sink(), bends);
        });
    }

    /** Moves the bends between some stations, and the gates of chains that visit no others. */
    static Model following(Model model, Collection<String> stations, UnaryOperator<Position> move) {
        return changedAll(model, (chain, old) -> {
            boolean whole = stations.containsAll(chain.service().keySet());
            return moved(
                    old,
                    whole ? move : UnaryOperator.identity(),
                    link -> whole || (stations.contains(link.from()) && stations.contains(link.to())),
                    move);
        });
    }

    /** Moves every bend and gate. */
    static Model moved(Model model, UnaryOperator<Position> move) {
        return changedAll(model, (chain, old) -> moved(old, move, link -> true, move));
    }

    private static RouteDrawing moved(
            RouteDrawing old,
            UnaryOperator<Position> moveGate,
            Predicate<Routing.Link> moves,
            UnaryOperator<Position> move) {
        Map<Routing.Link, List<Position>> bends = new LinkedHashMap<>(old.bends());
        bends.replaceAll(
                (link, points) -> moves.test(link) ? points.stream().map(move).toList() : points);
        Position source = old.source();
        Position sink = old.sink();
        return new RouteDrawing(
                source == null ? null : moveGate.apply(source), sink == null ? null : moveGate.apply(sink), bends);
    }

    private static Model changed(Model model, String name, UnaryOperator<RouteDrawing> change) {
        return model.chain(name)
                .map(chain ->
                        model.with(drawn(chain, change.apply(chain.details().drawing()))))
                .orElse(model);
    }

    private static Model changedAll(Model model, BiFunction<Chain, RouteDrawing, RouteDrawing> change) {
        return anyIn(model)
                ? model.withChains(model.chains().stream()
                        .map(chain ->
                                drawn(chain, change.apply(chain, chain.details().drawing())))
                        .toList())
                : model;
    }

    private static Chain drawn(Chain chain, RouteDrawing drawing) {
        return chain.withDetails(chain.details().withDrawing(drawing));
    }
}

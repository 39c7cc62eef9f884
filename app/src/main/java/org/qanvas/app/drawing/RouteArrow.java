package org.qanvas.app.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.edit.Links;
import org.qanvas.model.Chain;
import org.qanvas.model.Dispatch;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.util.Numbers;

/**
 * One arrow of a chain's route. An end that is {@link Routing#OUTSIDE} is the chain's source or sink.
 *
 * @param label its probability, tasks, rule or visits; empty for 1
 * @param changes such as "25 % become buy", if this is the chain's only way on from a station where its jobs change
 */
public record RouteArrow(String chain, Routing.Link link, Kind kind, String label, List<String> changes) {
    /** Probabilities that lack less than this to 1 do so by rounding, and send no jobs to the sink. */
    private static final double ROUNDING = 1e-12;

    /** What decides how many jobs take an arrow. */
    public enum Kind {
        CHANCE,
        TASKS,
        ROUND_ROBIN,
        SHORTEST_QUEUE,
        VISITS
    }

    /** Whether it is a link of the routing, and not a part of the dashed loop of a chain given by visits. */
    public boolean routed() {
        return kind != Kind.VISITS;
    }

    /** The dashed loop of a chain that is given by visits, through some of its stations in turn. */
    static List<RouteArrow> loop(Chain chain, List<String> stations) {
        List<String> stops = Stream.concat(
                        chain.isOpen() ? Stream.of(Routing.OUTSIDE) : Stream.empty(), stations.stream())
                .toList();
        return IntStream.range(0, stations.isEmpty() ? 0 : stops.size())
                .mapToObj(i -> {
                    String to = stops.get((i + 1) % stops.size());
                    String visits = label(chain.visits().getOrDefault(to, Quantity.of(1)));
                    return new RouteArrow(
                            chain.name(),
                            new Routing.Link(stops.get(i), to),
                            Kind.VISITS,
                            visits.isEmpty() ? "" : "× " + visits,
                            List.of());
                })
                .toList();
    }

    /** The links of a chain that has a routing, those to its sink included. */
    static List<RouteArrow> links(Chain chain, JunctionRoutes junctions) {
        List<RouteArrow> legs = new ArrayList<>();
        Links.of(chain).forEach(link -> legs.add(of(chain, link, junctions.isFork(link.from()))));
        chain.service().keySet().stream()
                .filter(station -> !junctions.isFork(station)
                        || chain.routing().row(station).isEmpty())
                .forEach(station -> toSink(chain, station).ifPresent(legs::add));
        return legs;
    }

    private static RouteArrow of(Chain chain, Routing.Link link, boolean fromFork) {
        Map<String, Quantity> row = chain.routing().row(link.from());
        String label = label(requireNonNull(row.get(link.to())));
        List<String> changes = showsChange(chain, link.from()) ? Notation.changes(chain, link.from()) : List.of();
        Dispatch rule = chain.details().dispatch().get(link.from());
        if (fromFork) {
            return new RouteArrow(chain.name(), link, Kind.TASKS, label.isEmpty() ? "" : "×" + label, changes);
        }
        if (rule == null || row.size() == 1) {
            return new RouteArrow(chain.name(), link, Kind.CHANCE, label, changes);
        }
        return new RouteArrow(
                chain.name(),
                link,
                rule == Dispatch.ROUND_ROBIN ? Kind.ROUND_ROBIN : Kind.SHORTEST_QUEUE,
                Notation.ruleOnLink(rule),
                changes);
    }

    /** Whether a link tells how jobs change their chain at a station. Among several it would seem to hold for one, so there the card tells. */
    static boolean showsChange(Chain chain, String station) {
        return chain.details().becomes().containsKey(station)
                && chain.routing().row(station).size() == 1
                && toSink(chain, station).isEmpty();
    }

    /** What a station's probabilities lack to 1 leaves the network, unless all jobs change their chain first. */
    private static Optional<RouteArrow> toSink(Chain chain, String station) {
        double rest = restOf(chain.routing().row(station));
        if (!chain.isOpen()
                || rest < ROUNDING
                || restOf(chain.details().becomes().getOrDefault(station, Map.of())) < ROUNDING) {
            return Optional.empty();
        }
        String label = Double.isNaN(rest) ? "the rest" : label(Quantity.of(rest));
        return Optional.of(new RouteArrow(
                chain.name(), new Routing.Link(station, Routing.OUTSIDE), Kind.CHANCE, label, List.of()));
    }

    /** NaN if a probability is a formula, whose value is unknown here. */
    private static double restOf(Map<String, Quantity> probabilities) {
        return 1
                - probabilities.values().stream()
                        .mapToDouble(p -> p.number().orElse(Double.NaN))
                        .sum();
    }

    /** A formula as it is written, a number rounded, and nothing for 1. */
    private static String label(Quantity quantity) {
        OptionalDouble number = quantity.number();
        if (number.isEmpty()) {
            return quantity.text();
        }
        double value = number.getAsDouble();
        return value == 1 ? "" : Numbers.rounded(value, Notation.digitsOf(value));
    }
}

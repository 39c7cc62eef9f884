package org.qanvas.app.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.edit.Links;
import org.qanvas.model.Chain;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.util.Numbers;

/**
 * One arrow of a chain's route. An end that is {@link Routing#OUTSIDE} is the chain's source or sink.
 *
 * @param routed whether it is a link of the routing, and not a part of the dashed loop of a chain given by visits
 */
public record RouteArrow(String chain, Routing.Link link, boolean routed, String label) {
    /** Probabilities that lack less than this to 1 do so by rounding, and send no jobs to the sink. */
    private static final double ROUNDING = 1e-12;

    private static final int DIGITS = 3;

    /** A probability above this gets more digits, so that it doesn't read as 1. */
    private static final double NEARLY_CERTAIN = 0.99;

    private static final int DIGITS_IF_NEARLY_CERTAIN = 9;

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
                            false,
                            visits.isEmpty() ? "" : "× " + visits);
                })
                .toList();
    }

    /** The links of a chain that has a routing, those to its sink included. */
    static List<RouteArrow> links(Chain chain) {
        List<RouteArrow> legs = new ArrayList<>();
        for (Routing.Link link : Links.of(chain)) {
            Quantity probability =
                    requireNonNull(chain.routing().row(link.from()).get(link.to()));
            legs.add(new RouteArrow(chain.name(), link, true, label(probability)));
        }
        if (chain.isOpen()) {
            chain.service().keySet().forEach(station -> toSink(chain, station).ifPresent(legs::add));
        }
        return legs;
    }

    /** What a station's probabilities lack to 1 leaves the network. If one is a formula, that share is unknown here. */
    private static Optional<RouteArrow> toSink(Chain chain, String station) {
        double staying = chain.routing().row(station).values().stream()
                .mapToDouble(p -> p.number().orElse(Double.NaN))
                .sum();
        double rest = 1 - staying;
        if (rest < ROUNDING) {
            return Optional.empty();
        }
        String label = Double.isNaN(rest) ? "the rest" : label(Quantity.of(rest));
        return Optional.of(new RouteArrow(chain.name(), new Routing.Link(station, Routing.OUTSIDE), true, label));
    }

    /** A formula as it is written, a number rounded, and nothing for 1. */
    private static String label(Quantity quantity) {
        OptionalDouble number = quantity.number();
        if (number.isEmpty()) {
            return quantity.text();
        }
        double value = number.getAsDouble();
        if (value == 1) {
            return "";
        }
        return Numbers.rounded(value, value > NEARLY_CERTAIN && value < 1 ? DIGITS_IF_NEARLY_CERTAIN : DIGITS);
    }
}

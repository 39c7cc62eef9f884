package org.qanvas.app.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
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
    static List<RouteArrow> of(Chain chain) {
        return chain.routing().isEmpty() ? loop(chain) : links(chain);
    }

    private static List<RouteArrow> loop(Chain chain) {
        List<String> stops = Stream.concat(
                        chain.isOpen() ? Stream.of(Routing.OUTSIDE) : Stream.empty(), chain.service().keySet().stream())
                .toList();
        return IntStream.range(0, chain.service().isEmpty() ? 0 : stops.size())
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

    private static List<RouteArrow> links(Chain chain) {
        List<RouteArrow> legs = new ArrayList<>();
        Links.of(chain)
                .forEach(link -> legs.add(new RouteArrow(
                        chain.name(),
                        link,
                        true,
                        label(requireNonNull(chain.routing().row(link.from()).get(link.to()))))));
        for (String station : chain.isOpen() ? chain.service().keySet() : Set.<String>of()) {
            double rest = 1
                    - chain.routing().row(station).values().stream()
                            .mapToDouble(p -> p.number().orElse(Double.NaN))
                            .sum();
            if (!(rest < 1e-12)) {
                legs.add(new RouteArrow(
                        chain.name(),
                        new Routing.Link(station, Routing.OUTSIDE),
                        true,
                        Double.isNaN(rest) ? "the rest" : label(Quantity.of(rest))));
            }
        }
        return legs;
    }

    private static String label(Quantity quantity) {
        OptionalDouble number = quantity.number();
        return number.isEmpty()
                ? quantity.text()
                : number.getAsDouble() == 1
                        ? ""
                        : Numbers.rounded(
                                number.getAsDouble(), number.getAsDouble() > 0.99 && number.getAsDouble() < 1 ? 9 : 3);
    }
}

package org.qanvas.app.drawing;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.network.Parameters;

/** The jobs per unit of time on each link: the chain's throughput at the link's start, times the link's probability. */
final class LinkFlows {
    private final Map<String, Map<Routing.Link, Double>> byChain = new HashMap<>();
    private final double largest;

    LinkFlows(DiagramResults results) {
        Parameters parameters = new Parameters(results.solved());
        results.solved().chains().stream()
                .filter(chain -> !chain.routing().isEmpty())
                .forEach(chain -> byChain.put(chain.name(), flows(chain, results, parameters)));
        largest = byChain.values().stream()
                .flatMap(flows -> flows.values().stream())
                .reduce(0.0, Math::max);
    }

    private static Map<Routing.Link, Double> flows(Chain chain, DiagramResults results, Parameters parameters) {
        ToDoubleFunction<Quantity> value =
                quantity -> parameters.value(quantity, Element.chain(chain.name()), "A number of its route");
        Map<String, Double> leaving = new HashMap<>();
        results.stations()
                .forEach(
                        (station, result) -> Optional.ofNullable(result.chains().get(chain.name()))
                                .ifPresent(visit -> leaving.put(station, visit.throughput())));
        Optional.ofNullable(chain.arrivalRate())
                .ifPresent(rate -> leaving.put(Routing.OUTSIDE, value.applyAsDouble(rate)));
        Map<Routing.Link, Double> flows = new HashMap<>();
        leaving.forEach((from, throughput) -> {
            Map<String, Quantity> row = chain.routing().row(from);
            row.forEach((to, probability) ->
                    flows.put(new Routing.Link(from, to), throughput * value.applyAsDouble(probability)));
            double rest = 1 - row.values().stream().mapToDouble(value).sum();
            flows.put(new Routing.Link(from, Routing.OUTSIDE), chain.isOpen() ? throughput * Math.max(0, rest) : 0);
        });
        return flows;
    }

    double largest() {
        return largest;
    }

    /** 0 for a link that the results don't know. */
    double of(RouteArrow leg) {
        return byChain.getOrDefault(leg.chain(), Map.of()).getOrDefault(leg.link(), 0.0);
    }
}

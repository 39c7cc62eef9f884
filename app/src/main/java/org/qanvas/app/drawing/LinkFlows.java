package org.qanvas.app.drawing;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.qanvas.edit.Links;
import org.qanvas.model.Chain;
import org.qanvas.model.Dispatch;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.model.WhenFull;
import org.qanvas.network.Parameters;
import org.qanvas.solution.Figure;
import org.qanvas.solution.VisitResult;

/**
 * The jobs or tasks per unit of time on each link: those that leave its start as its chain, times the link's share. They include the
 * ones that are lost at its end.
 */
final class LinkFlows {
    private final DiagramResults results;
    private final Parameters parameters;
    /** NaN stands for a flow that the results don't tell. */
    private final Map<String, Map<Routing.Link, Double>> byChain = new HashMap<>();

    private final double largest;

    LinkFlows(DiagramResults results) {
        this.results = results;
        parameters = new Parameters(results.solved());
        results.solved().chains().stream()
                .filter(chain -> !chain.routing().isEmpty() || Gate.isOnlySwitchedInto(results.solved(), chain))
                .forEach(chain -> byChain.put(chain.name(), flows(chain)));
        largest = all().filter(Double::isFinite).reduce(0, Math::max);
    }

    private DoubleStream all() {
        return byChain.values().stream()
                .flatMap(flows -> flows.values().stream())
                .mapToDouble(flow -> flow);
    }

    private Map<Routing.Link, Double> flows(Chain chain) {
        Map<Routing.Link, Double> flows = new HashMap<>();
        leaving(chain).forEach((from, jobs) -> {
            Map<String, Quantity> row = chain.routing().row(from);
            double staying = sum(chain, row);
            Dispatch rule = row.size() > 1 ? chain.details().dispatch().get(from) : null;
            row.forEach((to, share) -> flows.put(
                    new Routing.Link(from, to),
                    rule == null
                            ? jobs * value(chain, share)
                            : rule == Dispatch.ROUND_ROBIN ? jobs * staying / row.size() : arriving(chain, to)));
            flows.put(new Routing.Link(from, Routing.OUTSIDE), chain.isOpen() ? jobs * Math.max(0, 1 - staying) : 0);
        });
        return flows;
    }

    /** By station, the jobs that go on as a chain, once they have changed to it or from it. */
    private Map<String, Double> leaving(Chain chain) {
        Map<String, Double> leaving = new HashMap<>();
        chain.service()
                .keySet()
                .forEach(station -> leaving.put(
                        station,
                        served(chain, station)
                                * (1 - sum(chain, chain.details().becomes().getOrDefault(station, Map.of())))));
        for (Chain other : results.solved().chains()) {
            other.details()
                    .becomes()
                    .forEach((station, row) -> Optional.ofNullable(row.get(chain.name()))
                            .ifPresent(share ->
                                    leaving.merge(station, served(other, station) * value(other, share), Double::sum)));
        }
        Optional.ofNullable(chain.arrivalRate()).ifPresent(rate -> leaving.put(Routing.OUTSIDE, value(chain, rate)));
        return leaving;
    }

    /** All of a chain's jobs that come to a station, if only one link brings them, and none vanishes at a join or before a region. */
    private double arriving(Chain chain, String station) {
        Model model = results.solved();
        boolean isTold = Links.of(chain).stream()
                                .filter(link -> link.to().equals(station))
                                .count()
                        == 1
                && model.station(station).filter(Station::isJunction).isEmpty()
                && model.details().regions().stream()
                        .noneMatch(region -> region.whenFull() == WhenFull.DROP
                                && region.stations().contains(station));
        return isTold
                ? served(chain, station)
                        + Stream.of(Figure.DROP_RATE, Figure.ABANDON_RATE)
                                .mapToDouble(field -> results.details()
                                        .figures()
                                        .getOrDefault(Figure.ofVisit(station, chain.name(), field), 0.0))
                                .sum()
                : Double.NaN;
    }

    private double served(Chain chain, String station) {
        return Optional.ofNullable(results.stations().get(station))
                .map(result -> result.chains().get(chain.name()))
                .map(VisitResult::throughput)
                .orElse(0.0);
    }

    private double sum(Chain chain, Map<String, Quantity> row) {
        return row.values().stream().mapToDouble(share -> value(chain, share)).sum();
    }

    private double value(Chain chain, Quantity quantity) {
        return parameters.value(quantity, Element.chain(chain.name()), "A number of its route");
    }

    double largest() {
        return largest;
    }

    boolean lacksSome() {
        return all().anyMatch(Double::isNaN);
    }

    /** 0 for a link that the results don't know. */
    double of(RouteArrow leg) {
        double flow = byChain.getOrDefault(leg.chain(), Map.of()).getOrDefault(leg.link(), 0.0);
        return Double.isNaN(flow) ? 0 : flow;
    }
}

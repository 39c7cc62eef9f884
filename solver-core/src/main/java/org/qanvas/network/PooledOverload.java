package org.qanvas.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qanvas.model.Cause;
import org.qanvas.model.Dispatch;
import org.qanvas.model.Element;
import org.qanvas.model.Problem;
import org.qanvas.util.Numbers;

/** Finds a shortest-queue dispatch that gets more jobs than all its stations together could serve, even with no other work. */
final class PooledOverload {
    private PooledOverload() {}

    static List<Problem> problems(Network network, Offers offers) {
        List<Problem> problems = new ArrayList<>();
        for (int r = 0; r < network.chains().size(); r++) {
            for (Map.Entry<Integer, Dispatch> dispatch :
                    network.rules().chains().get(r).dispatch().entrySet()) {
                RouteStop stop = new RouteStop(r, dispatch.getKey());
                if (dispatch.getValue() == Dispatch.SHORTEST_QUEUE && offers.isSure(stop)) {
                    problem(network, offers, stop).ifPresent(problems::add);
                }
            }
        }
        return problems;
    }

    private static Optional<Problem> problem(Network network, Offers offers, RouteStop from) {
        Workload chain = network.chains().get(from.chain());
        Map<RouteStop, Double> links = new LinkedHashMap<>(chain.family().linksFrom(from));
        links.keySet().removeIf(to -> to.isOutside() || to.chain() != from.chain());
        double flow = chain.openFlow(from.station())
                * links.values().stream().mapToDouble(p -> p).sum();
        double most = links.keySet().stream()
                .mapToDouble(to -> mostServed(network, offers, to))
                .sum();
        if (Overload.isStable(flow, most)) {
            return Optional.empty();
        }
        return Optional.of(Problem.of(
                Cause.OVERLOAD,
                Element.station(network.stationName(from.station())),
                "The stations that it chooses among are overloaded: it sends them " + Numbers.brief(flow) + " jobs of '"
                        + chain.name()
                        + "' per unit of time, and together they can serve " + Numbers.brief(most)
                        + ". Lower the arrival rate, make them faster, or add another.",
                links.keySet().stream()
                        .map(to -> Element.station(network.stationName(to.station())))
                        .toArray(Element[]::new)));
    }

    /** The most jobs that a stop can take per unit of time. A table that still changes at its end gives no bound. */
    private static double mostServed(Network network, Offers offers, RouteStop stop) {
        RateCurve rate = network.rates().get(stop.station());
        boolean unbounded = rate.level() >= StationEvaluator.LONG_TABLE || offers.mayLoseJobs(stop);
        return unbounded
                ? Double.POSITIVE_INFINITY
                : rate.peak()
                        * network.copies(stop.station())
                        / network.chains().get(stop.chain()).service()[stop.station()];
    }
}

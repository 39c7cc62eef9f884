package org.qanvas.dynamics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.qanvas.network.Network;
import org.qanvas.network.Workload;

/**
 * Links a chain that is given by visits alone. It passes its stations in the order of its service times, each a geometric
 * number of times with the mean of its visits; with a mean below 1, once with that probability.
 */
final class VisitOrder {
    private final Stops stops;
    private final int chain;
    private final Workload workload;
    private final List<Integer> order;

    VisitOrder(Stops stops, int chain) {
        this.stops = stops;
        this.chain = chain;
        Network network = stops.network();
        workload = network.chains().get(chain);
        order = network.model().chains().get(chain).service().keySet().stream()
                .map(network::stationIndex)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    void link() {
        if (workload.open()) {
            stops.source(chain).linkTo(linkBackFrom(order, stops.exit(chain)));
            return;
        }
        int reference = workload.reference();
        Collections.rotate(order, order.size() - 1 - order.indexOf(reference));
        Stop last = stops.visit(reference, chain);
        if (workload.visits()[reference] == 1) {
            last.endsCycle = true;
            last.linkTo(linkBackFrom(order.subList(0, order.size() - 1), last));
        } else {
            Stop lap = stops.add(Stop.Kind.LAP, Stop.NO_STATION, chain);
            lap.endsCycle = true;
            lap.linkTo(linkBackFrom(order, lap));
            last = workload.visits()[reference] > 0 ? last : lap;
        }
        stops.source(chain).linkTo(last);
    }

    /** Links some stations, from the last to the first, and returns the stop at which they begin. */
    private Stop linkBackFrom(List<Integer> stations, Stop end) {
        Stop next = end;
        for (int i = stations.size() - 1; i >= 0; i--) {
            Stop visit = stops.visit(stations.get(i), chain);
            double times = workload.visits()[visit.station];
            branch(visit, visit, Math.max(0, 1 - 1 / times), next);
            if (times >= 1) {
                next = visit;
            } else if (times > 0) {
                Stop bypass = stops.add(Stop.Kind.BYPASS, visit.station, chain);
                branch(bypass, visit, times, next);
                next = bypass;
            }
        }
        return next;
    }

    private static void branch(Stop from, Stop first, double probability, Stop otherwise) {
        Map<Stop, Double> weights = new LinkedHashMap<>();
        weights.put(first, probability);
        weights.put(otherwise, 1 - probability);
        from.link(weights);
    }
}

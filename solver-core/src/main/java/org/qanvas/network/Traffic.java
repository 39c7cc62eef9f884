package org.qanvas.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.qanvas.numeric.MarkovChains;

/** Walks and solves a graph of routes. */
public final class Traffic {
    private Traffic() {}

    /** The starts and all that they lead to, the nearest first. */
    public static <T> Set<T> closure(Collection<T> starts, Function<T, ? extends Collection<T>> neighbours) {
        Set<T> seen = new LinkedHashSet<>(starts);
        Deque<T> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            for (T next : neighbours.apply(open.remove())) {
                if (seen.add(next)) {
                    open.add(next);
                }
            }
        }
        return seen;
    }

    /** The visits between two passages through {@code start}, from v = v·P. Cost n³/3, less when sparse. */
    static Map<RouteStop, Double> perCycle(RouteStop start, Function<RouteStop, Map<RouteStop, Double>> rows) {
        List<RouteStop> reached =
                List.copyOf(closure(List.of(start), stop -> rows.apply(stop).keySet()));
        Map<RouteStop, Integer> position = new HashMap<>();
        reached.forEach(stop -> position.put(stop, position.size()));
        double[][] flow = new double[reached.size()][reached.size()];
        for (int i = 0; i < flow.length; i++) {
            double[] out = flow[i];
            rows.apply(reached.get(i))
                    .forEach((to, probability) -> out[requireNonNull(position.get(to))] = probability);
        }
        double[] weights = MarkovChains.stationary(flow);
        Map<RouteStop, Double> visits = new LinkedHashMap<>();
        reached.forEach(stop -> visits.put(stop, weights[visits.size()]));
        return visits;
    }

    /** The solution of v = inflow + v·P, where a link to the outside ends a route. The outside closes it to a cycle. */
    static Map<RouteStop, Double> untilLeaving(
            Map<RouteStop, Double> inflow, Function<RouteStop, Map<RouteStop, Double>> rows) {
        Map<RouteStop, Double> visits = perCycle(
                RouteStop.SOURCE, from -> endingAt(RouteStop::isOutside, from.isOutside() ? inflow : rows.apply(from)));
        visits.remove(RouteStop.SOURCE);
        return visits;
    }

    /** A row whose links to some stops lead to the outside instead. */
    static Map<RouteStop, Double> endingAt(Predicate<RouteStop> ends, Map<RouteStop, Double> row) {
        Map<RouteStop, Double> cut = new LinkedHashMap<>();
        row.forEach((to, share) -> cut.merge(ends.test(to) ? RouteStop.SOURCE : to, share, Double::sum));
        return cut;
    }
}

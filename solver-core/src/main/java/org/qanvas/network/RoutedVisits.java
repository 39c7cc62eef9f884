package org.qanvas.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.numeric.MarkovChains;
import org.qanvas.util.Numbers;

/** Solves the traffic equations v = v·P of one chain. An open chain is closed through a node for the outside. */
final class RoutedVisits {
    static final int OUTSIDE = -1;
    /** A smaller probability of leaving an open network is only rounding, and counts as none. */
    static final double LEAST_EXIT = 1e-14;

    /** Lets 0.3333333333 stand for a third, but not 0.333. */
    private static final double ROW_TOLERANCE = 1e-9;

    /** Enough to show that a sum which is past the tolerance is not 1. */
    private static final int DIGITS_OF_A_SUM = 10;

    private final Model model;
    private final Element chain;
    private final Map<Integer, Map<Integer, Double>> given;
    private final boolean[] listed;
    private final List<Problem> warnings;
    private final Map<Integer, Map<Integer, Double>> links = new LinkedHashMap<>();

    RoutedVisits(
            Model model,
            Element chain,
            Map<Integer, Map<Integer, Double>> given,
            boolean[] listed,
            List<Problem> warnings) {
        this.model = model;
        this.chain = chain;
        this.given = given;
        this.listed = listed;
        this.warnings = warnings;
    }

    /** The visits between two passages through {@code start}. */
    double[] from(int start) {
        for (int k = start == OUTSIDE ? OUTSIDE : 0; k < listed.length; k++) {
            if (k == OUTSIDE || listed[k]) {
                links.put(k, completedRow(k, start == OUTSIDE && k != OUTSIDE));
            }
        }
        List<Integer> reached = new ArrayList<>(closure(start, k -> row(k).keySet()));
        Map<Integer, Integer> position = new HashMap<>();
        reached.forEach(k -> position.put(k, position.size()));
        checkConnections(start, position.keySet());
        double[][] flow = new double[reached.size()][reached.size()];
        for (int i = 0; i < flow.length; i++) {
            double[] out = flow[i];
            row(reached.get(i)).forEach((to, probability) -> out[requireNonNull(position.get(to))] = probability);
        }
        double[] weights = MarkovChains.stationary(flow);
        double[] visits = new double[listed.length];
        for (int i = start == OUTSIDE ? 1 : 0; i < weights.length; i++) {
            visits[reached.get(i)] = weights[i];
        }
        return visits;
    }

    /** Every station must lead back to the start. One that can't be reached from there only earns a warning. */
    private void checkConnections(int start, Set<Integer> reached) {
        Map<Integer, List<Integer>> sources = new HashMap<>();
        links.forEach((from, row) -> row.keySet()
                .forEach(to ->
                        sources.computeIfAbsent(to, key -> new ArrayList<>()).add(from)));
        Set<Integer> returning = closure(start, k -> sources.getOrDefault(k, List.of()));
        for (int k : links.keySet()) {
            if (!returning.contains(k)) {
                String trouble = start == OUTSIDE
                        ? " can never leave the network. Let the probabilities out of some station sum to less than 1."
                        : " can never get back to the reference station " + name(start)
                                + ". Add a link that leads there.";
                throw brokenRoute("Jobs at " + name(k) + trouble, k, start);
            }
            if (!reached.contains(k)) {
                warnings.add(Problem.of(
                        Cause.PROBABLY_UNINTENDED,
                        chain,
                        "No link leads its jobs to " + name(k) + ", so that station gets no visits.",
                        elements(k)));
            }
        }
    }

    /** A station's links that can be taken, with the way out of the network if {@code mayLeave}. They must add up to 1. */
    private Map<Integer, Double> completedRow(int from, boolean mayLeave) {
        Map<Integer, Double> row = new LinkedHashMap<>(given.getOrDefault(from, Map.of()));
        row.values().removeIf(p -> p == 0);
        double rest = rest(row.values());
        if (mayLeave && rest > LEAST_EXIT) {
            row.put(OUTSIDE, rest);
        } else if (row.isEmpty() && from != OUTSIDE) {
            throw brokenRoute("No link leaves " + name(from) + ". Add one, so that the route closes.", from);
        } else if (Math.abs(rest) > ROW_TOLERANCE) {
            throw brokenRoute(
                    (from == OUTSIDE ? "The entry probabilities" : "The probabilities out of " + name(from))
                            + " sum to " + Numbers.rounded(1 - rest, DIGITS_OF_A_SUM) + ". Make them sum to "
                            + (mayLeave ? "at most 1." : "1."),
                    from);
        }
        return row;
    }

    /** The probability that is left for leaving the network. */
    static double rest(Collection<Double> probabilities) {
        return Numbers.restOfOne(probabilities.stream().mapToDouble(p -> p)).doubleValue();
    }

    private Map<Integer, Double> row(int from) {
        return links.getOrDefault(from, Map.of());
    }

    private static Set<Integer> closure(int start, IntFunction<Collection<Integer>> neighbours) {
        Set<Integer> seen = new LinkedHashSet<>(List.of(start));
        Deque<Integer> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            for (int next : neighbours.apply(open.remove())) {
                if (seen.add(next)) {
                    open.add(next);
                }
            }
        }
        return seen;
    }

    private String name(int station) {
        return station == OUTSIDE
                ? "the source"
                : "'" + model.stations().get(station).name() + "'";
    }

    private ModelException brokenRoute(String message, int... stations) {
        return new ModelException(List.of(Problem.of(Cause.BROKEN_ROUTE, chain, message, elements(stations))));
    }

    private Element[] elements(int... stations) {
        return Arrays.stream(stations)
                .filter(k -> k != OUTSIDE)
                .mapToObj(k -> Element.station(model.stations().get(k).name()))
                .toArray(Element[]::new);
    }
}

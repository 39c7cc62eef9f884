package org.qanvas.network;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.qanvas.model.Cause;
import org.qanvas.model.Junction;
import org.qanvas.util.Numbers;

/** Completes and checks the rows of a family's routing, and joins them into the {@link ChainFamily#links()} between its stops. */
public final class RouteLinks {
    /** A smaller probability of leaving an open network is only rounding, and counts as none. */
    public static final double LEAST_EXIT = 1e-14;

    /** Lets 0.3333333333 stand for a third, but not 0.333. */
    static final double ROW_TOLERANCE = 1e-9;

    /** Enough to show that a sum which is past the tolerance is not 1. */
    private static final int DIGITS_OF_A_SUM = 10;

    private RouteLinks() {}

    /** The links of a family, whose members are given by their index. */
    static Map<RouteStop, Map<RouteStop, Double>> of(Map<Integer, WrittenChain> members) {
        Map<RouteStop, Map<RouteStop, Double>> links = new LinkedHashMap<>();
        for (WrittenChain chain : members.values()) {
            chain.stations().forEach(k -> links.put(new RouteStop(chain.index(), k), linksFrom(chain, k, members)));
        }
        return Collections.unmodifiableMap(links);
    }

    /** Where a chain's arrivals start; nowhere if it has no entry. */
    static Map<RouteStop, Double> entries(WrittenChain chain) {
        return chain.row(Move.OUTSIDE).isEmpty() ? Map.of() : completedRow(chain, Move.OUTSIDE);
    }

    /** The probability that some leave of 1. */
    public static double rest(Collection<Double> probabilities) {
        return Numbers.restOfOne(probabilities.stream().mapToDouble(p -> p)).doubleValue();
    }

    /** The sum that leaves a given rest of 1, as a message shows it. */
    static String sumWith(double rest) {
        return Numbers.rounded(1 - rest, DIGITS_OF_A_SUM);
    }

    private static Map<RouteStop, Double> linksFrom(
            WrittenChain chain, int station, Map<Integer, WrittenChain> members) {
        Map<Integer, Double> changes = chain.rules().becomes().get(station);
        if (changes == null) {
            return chain.fields().is(Junction.FORK, station) ? tasks(chain, station) : completedRow(chain, station);
        }
        Map<Integer, Double> shares = new LinkedHashMap<>(changes);
        double staying = rest(changes.values());
        if (staying > (chain.row(station).isEmpty() ? ROW_TOLERANCE : LEAST_EXIT)) {
            shares.put(chain.index(), staying);
        }
        Map<RouteStop, Double> links = new LinkedHashMap<>();
        shares.forEach((other, share) -> completedRow(requireNonNull(members.get(other)), station)
                .forEach((to, probability) -> links.put(to, share * probability)));
        return links;
    }

    private static Map<RouteStop, Double> tasks(WrittenChain chain, int fork) {
        Map<RouteStop, Double> row = taken(chain, chain.row(fork));
        if (row.isEmpty()) {
            throw chain.fields()
                    .fault(
                            Cause.BROKEN_ROUTE,
                            "The fork " + chain.fields().quoted(fork)
                                    + " sends no task. Link it to the stations that work at the same time.",
                            fork);
        }
        return row;
    }

    /** A station's links that can be taken, with an open chain's way out of the network. They must add up to 1. */
    private static Map<RouteStop, Double> completedRow(WrittenChain chain, int from) {
        ChainFields fields = chain.fields();
        boolean mayLeave = chain.open() && from != Move.OUTSIDE;
        Map<RouteStop, Double> row = taken(
                chain, chain.rules().dispatch().containsKey(from) ? evenShares(chain.row(from)) : chain.row(from));
        double rest = rest(chain.row(from).values());
        if (mayLeave && rest > LEAST_EXIT) {
            row.put(new RouteStop(chain.index(), Move.OUTSIDE), rest);
        } else if (row.isEmpty() && from != Move.OUTSIDE) {
            throw fields.fault(
                    Cause.BROKEN_ROUTE,
                    "No link leaves " + fields.quoted(from) + ". Add one, so that the route closes.",
                    from);
        } else if (Math.abs(rest) > ROW_TOLERANCE) {
            throw fields.fault(
                    Cause.BROKEN_ROUTE,
                    (from == Move.OUTSIDE
                                    ? "The entry probabilities"
                                    : "The probabilities out of " + fields.quoted(from))
                            + " sum to " + sumWith(rest) + ". Make them sum to " + (mayLeave ? "at most 1." : "1."),
                    from);
        }
        return row;
    }

    private static Map<Integer, Double> evenShares(Map<Integer, Double> row) {
        double share = row.values().stream().mapToDouble(p -> p).sum() / row.size();
        Map<Integer, Double> even = new LinkedHashMap<>(row);
        even.replaceAll((to, written) -> share);
        return even;
    }

    private static Map<RouteStop, Double> taken(WrittenChain chain, Map<Integer, Double> row) {
        Map<RouteStop, Double> taken = new LinkedHashMap<>();
        row.forEach((to, share) -> {
            if (share > 0) {
                taken.put(new RouteStop(chain.index(), to), share);
            }
        });
        return taken;
    }
}

package org.qanvas.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.qanvas.expression.Expression;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.network.Parameters;
import org.qanvas.util.Maps;
import org.qanvas.util.Numbers;

/** Works out the probabilities of a station's other links when one of them changes. */
final class LinkShares {
    /** Probabilities this close to an even share, relatively, are that share as someone typed it. */
    private static final double EVEN_TOLERANCE = 1e-9;

    /** A share with more characters is written as a fraction, if that is short enough itself: 1/3, but 0.25. */
    private static final int LONGEST_READABLE_SHARE = 8;

    private LinkShares() {}

    /** Whether all links of a row have the same probability, and those sum to 1. */
    static boolean isEven(Map<String, Quantity> row) {
        return row.values().stream().allMatch(p -> Math.abs(p.number().orElse(-1) * row.size() - 1) < EVEN_TOLERANCE);
    }

    /**
     * The chain with a routing in which the shared links from one station divide evenly what its typed ones leave.
     *
     * @param shared the links that were never typed; those from the station that no longer exist are removed from it
     */
    static Chain reshared(Chain chain, Routing routing, Set<Routing.Link> shared, String from) {
        Map<String, Quantity> row = new LinkedHashMap<>(routing.row(from));
        shared.removeIf(link -> link.from().equals(from)
                && !row.containsKey(link.to())
                && !(chain.isOpen() && link.to().equals(Routing.OUTSIDE)));
        Set<String> sharers = shared.stream()
                .filter(link -> link.from().equals(from))
                .map(Routing.Link::to)
                .collect(Collectors.toSet());
        List<Quantity> typed = row.entrySet().stream()
                .filter(e -> !sharers.contains(e.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        row.replaceAll((to, p) -> sharers.contains(to) ? evenShare(typed, sharers.size()) : p);
        Routing changed = routing.withRow(from, row);
        return chain.withRouting(
                changed.isEmpty() ? Routing.NONE : new Routing(changed.rows(), changed.entry(), List.copyOf(shared)));
    }

    private static Quantity evenShare(List<Quantity> typed, int sharers) {
        if (typed.stream().allMatch(Quantities::isNumber)) {
            BigDecimal rest =
                    Numbers.restOfOne(typed.stream().mapToDouble(p -> p.number().orElseThrow()));
            Quantity decimal = Quantity.of(rest.max(BigDecimal.ZERO)
                    .divide(BigDecimal.valueOf(sharers), MathContext.DECIMAL128)
                    .doubleValue());
            Quantity fraction = new Quantity(rest.stripTrailingZeros().toPlainString() + "/" + sharers);
            return !isReadable(decimal) && isReadable(fraction) ? fraction : decimal;
        }
        String rest = Quantities.rest(typed).text();
        return new Quantity(sharers == 1 ? rest : "(" + rest + ") / " + sharers);
    }

    private static boolean isReadable(Quantity share) {
        return share.text().length() <= LONGEST_READABLE_SHARE;
    }

    /**
     * Sets a link's probability, and scales the other links from its station so that the row sums to 1.
     *
     * @param held the stations whose links keep their probabilities
     */
    static Chain rescaled(
            Chain chain, Routing.Link link, Quantity probability, Set<String> held, Parameters parameters) {
        Map<String, Double> old = Maps.transform(
                chain.routing().row(link.from()),
                to -> to,
                p -> parameters.value(p, Element.chain(chain.name()), "A probability"));
        Map<String, Double> free = Maps.without(old, link.to());
        free.keySet().removeAll(held);
        double freeTotal = free.values().stream().mapToDouble(p -> p).sum();
        double heldTotal = held.stream()
                .filter(to -> !to.equals(link.to()))
                .mapToDouble(to -> old.getOrDefault(to, 0.0))
                .sum();
        Map<String, Quantity> row = new LinkedHashMap<>(chain.routing().row(link.from()));
        free.forEach((to, p) -> {
            double share = freeTotal > 0 ? p / freeTotal : 1.0 / free.size();
            row.put(to, shareOfRest(1 - heldTotal, probability, share));
        });
        Routing changed = chain.routing().withRow(link.from(), Maps.with(row, link.to(), probability));
        List<Routing.Link> stillShared = changed.shared().stream()
                .filter(other -> !other.from().equals(link.from()))
                .toList();
        return chain.withRouting(new Routing(changed.rows(), changed.entry(), stillShared));
    }

    /** (room − taken) × share, as a formula if what is taken is one. */
    private static Quantity shareOfRest(double room, Quantity taken, double share) {
        if (taken.number().isEmpty()) {
            return new Quantity("(" + Numbers.exact(room) + " - " + Expression.operand(taken.text()) + ") * "
                    + Numbers.exact(share));
        }
        // If too much was taken, the others get 0. The row then sums to more than 1, which validation reports.
        return Quantity.of(Numbers.tidy(Math.max(0, room - taken.number().getAsDouble()) * share));
    }
}

package org.qanvas.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.expression.Expression;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.network.Parameters;
import org.qanvas.util.Maps;
import org.qanvas.util.Numbers;

/** Edits a chain's route. Links whose probability was never typed share evenly what the typed ones leave. */
public final class Links {
    private static final Quantity DEFAULT_SERVICE = Quantity.of(1);

    /** A smaller way out is what typed thirds leave. */
    private static final double LEAST_EXIT = 1e-9;

    private Links() {}

    /** The chain, visiting this station too. An open chain's default is short enough not to overload it. */
    public static Chain visiting(Chain chain, String station) {
        if (station.equals(Routing.OUTSIDE) || chain.service().containsKey(station)) {
            return chain;
        }
        Quantity rate = chain.arrivalRate();
        double arrivals = rate == null ? 0 : rate.number().orElse(1);
        Quantity time = arrivals > 0.5
                ? Quantity.of(Numbers.tidy(Math.pow(10, Math.floor(Math.log10(0.5 / arrivals)))))
                : DEFAULT_SERVICE;
        return Placeholders.put(chain, station, time);
    }

    public static List<Routing.Link> of(Chain chain) {
        return Stream.concat(Stream.of(Routing.OUTSIDE), chain.routing().rows().keySet().stream())
                .flatMap(from -> chain.routing().row(from).keySet().stream().map(to -> new Routing.Link(from, to)))
                .toList();
    }

    /** A link as "CPU → Disk". */
    public static String describe(Routing.Link link) {
        return (link.from().equals(Routing.OUTSIDE) ? "source" : link.from()) + " → "
                + (link.to().equals(Routing.OUTSIDE) ? "sink" : link.to());
    }

    public static boolean has(Chain chain, Routing.Link link) {
        return chain.routing().row(link.from()).containsKey(link.to());
    }

    /**
     * Adds a link; a chain that was given by visits is routed from then on. In an open chain, a link to
     * {@link Routing#OUTSIDE} takes its share of the row and is not stored as a probability. A station's way out stays, as
     * one of its even shares, unless the link is the next step of a route that still ends.
     */
    public static Chain add(Chain chain, Routing.Link link) {
        Chain added = addInPlaceOfExit(chain, link);
        boolean hadExit = !has(chain, link) && !link.to().equals(Routing.OUTSIDE) && hasExit(chain, link.from());
        boolean keepsExit = hadExit
                && (!chain.routing().row(link.from()).isEmpty()
                        || link.from().equals(link.to())
                        || !canLeave(added, link.from()));
        return keepsExit ? sharing(added, new Routing.Link(link.from(), Routing.OUTSIDE)) : added;
    }

    /** Whether some of an open chain's jobs leave the network from a station. */
    static boolean hasExit(Chain chain, String station) {
        return chain.isOpen()
                && !station.equals(Routing.OUTSIDE)
                && Quantities.rest(chain.routing().row(station).values())
                                .number()
                                .orElse(0)
                        > LEAST_EXIT;
    }

    private static boolean canLeave(Chain chain, String start) {
        Set<String> seen = new HashSet<>(List.of(start));
        Deque<String> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            String station = open.remove();
            if (!Quantities.is(Quantities.rest(chain.routing().row(station).values()), 0)) {
                return true;
            }
            chain.routing().row(station).keySet().stream().filter(seen::add).forEach(open::add);
        }
        return false;
    }

    private static Chain addInPlaceOfExit(Chain chain, Routing.Link link) {
        if (has(chain, link)) {
            return chain;
        }
        Chain routed = visiting(visiting(chain, link.from()), link.to()).withVisits(Map.of());
        if (chain.isOpen() && chain.routing().entry().isEmpty() && !link.from().equals(Routing.OUTSIDE)) {
            routed = add(
                    routed,
                    new Routing.Link(
                            Routing.OUTSIDE,
                            routed.service().keySet().iterator().next()));
        }
        Routing routing = routed.routing();
        Map<String, Quantity> row = routing.row(link.from());
        Set<Routing.Link> shared = new LinkedHashSet<>(routing.shared());
        if (isEven(row)) {
            row.keySet().forEach(to -> shared.add(new Routing.Link(link.from(), to)));
        }
        shared.add(link);
        Routing added = link.to().equals(Routing.OUTSIDE)
                ? routing
                : routing.withRow(link.from(), Maps.with(row, link.to(), Quantity.of(0)));
        return reshared(routed, added, shared, link.from());
    }

    public static Chain remove(Chain chain, Routing.Link link) {
        Routing routing = chain.routing();
        return reshared(
                chain,
                routing.withRow(link.from(), Maps.without(routing.row(link.from()), link.to())),
                without(routing.shared(), link),
                link.from());
    }

    /** Fixes a link's probability; the links beside it that were never typed take up the difference. */
    public static Chain withProbability(Chain chain, Routing.Link link, Quantity probability) {
        Routing routing = chain.routing();
        return reshared(
                chain,
                routing.withRow(link.from(), Maps.with(routing.row(link.from()), link.to(), probability)),
                without(routing.shared(), link),
                link.from());
    }

    /** Sets a link's probability, and scales the others from its station, but those to {@code held}, so that all sum to 1. */
    static Chain rescaled(
            Chain chain, Routing.Link link, Quantity probability, Set<String> held, Parameters parameters) {
        Map<String, Double> old = Maps.transform(
                chain.routing().row(link.from()),
                to -> to,
                p -> parameters.value(p, Element.chain(chain.name()), "A probability"));
        Map<String, Double> free = Maps.without(old, link.to());
        free.keySet().removeAll(held);
        double others = free.values().stream().mapToDouble(p -> p).sum();
        double room = 1
                - held.stream()
                        .filter(to -> !to.equals(link.to()))
                        .mapToDouble(to -> old.getOrDefault(to, 0.0))
                        .sum();
        Map<String, Quantity> row = new LinkedHashMap<>(chain.routing().row(link.from()));
        free.forEach((to, p) ->
                row.put(to, shareOfRest(room, probability, others > 0 ? p / others : 1.0 / free.size())));
        Routing changed = chain.routing().withRow(link.from(), Maps.with(row, link.to(), probability));
        return chain.withRouting(new Routing(
                changed.rows(),
                changed.entry(),
                changed.shared().stream()
                        .filter(other -> !other.from().equals(link.from()))
                        .toList()));
    }

    private static Quantity shareOfRest(double room, Quantity taken, double share) {
        if (taken.number().isEmpty()) {
            return new Quantity("(" + Numbers.exact(room) + " - " + Expression.operand(taken.text()) + ") * "
                    + Numbers.exact(share));
        }
        // Less than nothing is left if too much was asked for, and the row's sum then says so.
        return Quantity.of(Numbers.tidy(Math.max(0, room - taken.number().getAsDouble()) * share));
    }

    /** Lets a link share again what the typed ones leave. */
    public static Chain sharing(Chain chain, Routing.Link link) {
        Set<Routing.Link> shared = new LinkedHashSet<>(chain.routing().shared());
        shared.add(link);
        return reshared(chain, chain.routing(), shared, link.from());
    }

    /** Moves one end of a link, which keeps its probability if that was typed. */
    public static Chain reconnect(Chain chain, Routing.Link old, Routing.Link link) {
        if (old.equals(link)) {
            return chain;
        }
        Quantity typed = chain.routing().shared().contains(old)
                        || !old.from().equals(link.from())
                        || has(chain, link)
                        || link.to().equals(Routing.OUTSIDE)
                ? null
                : chain.routing().row(old.from()).get(old.to());
        return typed == null
                ? moved(chain, old, link)
                : withProbability(visiting(remove(chain, old), link.to()), link, typed);
    }

    /** What a link gives up goes to the one that takes its place, and not out of the network. */
    private static Chain moved(Chain chain, Routing.Link old, Routing.Link link) {
        Chain without = remove(chain, old);
        return old.from().equals(link.from()) && !link.from().equals(link.to())
                ? addInPlaceOfExit(without, link)
                : add(without, link);
    }

    /** Puts a station into a link. */
    public static Chain splice(Chain chain, Routing.Link link, String station) {
        if (chain.routing().isEmpty()) {
            return visiting(chain, station);
        }
        Chain diverted = reconnect(chain, link, new Routing.Link(link.from(), station));
        return link.to().equals(Routing.OUTSIDE)
                ? diverted
                : addInPlaceOfExit(diverted, new Routing.Link(station, link.to()));
    }

    private static Set<Routing.Link> without(List<Routing.Link> links, Routing.Link link) {
        return links.stream().filter(other -> !other.equals(link)).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static boolean isEven(Map<String, Quantity> row) {
        return row.values().stream().allMatch(p -> Math.abs(p.number().orElse(-1) * row.size() - 1) < 1e-9);
    }

    private static Chain reshared(Chain chain, Routing routing, Set<Routing.Link> shared, String from) {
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
        row.replaceAll((to, p) -> sharers.contains(to) ? share(typed, sharers.size()) : p);
        Routing changed = routing.withRow(from, row);
        return chain.withRouting(
                changed.isEmpty() ? Routing.NONE : new Routing(changed.rows(), changed.entry(), List.copyOf(shared)));
    }

    private static Quantity share(List<Quantity> typed, int sharers) {
        if (typed.stream().allMatch(Quantities::isNumber)) {
            BigDecimal rest =
                    Numbers.restOfOne(typed.stream().mapToDouble(p -> p.number().orElseThrow()));
            Quantity decimal = Quantity.of(rest.max(BigDecimal.ZERO)
                    .divide(BigDecimal.valueOf(sharers), MathContext.DECIMAL128)
                    .doubleValue());
            Quantity fraction = new Quantity(rest.stripTrailingZeros().toPlainString() + "/" + sharers);
            return decimal.text().length() > 8 && fraction.text().length() <= 8 ? fraction : decimal;
        }
        String rest = Quantities.rest(typed).text();
        return new Quantity(sharers == 1 ? rest : "(" + rest + ") / " + sharers);
    }
}

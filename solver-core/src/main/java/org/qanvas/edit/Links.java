package org.qanvas.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.model.Chain;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.util.Maps;
import org.qanvas.util.Numbers;

/** Edits a chain's route. Links whose probability was never typed share evenly what the typed ones leave. A chain doesn't know which stations are junctions, so make these changes through {@link Junctions#edit}. */
public final class Links {
    private static final Quantity DEFAULT_SERVICE = Quantity.of(1);

    /** An open chain's made-up service time keeps a station's utilization at or below this. */
    private static final double MOST_DEFAULT_LOAD = 0.5;

    /** A row that lacks less than this to 1 has no way out: the rest is rounding, as in three typed thirds. */
    private static final double LEAST_EXIT = 1e-9;

    private Links() {}

    /** The chain, visiting this station too. A new station gets a placeholder time that doesn't overload it. */
    public static Chain visiting(Chain chain, String station) {
        if (station.equals(Routing.OUTSIDE) || chain.service().containsKey(station)) {
            return chain;
        }
        return Placeholders.put(chain, station, defaultService(chain));
    }

    /** The default time, or under heavy arrivals the largest power of ten that keeps the load low enough. */
    static Quantity defaultService(Chain chain) {
        Quantity rate = chain.arrivalRate();
        double arrivals = rate == null ? 0 : rate.number().orElse(1);
        return arrivals > MOST_DEFAULT_LOAD
                ? Quantity.of(Numbers.tidy(Math.pow(10, Math.floor(Math.log10(MOST_DEFAULT_LOAD / arrivals)))))
                : DEFAULT_SERVICE;
    }

    /** All links of a chain, its entries first. */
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
     * Adds a link; a chain that was given by visits is routed from then on. In an open chain, a link to {@link
     * Routing#OUTSIDE} takes its share of the row and is not stored as a probability.
     *
     * <p>Where jobs used to leave the network from the link's station, some still do, as one of the even shares. The
     * exception is a station's first link when the jobs can leave further on: that link just makes the route longer.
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

    /** Whether some station that jobs reach from a start has a row that sums to less than 1. */
    private static boolean canLeave(Chain chain, String start) {
        Set<String> seen = new HashSet<>(List.of(start));
        Deque<String> toVisit = new ArrayDeque<>(seen);
        while (!toVisit.isEmpty()) {
            String station = toVisit.remove();
            if (!Quantities.is(Quantities.rest(chain.routing().row(station).values()), 0)) {
                return true;
            }
            chain.routing().row(station).keySet().stream().filter(seen::add).forEach(toVisit::add);
        }
        return false;
    }

    /** Adds a link as an even share, with no regard for the jobs that used to leave the network from its station. */
    private static Chain addInPlaceOfExit(Chain chain, Routing.Link link) {
        if (has(chain, link)) {
            return chain;
        }
        Chain routed = visiting(visiting(chain, link.from()), link.to()).withVisits(Map.of());
        if (chain.isOpen() && chain.routing().entry().isEmpty() && !link.from().equals(Routing.OUTSIDE)) {
            String firstStation = routed.service().keySet().iterator().next();
            routed = add(routed, new Routing.Link(Routing.OUTSIDE, firstStation));
        }
        Routing routing = routed.routing();
        Map<String, Quantity> row = routing.row(link.from());
        Set<Routing.Link> shared = new LinkedHashSet<>(routing.shared());
        if (LinkShares.isEven(row)) {
            row.keySet().forEach(to -> shared.add(new Routing.Link(link.from(), to)));
        }
        shared.add(link);
        Routing added = link.to().equals(Routing.OUTSIDE)
                ? routing
                : routing.withRow(link.from(), Maps.with(row, link.to(), Quantity.of(0)));
        return LinkShares.reshared(routed, added, shared, link.from());
    }

    public static Chain remove(Chain chain, Routing.Link link) {
        Routing routing = chain.routing();
        return LinkShares.reshared(
                chain,
                routing.withRow(link.from(), Maps.without(routing.row(link.from()), link.to())),
                without(routing.shared(), link),
                link.from());
    }

    /** Fixes a link's probability; the links beside it that were never typed take up the difference. */
    public static Chain withProbability(Chain chain, Routing.Link link, Quantity probability) {
        Routing routing = chain.routing();
        return LinkShares.reshared(
                chain,
                routing.withRow(link.from(), Maps.with(routing.row(link.from()), link.to(), probability)),
                without(routing.shared(), link),
                link.from());
    }

    /** Lets a link share again what the typed ones leave. */
    public static Chain sharing(Chain chain, Routing.Link link) {
        Set<Routing.Link> shared = new LinkedHashSet<>(chain.routing().shared());
        shared.add(link);
        return LinkShares.reshared(chain, chain.routing(), shared, link.from());
    }

    /** Moves one end of a link, which keeps its probability if that was typed. */
    public static Chain reconnect(Chain chain, Routing.Link old, Routing.Link link) {
        if (old.equals(link)) {
            return chain;
        }
        boolean keepsProbability = !chain.routing().shared().contains(old)
                && old.from().equals(link.from())
                && !has(chain, link)
                && !link.to().equals(Routing.OUTSIDE);
        Quantity typed = keepsProbability ? chain.routing().row(old.from()).get(old.to()) : null;
        return typed == null
                ? moved(chain, old, link)
                : withProbability(visiting(remove(chain, old), link.to()), link, typed);
    }

    /**
     * Replaces one link by another. If both leave the same station, the share that the old one frees goes to the new
     * one, and doesn't become a way out of the network.
     */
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
}

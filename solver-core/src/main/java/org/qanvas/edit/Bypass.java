package org.qanvas.edit;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.qanvas.model.Chain;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.network.Network;
import org.qanvas.util.Maps;

/**
 * Takes a station off a chain, and finds its jobs another way. Its share goes to the stations that work beside it, in
 * their proportions. If it has none, its jobs go straight on to where it sent them, so no other station's visits change.
 * A fork's tasks are never divided: they go on to the next station of their branch, and a branch with no station left goes. */
public final class Bypass {
    private final Model model;
    private final Chain chain;
    private final String station;

    private Bypass(Model model, Chain chain, String station) {
        this.model = model;
        this.chain = chain;
        this.station = station;
    }

    /** The chain without a station; the model tells what kind each station is. */
    public static Chain leaving(Model model, Chain chain, String station) {
        return new Bypass(model, chain, station).apply();
    }

    private Chain apply() {
        Chain result = chain;
        for (Routing.Link link : Links.of(chain)) {
            if (link.to().equals(station) && !link.from().equals(station)) {
                result =
                        Junctions.isFork(model, link.from()) ? withShorterBranch(result, link) : rerouted(result, link);
            }
        }
        Routing rest = result.routing().withRow(station, Map.of());
        Map<String, Quantity> service = Maps.without(chain.service(), station);
        // A lone station of a closed chain needs no link to itself.
        boolean routeIsGone = rest.isEmpty() || service.isEmpty() || (!chain.isOpen() && service.size() == 1);
        Routing routing = routeIsGone ? Routing.NONE : withLinksFixed(rest, this::touchesStation);
        Chain left = result.withRouting(routing)
                .withService(service)
                .withVisits(Maps.without(chain.visits(), station))
                .withReference(station.equals(chain.reference()) ? null : chain.reference());
        return Junctions.withoutIdleDispatch(ChainAtStation.cleared(left, station));
    }

    private boolean touchesStation(Routing.Link link) {
        return link.from().equals(station) || link.to().equals(station);
    }

    /** The chain with the tasks of a fork's link into the station sent to the likeliest station after it. */
    private Chain withShorterBranch(Chain current, Routing.Link link) {
        Map<String, Quantity> row = current.routing().row(link.from());
        Quantity tasks = requireNonNull(row.get(station));
        Map<String, Quantity> changed = Maps.without(row, station);
        boolean isOnlyBranch = changed.isEmpty();
        onward().entrySet().stream()
                .max(Comparator.comparingDouble(next -> next.getValue().number().orElse(0)))
                .map(Map.Entry::getKey)
                .filter(next -> !next.equals(Routing.OUTSIDE) && !next.equals(link.from()))
                .filter(next -> isOnlyBranch || !Junctions.is(model, next, Junction.JOIN))
                .ifPresent(next -> changed.merge(next, tasks, Quantities::plus));
        return Junctions.withTypedRow(current, link.from(), changed);
    }

    /** The chain with the jobs of one link into the station sent elsewhere. */
    private Chain rerouted(Chain current, Routing.Link link) {
        Map<String, Quantity> row = current.routing().row(link.from());
        Map<String, Quantity> siblings = new LinkedHashMap<>(row);
        siblings.keySet().removeIf(other -> other.equals(link.from()) || !worksBeside(other));
        Map<String, Quantity> heirs = siblings.isEmpty() ? onward() : shares(siblings);
        if (heirs.isEmpty() || sharesEvenlyWith(siblings.keySet(), current, link)) {
            return Links.remove(current, link);
        }
        String first = heirs.keySet().iterator().next();
        boolean isNewDestination =
                !first.equals(Routing.OUTSIDE) && !first.equals(link.from()) && !row.containsKey(first);
        if (heirs.size() == 1 && isNewDestination) {
            return Links.reconnect(current, link, new Routing.Link(link.from(), first));
        }
        return dividedAmong(heirs, current, link);
    }

    /**
     * Whether the station and just its siblings have even shares, so that removing the link divides its share by itself.
     */
    private boolean sharesEvenlyWith(Set<String> siblings, Chain current, Routing.Link link) {
        Set<String> sharers = current.routing().shared().stream()
                .filter(own -> own.from().equals(link.from()))
                .map(Routing.Link::to)
                .collect(Collectors.toSet());
        return sharers.remove(station) && !siblings.isEmpty() && sharers.equals(siblings);
    }

    /** Removes a link, and adds its probability to the links to some heirs, each with its share. */
    private Chain dividedAmong(Map<String, Quantity> heirs, Chain current, Routing.Link link) {
        Map<String, Quantity> row = current.routing().row(link.from());
        Quantity freed = requireNonNull(row.get(station));
        Map<String, Quantity> changed = Maps.without(row, station);
        heirs.forEach((to, share) -> changed.merge(to, Quantities.times(freed, share), Quantities::plus));
        // An arrival can't leave before it has entered, so those that would are spread over the other entries.
        boolean leavesAtOnce =
                changed.remove(Routing.OUTSIDE) != null && link.from().equals(Routing.OUTSIDE);
        Routing routing = current.routing().withRow(link.from(), leavesAtOnce ? shares(changed) : changed);
        return current.withRouting(withLinksFixed(routing, own -> own.from().equals(link.from())));
    }

    /**
     * Whether another station is of the same kind and sends its jobs to the same places. A reference station works
     * beside no other, since it often stands for the users and not for a device.
     */
    private boolean worksBeside(String other) {
        boolean isReference = Network.reference(model, chain)
                .filter(name -> name.equals(other) || name.equals(station))
                .isPresent();
        return !other.equals(station)
                && !isReference
                && model.station(other)
                        .map(StationKinds.Kind::of)
                        .equals(model.station(station).map(StationKinds.Kind::of))
                && destinations(other).keySet().equals(destinations(station).keySet());
    }

    /** Where a station's jobs go when they go elsewhere, the outside included, and with what probability. */
    private Map<String, Quantity> destinations(String from) {
        Map<String, Quantity> row = Maps.without(chain.routing().row(from), from);
        Quantity rest = Quantities.rest(chain.routing().row(from).values());
        if (Links.hasExit(chain, from)
                || (chain.isOpen() && rest.number().isEmpty() && !Junctions.isFork(model, from))) {
            row.put(Routing.OUTSIDE, rest);
        }
        return row;
    }

    /** Where the station's jobs go once they don't come straight back to it. Without a fork, they go where its tasks did. */
    private Map<String, Quantity> onward() {
        return chain.routing().row(station).containsKey(station) || Junctions.isFork(model, station)
                ? shares(destinations(station))
                : destinations(station);
    }

    /** Weights scaled to sum to 1; even ones if they are all 0. */
    private static Map<String, Quantity> shares(Map<String, Quantity> weights) {
        Quantity total = weights.values().stream().reduce(Quantity.of(0), Quantities::plus);
        return Maps.transform(
                weights,
                to -> to,
                weight -> Quantities.is(total, 0) ? Quantity.of(1.0 / weights.size()) : Quantities.over(weight, total));
    }

    /** The routing in which some links keep their probabilities, and are no even shares any more. */
    private static Routing withLinksFixed(Routing routing, Predicate<Routing.Link> fixed) {
        return new Routing(
                routing.rows(),
                routing.entry(),
                routing.shared().stream().filter(fixed.negate()).toList());
    }
}

package org.qanvas.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.qanvas.model.Cause;
import org.qanvas.model.Dispatch;
import org.qanvas.model.Junction;

/** Checks that a family's jobs can go round or leave, and that doing so takes time. */
final class RouteCheck {
    private final ChainFamily family;
    private final Map<Integer, WrittenChain> members;
    private final Forks forks;
    private final Map<RouteStop, List<RouteStop>> sources = new HashMap<>();

    RouteCheck(ChainFamily family, Map<Integer, WrittenChain> members, Forks forks) {
        this.family = family;
        this.members = members;
        this.forks = forks;
        family.links()
                .forEach((from, row) -> row.keySet()
                        .forEach(to -> sources.computeIfAbsent(
                                        to.isOutside() ? RouteStop.SOURCE : to, key -> new ArrayList<>())
                                .add(from)));
    }

    /** Checks the routes of open chains, whose arrivals start at some stops. */
    void checkOpen(Collection<RouteStop> entries) {
        requireLeadingTo(
                RouteStop.SOURCE,
                " can never leave the network. Let the probabilities out of some station sum to less than 1.");
        forks.requireNoJoinAfter(entries);
        checkReached(after(entries));
    }

    /** Checks the routes of closed chains, and returns a stop at the reference of {@code leader} that all jobs come back to. */
    RouteStop checkClosed(WrittenChain leader) {
        RouteStop reference = new RouteStop(leader.index(), leader.reference());
        for (WrittenChain chain : members.values()) {
            requireWholeJobsAt(new RouteStop(chain.index(), chain.reference()));
            requireWholeJobsAt(new RouteStop(chain.index(), leader.reference()));
        }
        RouteStop start = family.switches() ? recurringAt(reference) : reference;
        requireLeadingTo(
                start,
                " can never get back to the reference station " + name(start)
                        + (family.switches()
                                ? " as '" + chain(start).name() + "'. Add a link or a change of chain"
                                : ". Add a link")
                        + " that leads there.");
        forks.requireNoJoinAfter(members.values().stream()
                .map(chain -> new RouteStop(chain.index(), chain.reference()))
                .toList());
        checkReached(after(List.of(start)));
        return start;
    }

    private void requireWholeJobsAt(RouteStop reference) {
        ChainFields fields = chain(reference).fields();
        Optional<RouteStop> fork = forks.around(reference);
        if (fork.isPresent()) {
            throw fields.fault(
                    Cause.CONFLICT,
                    "Cycles are counted at " + name(reference) + ", where only the tasks of the fork "
                            + name(fork.get())
                            + " come. Choose a reference that whole jobs pass, before the fork or after its join.",
                    reference.station(),
                    fork.get().station());
        }
        if (forks.isJoin(reference)) {
            throw fields.fault(
                    Cause.CONFLICT,
                    "Its reference is the join " + name(reference)
                            + ", where no job can start. Choose the fork, or a station after the join.",
                    reference.station());
        }
    }

    /** A stop at the same station that jobs keep coming back to, since they may start as a chain that they never have there again. */
    private RouteStop recurringAt(RouteStop reference) {
        Set<RouteStop> ahead = after(List.of(reference));
        RouteStop candidate = reference;
        while (ahead.size() > 1) {
            Set<RouteStop> returning = before(candidate);
            Optional<RouteStop> beyond =
                    ahead.stream().filter(stop -> !returning.contains(stop)).reduce((earlier, later) -> later);
            if (beyond.isEmpty()) {
                break;
            }
            candidate = beyond.get();
            ahead = after(List.of(candidate));
        }
        return ahead.stream()
                .filter(stop -> stop.station() == reference.station())
                .findFirst()
                .orElse(reference);
    }

    private void requireLeadingTo(RouteStop goal, String trouble) {
        Set<RouteStop> returning = before(goal);
        for (RouteStop stop : family.links().keySet()) {
            if (!returning.contains(stop)) {
                throw chain(stop)
                        .fields()
                        .fault(Cause.BROKEN_ROUTE, "Jobs at " + name(stop) + trouble, stop.station(), goal.station());
            }
        }
    }

    /** A station that can't be reached only earns a warning. */
    private void checkReached(Set<RouteStop> reached) {
        Set<RouteStop> used = new HashSet<>(reached);
        for (RouteStop stop : reached) {
            // A chain also lists a station just for the links that jobs take once they have changed to it there.
            family.linksFrom(stop).keySet().forEach(to -> used.add(new RouteStop(to.chain(), stop.station())));
            if (!stop.isOutside()) {
                requireNoInstantLoop(stop);
            }
        }
        for (WrittenChain chain : members.values()) {
            ChainFields fields = chain.fields();
            int[] unused = chain.stations()
                    .filter(k -> !used.contains(new RouteStop(chain.index(), k)))
                    .toArray();
            if (unused.length == chain.stations().count()) {
                fields.warn(
                        "In the long run no job is of this chain, since none becomes it. Let jobs of another chain become it, or remove it.");
            } else {
                Arrays.stream(unused)
                        .forEach(k -> fields.warn(
                                "No link leads its jobs to " + fields.quoted(k) + ", so that station gets no visits.",
                                k));
            }
        }
    }

    /** The shortest queue may lie on a loop every time, so then any loop that takes no time could hold a job for ever. */
    private void requireNoInstantLoop(RouteStop start) {
        boolean steers = chain(start).rules().dispatch().get(start.station()) == Dispatch.SHORTEST_QUEUE;
        Predicate<RouteStop> instant = stop -> !stop.isOutside()
                && (steers
                        ? chain(stop).service()[stop.station()] == 0
                        : chain(stop).fields().is(Junction.ROUTER, stop.station()));
        if (instant.test(start)
                && Traffic.closure(
                                family.linksFrom(start).keySet(),
                                stop -> instant.test(stop)
                                        ? family.linksFrom(stop).keySet()
                                        : Set.of())
                        .contains(start)) {
            throw chain(start)
                    .fields()
                    .fault(
                            Cause.BROKEN_ROUTE,
                            "Its jobs can come back to " + name(start)
                                    + " in no time at all. Remove a link of that loop, or put a station with a service time on it.",
                            start.station());
        }
    }

    private Set<RouteStop> after(Collection<RouteStop> starts) {
        return Traffic.closure(starts, stop -> family.linksFrom(stop).keySet());
    }

    private Set<RouteStop> before(RouteStop goal) {
        return Traffic.closure(List.of(goal), stop -> sources.getOrDefault(stop, List.of()));
    }

    private WrittenChain chain(RouteStop stop) {
        return requireNonNull(members.get(stop.chain()));
    }

    private String name(RouteStop stop) {
        return chain(stop).fields().quoted(stop.station());
    }
}

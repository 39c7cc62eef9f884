package org.qanvas.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.util.Limits;
import org.qanvas.util.Numbers;

/** Pairs each of a family's forks with its join, and checks the branches between them. */
final class Forks {
    /** The most tasks that one job may have at once, since a simulation holds each in memory. */
    static final int MOST_TASKS = 100_000;

    /**
     * A fork with all that its tasks pass.
     *
     * @param inside the stops after the fork and before its join, nested branches included
     * @param tasks the most tasks that a job has there at once, if none is left behind
     * @param leavesTasksBehind whether its join or one inside lets a job go on without some of its tasks
     */
    private record Branches(RouteStop join, Set<RouteStop> inside, double tasks, boolean leavesTasksBehind) {}

    private final ChainFamily family;
    private final Map<Integer, WrittenChain> members;
    private final Map<RouteStop, Branches> byFork = new LinkedHashMap<>();
    private final Set<RouteStop> begun = new HashSet<>();

    /** Throws a {@link ModelException} for branches that don't end at one join. */
    Forks(ChainFamily family, Map<Integer, WrittenChain> members) {
        this.family = family;
        this.members = members;
        family.links().keySet().stream().filter(this::isFork).forEach(this::branches);
    }

    /** The stations that lie between a fork and its join, as far as a chain's links tell before they are checked. */
    static Set<String> stationsInside(Model model, Chain chain) {
        Map<String, Junction> junctions = new HashMap<>();
        model.stations()
                .forEach(station -> Optional.ofNullable(station.details().junction())
                        .ifPresent(junction -> junctions.put(station.name(), junction)));
        Set<String> inside = new HashSet<>();
        for (String fork : chain.service().keySet()) {
            if (junctions.get(fork) == Junction.FORK) {
                addInside(fork, chain.routing(), junctions, inside);
            }
        }
        return inside;
    }

    private static void addInside(String fork, Routing routing, Map<String, Junction> junctions, Set<String> inside) {
        Map<String, Integer> depthAfter = new HashMap<>(Map.of(fork, 1));
        Set<String> passed = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(fork));
        while (!open.isEmpty()) {
            String from = open.remove();
            routing.row(from).forEach((to, share) -> {
                Junction junction = junctions.get(to);
                int depth = requireNonNull(depthAfter.get(from))
                        + (junction == Junction.FORK ? 1 : junction == Junction.JOIN ? -1 : 0);
                if (share.number().orElse(1) != 0 && depth > 0 && depthAfter.putIfAbsent(to, depth) == null) {
                    passed.add(to);
                    open.add(to);
                }
            });
        }
        // A fork that is still without its join has no branches yet, and must not move the chain's reference.
        if (depthAfter.keySet().stream()
                .flatMap(from -> routing.row(from).keySet().stream())
                .anyMatch(to -> junctions.get(to) == Junction.JOIN)) {
            inside.addAll(passed);
        }
    }

    boolean isFork(RouteStop stop) {
        return is(Junction.FORK, stop);
    }

    boolean isJoin(RouteStop stop) {
        return is(Junction.JOIN, stop);
    }

    RouteStop joinOf(RouteStop fork) {
        return branches(fork).join();
    }

    /** Some fork whose tasks pass a stop. */
    Optional<RouteStop> around(RouteStop stop) {
        return byFork.keySet().stream()
                .filter(fork -> branches(fork).inside().contains(stop))
                .findFirst();
    }

    /** See {@link Workload#mostTasks()}. Tasks that are left behind can pile up without limit. */
    int mostTasksAt(RouteStop stop) {
        int most = 1;
        for (Branches branches : byFork.values()) {
            if (branches.inside().contains(stop) || branches.join().equals(stop)) {
                most = Math.max(most, branches.leavesTasksBehind() ? Integer.MAX_VALUE : (int) branches.tasks());
            }
        }
        return most;
    }

    /** Refuses a join that whole jobs come to from some stops. */
    void requireNoJoinAfter(Collection<RouteStop> starts) {
        for (RouteStop stop : passedFrom(starts)) {
            if (isJoin(stop)) {
                throw fault(
                        stop,
                        "Its jobs can reach the join " + name(stop)
                                + " without passing a fork. Add a fork before it, or lead those jobs past the join.");
            }
        }
    }

    /** The stops that a job or task comes to, up to a join that ends it. It skips the branches of the forks on its way. */
    private Set<RouteStop> passedFrom(Collection<RouteStop> starts) {
        return Traffic.closure(starts, stop -> isJoin(stop) ? Set.of() : onward(stop));
    }

    private Set<RouteStop> onward(RouteStop stop) {
        return family.linksFrom(isFork(stop) ? joinOf(stop) : stop).keySet();
    }

    private Branches branches(RouteStop fork) {
        Branches known = byFork.get(fork);
        if (known != null) {
            return known;
        }
        if (!begun.add(fork)) {
            throw fault(
                    fork,
                    "The tasks of the fork " + name(fork)
                            + " can come back to it before they reach a join, and would multiply for ever. Lead them to a join first.");
        }
        Branches found = follow(fork);
        if (found.tasks() > MOST_TASKS) {
            throw fields(fork)
                    .fault(
                            Cause.TOO_LARGE,
                            "The fork " + name(fork) + " makes too many tasks of a job: "
                                    + Limits.exceeded("tasks", found.tasks(), MOST_TASKS),
                            fork.station());
        }
        byFork.put(fork, found);
        return found;
    }

    private Branches follow(RouteStop fork) {
        Set<RouteStop> passed = passedFrom(family.linksFrom(fork).keySet());
        passed.stream()
                .filter(stop -> !isJoin(stop))
                .forEach(stop -> requireTasksStay(fork, isFork(stop) ? joinOf(stop) : stop));
        RouteStop join = onlyJoin(fork, passed);
        List<Branches> nested =
                passed.stream().filter(this::isFork).map(this::branches).toList();
        Set<RouteStop> inside = new HashSet<>(passed);
        inside.remove(join);
        for (Branches inner : nested) {
            inside.addAll(inner.inside());
            inside.add(inner.join());
        }
        double tasks = family.linksFrom(fork).entrySet().stream()
                .mapToDouble(link -> link.getValue() * (nested.isEmpty() ? 1 : mostTasksAfter(link.getKey())))
                .sum();
        return new Branches(
                join,
                inside,
                tasks,
                needsFewerThanAll(fork, join) || nested.stream().anyMatch(Branches::leavesTasksBehind));
    }

    private double mostTasksAfter(RouteStop start) {
        return passedFrom(List.of(start)).stream()
                .filter(this::isFork)
                .mapToDouble(inner -> branches(inner).tasks())
                .max()
                .orElse(1);
    }

    private void requireTasksStay(RouteStop fork, RouteStop stop) {
        for (RouteStop next : family.linksFrom(stop).keySet()) {
            if (next.chain() != fork.chain()) {
                throw fields(fork)
                        .fault(
                                Cause.CONFLICT,
                                "The tasks of the fork " + name(fork) + " change chain at " + name(stop)
                                        + ", but tasks keep their job's chain. Change it before the fork, or at the join.",
                                fork.station(),
                                stop.station());
            }
            if (next.isOutside()) {
                throw fault(
                        fork,
                        "The tasks of the fork " + name(fork) + " can leave the network at " + name(stop)
                                + ". Lead all of them to one join: let the probabilities out of " + name(stop)
                                + " sum to 1.",
                        stop);
            }
        }
    }

    private RouteStop onlyJoin(RouteStop fork, Set<RouteStop> passed) {
        List<RouteStop> joins = passed.stream().filter(this::isJoin).toList();
        if (joins.isEmpty()) {
            throw fault(fork, "The tasks of the fork " + name(fork) + " never reach a join. Lead all of them to one.");
        }
        if (joins.size() > 1) {
            throw fault(
                    fork,
                    "The tasks of the fork " + name(fork) + " can end at " + name(joins.get(0)) + " and at "
                            + name(joins.get(1)) + ". Lead all of them to one join.",
                    joins.get(0),
                    joins.get(1));
        }
        return joins.get(0);
    }

    private boolean needsFewerThanAll(RouteStop fork, RouteStop join) {
        ChainFields fields = fields(fork);
        Station station = fields.station(join.station());
        int needed = StationRulesEvaluator.needed(station, fields.parameters());
        double sent = family.linksFrom(fork).values().stream()
                .mapToDouble(tasks -> tasks)
                .sum();
        if (needed != StationRules.ALL_TASKS && needed > sent) {
            throw new ModelException(List.of(Problem.of(
                    Cause.CONFLICT,
                    Element.station(station.name()),
                    "It waits for " + Numbers.count(needed) + " tasks, but the fork " + name(fork) + " makes only "
                            + Numbers.count(sent) + " of a job of '"
                            + fields.chain().name() + "'. Wait for fewer, or send more.",
                    Element.station(fields.station(fork.station()).name()),
                    fields.element())));
        }
        return needed < sent;
    }

    private boolean is(Junction junction, RouteStop stop) {
        return !stop.isOutside() && fields(stop).is(junction, stop.station());
    }

    private ChainFields fields(RouteStop stop) {
        return requireNonNull(members.get(stop.chain())).fields();
    }

    private String name(RouteStop stop) {
        return fields(stop).quoted(stop.station());
    }

    private ModelException fault(RouteStop at, String message, RouteStop... others) {
        return fields(at)
                .fault(
                        Cause.BROKEN_ROUTE,
                        message,
                        Stream.concat(Stream.of(at), Stream.of(others))
                                .mapToInt(RouteStop::station)
                                .toArray());
    }
}

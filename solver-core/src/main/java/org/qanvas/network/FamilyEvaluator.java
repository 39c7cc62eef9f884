package org.qanvas.network;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.qanvas.model.Cause;
import org.qanvas.model.Junction;
import org.qanvas.util.Limits;

/** Follows the routes of the chains that share their jobs, and evaluates each to a {@link Workload}. */
final class FamilyEvaluator {
    /** The traffic equations are solved in a full matrix, which has this many rows at most. */
    private static final int MOST_STOPS = 3_000;

    private final Map<Integer, WrittenChain> members = new LinkedHashMap<>();

    /** The first chain that has jobs, at whose reference all cycles are cut. */
    private final WrittenChain leader;

    private final ChainFamily family;
    private final Forks forks;

    /** The chains come in the model's order. */
    FamilyEvaluator(List<WrittenChain> chains) {
        chains.forEach(chain -> members.put(chain.index(), chain));
        leader = chains.stream()
                .filter(chain -> chain.population() > 0)
                .findFirst()
                .orElse(chains.get(0));
        long stops =
                chains.stream().mapToLong(chain -> chain.stations().count()).sum();
        if (stops > MOST_STOPS) {
            throw leader.fields()
                    .fault(
                            Cause.TOO_LARGE,
                            "The chains that it shares jobs with visit too many stations in all: "
                                    + Limits.exceeded("service times", (double) stops, MOST_STOPS));
        }
        family = new ChainFamily(
                List.copyOf(members.keySet()),
                chains.stream().mapToDouble(WrittenChain::arrivalRate).sum(),
                leader.next().isEmpty() ? Map.of() : RouteLinks.of(members));
        forks = new Forks(family, members);
    }

    /** Sorts chains into families. One that passes jobs to a chain which isn't among them is left out, with its family. */
    static List<List<WrittenChain>> families(List<WrittenChain> chains) {
        Map<Integer, Set<Integer>> partners = new HashMap<>();
        for (WrittenChain chain : chains) {
            chain.rules().becomes().values().stream()
                    .flatMap(row -> row.keySet().stream())
                    .forEach(other -> {
                        partners.computeIfAbsent(chain.index(), none -> new HashSet<>())
                                .add(other);
                        partners.computeIfAbsent(other, none -> new HashSet<>()).add(chain.index());
                    });
        }
        Set<Set<Integer>> families = new LinkedHashSet<>();
        chains.forEach(chain ->
                families.add(Traffic.closure(List.of(chain.index()), r -> partners.getOrDefault(r, Set.of()))));
        return families.stream()
                .flatMap(indices -> Stream.of(chains.stream()
                                .filter(chain -> indices.contains(chain.index()))
                                .toList())
                        .filter(found -> found.size() == indices.size()))
                .toList();
    }

    /** See {@link Rules#cycleStations()}. */
    int cycleStation() {
        return leader.open() ? Workload.NO_REFERENCE : leader.reference();
    }

    /** The members, by their index. */
    Map<Integer, Workload> evaluate() {
        Map<RouteStop, Double> routed =
                family.links().isEmpty() ? Map.of() : withTasks(leader.open() ? perArrival() : perCycle());
        Map<Integer, Workload> workloads = new LinkedHashMap<>();
        double demand = 0;
        for (WrittenChain chain : members.values()) {
            Workload workload = workload(chain, routed);
            demand += totalDemand(chain, workload);
            workloads.put(chain.index(), workload);
        }
        if (leader.population() > 0 && demand == 0) {
            throw leader.fields()
                    .fault(
                            Cause.OUT_OF_RANGE,
                            "Its jobs take no time anywhere, so its throughput would be infinite. Give it a positive service time at a station that it visits.");
        }
        return workloads;
    }

    private Map<RouteStop, Double> perArrival() {
        long entering = members.values().stream()
                .filter(chain -> !chain.row(Move.OUTSIDE).isEmpty())
                .count();
        Map<RouteStop, Double> inflow = new LinkedHashMap<>();
        for (WrittenChain chain : members.values()) {
            // With no arrivals at all, the visits are still those that an arrival would pay.
            double share = family.arrivalRate() > 0 ? chain.arrivalRate() / family.arrivalRate() : 1.0 / entering;
            RouteLinks.entries(chain).forEach((stop, probability) -> inflow.put(stop, share * probability));
        }
        new RouteCheck(family, members, forks).checkOpen(inflow.keySet());
        return Traffic.untilLeaving(inflow, this::skippingBranches);
    }

    private Map<RouteStop, Double> perCycle() {
        RouteStop start = new RouteCheck(family, members, forks).checkClosed(leader);
        Map<RouteStop, Double> visits = Traffic.perCycle(start, this::skippingBranches);
        double cycles = members.keySet().stream()
                .mapToDouble(r -> visits.getOrDefault(new RouteStop(r, start.station()), 0.0))
                .sum();
        visits.replaceAll((stop, count) -> count / cycles);
        return visits;
    }

    /** The links of a job or task that goes from a fork straight to its join, and ends at any other join. */
    private Map<RouteStop, Double> skippingBranches(RouteStop from) {
        return forks.isFork(from)
                ? Map.of(forks.joinOf(from), 1.0)
                : Traffic.endingAt(forks::isJoin, family.linksFrom(from));
    }

    /** Adds the visits of the tasks that some jobs make, and of those that the tasks make in turn. */
    private Map<RouteStop, Double> withTasks(Map<RouteStop, Double> jobs) {
        Map<RouteStop, Double> sent = new LinkedHashMap<>();
        jobs.forEach((stop, visits) -> {
            if (forks.isFork(stop)) {
                family.linksFrom(stop).forEach((to, tasks) -> sent.merge(to, visits * tasks, Double::sum));
            }
        });
        if (!sent.isEmpty()) {
            withTasks(Traffic.untilLeaving(Traffic.endingAt(forks::isJoin, sent), this::skippingBranches))
                    .forEach((stop, visits) -> jobs.merge(stop, visits, Double::sum));
        }
        return jobs;
    }

    private Workload workload(WrittenChain chain, Map<RouteStop, Double> routed) {
        double[] visits = chain.givenVisits().clone();
        int[] mostTasks = new int[visits.length];
        chain.stations().forEach(k -> {
            RouteStop stop = new RouteStop(chain.index(), k);
            visits[k] = chain.next().isEmpty() ? visits[k] : routed.getOrDefault(stop, 0.0);
            mostTasks[k] = forks.mostTasksAt(stop);
        });
        return new Workload(
                chain.name(),
                chain.open(),
                chain.population(),
                chain.arrivalRate(),
                chain.listed(),
                chain.service(),
                visits,
                visitedReference(chain, visits),
                chain.next(),
                family,
                mostTasks);
    }

    /** A default reference gives way if jobs only ever come there as another chain, since the throughput would read 0. */
    private int visitedReference(WrittenChain chain, double[] visits) {
        int written = chain.reference();
        if (!family.switches() || chain.open() || visits[written] > 0) {
            return written;
        }
        ChainFields fields = chain.fields();
        int visited = Network.referenceCandidates(fields.model(), fields.chain())
                .mapToInt(name -> fields.index(name, "service"))
                .filter(k -> visits[k] > 0
                        && !fields.is(Junction.JOIN, k)
                        && forks.around(new RouteStop(chain.index(), k)).isEmpty())
                .findFirst()
                .orElse(written);
        if (fields.chain().reference() == null || visited == written) {
            return visited;
        }
        fields.warn(
                "Jobs come to its reference " + fields.quoted(written)
                        + " only as another chain, so its throughput is 0. Choose a reference such as "
                        + fields.quoted(visited) + ".",
                written);
        return written;
    }

    /** The sum of the demands, each of which must be of a size that arithmetic can hold. */
    private static double totalDemand(WrittenChain chain, Workload workload) {
        ChainFields fields = chain.fields();
        return chain.stations()
                .mapToDouble(k -> fields.shownAt(
                        () -> Parameters.inRange(
                                workload.demand(k), fields.element(), "The demand at " + fields.quoted(k)),
                        k))
                .sum();
    }
}

package org.qanvas.dynamics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qanvas.model.Dispatch;
import org.qanvas.model.Junction;
import org.qanvas.model.PriorityRule;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.RegionRules;
import org.qanvas.network.RouteLinks;
import org.qanvas.network.StationRules;
import org.qanvas.network.Traffic;
import org.qanvas.network.Workload;

/** The stops of all chains of a network, with their links. Immutable, and shared by all states of that network. */
public final class Stops {

    private final Network network;
    private final List<Stop> all = new ArrayList<>();
    private final @Nullable Stop[][] visits;
    private final Stop[] sources;
    private final Stop[] exits;
    private final int[] ranks;

    public Stops(Network network) {
        this.network = network;
        int chains = network.chains().size();
        visits = new Stop[network.stationCount()][chains];
        ranks = new int[network.stationCount()];
        sources = IntStream.range(0, chains)
                .mapToObj(r -> add(Stop.Kind.SOURCE, Stop.NO_STATION, r))
                .toArray(Stop[]::new);
        exits = IntStream.range(0, chains)
                .mapToObj(r -> add(Stop.Kind.EXIT, Stop.NO_STATION, r))
                .toArray(Stop[]::new);
        IntStream.range(0, visits.length).forEach(this::addVisits);
        IntStream.range(0, chains).forEach(this::linkChain);
        IntStream.range(0, visits.length).forEach(this::linkChanges);
        markEntrances();
        all.stream()
                .filter(stop -> stop.kind == Stop.Kind.FORK)
                .forEach(fork -> fork.needed = Math.min(
                        Arrays.stream(fork.tasks).sum(),
                        network.rules().stations().get(joinOf(fork).station).needed()));
    }

    public Network network() {
        return network;
    }

    public List<Stop> all() {
        return Collections.unmodifiableList(all);
    }

    /** The visits to a station, in the order of the chains. */
    public List<Stop> at(int station) {
        return Arrays.stream(visits[station]).flatMap(Stream::ofNullable).toList();
    }

    /** The visit of a chain that lists the station. */
    public Stop visit(int station, int chain) {
        return requireNonNull(visits[station][chain]);
    }

    /** Where an open chain's jobs come from, or where a closed chain's start. */
    public Stop source(int chain) {
        return sources[chain];
    }

    Stop exit(int chain) {
        return exits[chain];
    }

    /** The number of priorities that a station tells apart. */
    public int ranks(int station) {
        return ranks[station];
    }

    Stop add(Stop.Kind kind, int station, int chain) {
        Stop stop = new Stop(kind, all.size(), station, chain);
        stop.isOpen = network.chains().get(chain).open();
        all.add(stop);
        return stop;
    }

    private void addVisits(int station) {
        StationRules rules = network.rules().stations().get(station);
        List<Integer> visitors = IntStream.range(0, sources.length)
                .filter(r -> network.chains().get(r).listed()[station])
                .boxed()
                .toList();
        List<Integer> priorities = visitors.stream()
                .map(r -> priority(rules, r))
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        ranks[station] = Math.max(1, priorities.size());
        for (int chain : visitors) {
            Stop stop = add(kindOf(rules.junction()), station, chain);
            stop.rank = priorities.indexOf(priority(rules, chain));

            stop.isImpatient = network.rules().chains().get(chain).patience().containsKey(station);
            stop.regions = stop.kind == Stop.Kind.JOIN ? 0 : regionsOf(station);
            stop.isThinking = stop.kind == Stop.Kind.SERVICE
                    && station == referenceOf(chain)
                    && network.rates().get(station).isDelay();
            visits[station][chain] = stop;
        }
    }

    private int referenceOf(int chain) {
        Workload workload = network.chains().get(chain);
        return workload.open()
                ? workload.reference()
                : network.rules().cycleStations().get(chain);
    }

    private int priority(StationRules station, int chain) {
        return station.priority() == null
                ? 0
                : network.rules().chains().get(chain).priority();
    }

    private static Stop.Kind kindOf(@Nullable Junction junction) {
        if (junction == null) {
            return Stop.Kind.SERVICE;
        }
        return junction == Junction.FORK
                ? Stop.Kind.FORK
                : junction == Junction.JOIN ? Stop.Kind.JOIN : Stop.Kind.ROUTER;
    }

    private long regionsOf(int station) {
        List<RegionRules> regions = network.rules().regions();
        return IntStream.range(0, regions.size())
                .filter(i -> regions.get(i).stations().contains(station))
                .mapToLong(i -> 1L << i)
                .sum();
    }

    private void linkChain(int chain) {
        Workload workload = network.chains().get(chain);
        if (workload.next().isEmpty()) {
            new VisitOrder(this, chain).link();
            return;
        }
        if (workload.open()) {
            sources[chain].link(toStops(workload.next().getOrDefault(Stop.NO_STATION, Map.of()), chain));
        } else {
            sources[chain].linkTo(visit(workload.reference(), chain));
        }
        for (int k = 0; k < visits.length; k++) {
            if (workload.listed()[k]) {
                linkRow(visit(k, chain), workload.next().getOrDefault(k, Map.of()));
                visit(k, chain).endsCycle = network.rules().cycleStations().get(chain) == k;
            }
        }
    }

    private void linkRow(Stop from, Map<Integer, Double> row) {
        Map<Stop, Double> weights = toStops(row, from.chain);
        if (from.kind == Stop.Kind.FORK) {
            from.link(weights);
            from.tasks = Arrays.stream(from.links)
                    .mapToInt(to -> (int) Math.round(weights.getOrDefault(to, 0.0)))
                    .toArray();
            return;
        }
        double rest = from.isOpen ? RouteLinks.rest(row.values()) : 0;
        Dispatch rule = network.rules().chains().get(from.chain).dispatch().get(from.station);
        if (rule != null && !row.isEmpty()) {
            Stop dispatch = add(Stop.Kind.DISPATCH, from.station, from.chain);
            dispatch.rule = rule;
            dispatch.links = weights.keySet().toArray(Stop[]::new);
            weights.clear();
            weights.put(dispatch, 1 - Math.max(0, rest));
        }
        if (rest > RouteLinks.LEAST_EXIT) {
            weights.put(exits[from.chain], rest);
        }
        from.link(weights);
    }

    private Map<Stop, Double> toStops(Map<Integer, Double> row, int chain) {
        Map<Stop, Double> weights = new LinkedHashMap<>();
        row.forEach((to, weight) -> weights.put(visit(to, chain), weight));
        return weights;
    }

    /** Puts the changes of chain at a station in front of its links. */
    private void linkChanges(int station) {
        List<Stop> visitors = at(station);
        if (visitors.stream().allMatch(visit -> changes(visit).isEmpty())) {
            return;
        }
        Map<Integer, Stop> onward = new HashMap<>();
        for (Stop visit : visitors) {
            Stop links = add(Stop.Kind.ONWARD, visit.station, visit.chain);
            links.links = visit.links;
            links.cumulative = visit.cumulative;
            links.probabilities = visit.probabilities;
            onward.put(visit.chain, links);
        }
        for (Stop visit : visitors) {
            Map<Stop, Double> weights = new LinkedHashMap<>();
            changes(visit).forEach((other, probability) -> weights.put(requireNonNull(onward.get(other)), probability));
            double rest = RouteLinks.rest(weights.values());
            weights.put(
                    requireNonNull(onward.get(visit.chain)),
                    rest > RouteLinks.LEAST_EXIT && visit.links.length > 0 ? rest : 0);
            if (!changes(visit).isEmpty()) {
                visit.link(weights);
            }
        }
    }

    private Map<Integer, Double> changes(Stop visit) {
        return network.rules().chains().get(visit.chain).becomes().getOrDefault(visit.station, Map.of());
    }

    private void markEntrances() {
        List<Stop> starts =
                Arrays.stream(sources).filter(source -> source.isOpen).toList();
        Traffic.closure(starts, stop -> stop.isPassage ? List.of(stop.links) : List.<Stop>of())
                .forEach(stop -> stop.isEntrance = true);
    }

    /** The join at which a fork's tasks end. A fork that no job reaches may have none, and then stands for it. */
    Stop joinOf(Stop fork) {
        return joinOf(fork, new HashSet<>(List.of(fork)));
    }

    private Stop joinOf(Stop fork, Set<Stop> seen) {
        Deque<Stop> open = new ArrayDeque<>(List.of(fork.links));
        while (!open.isEmpty()) {
            Stop stop = open.remove();
            if (stop.kind == Stop.Kind.JOIN) {
                return stop;
            }
            if (seen.add(stop)) {
                open.addAll(List.of(stop.kind == Stop.Kind.FORK ? joinOf(stop, seen).links : stop.links));
            }
        }
        return fork;
    }

    /** Whether a station preempts the latest of several jobs in service, so that the order in which they came matters. */
    public boolean preemptsLatest(int station) {
        StationRules rules = network.rules().stations().get(station);
        RateCurve rates = network.rates().get(station);
        return rules.priority() == PriorityRule.PREEMPTIVE
                && !rules.order().isSymmetric()
                && ranks[station] > 1
                && rates.isServers()
                && rates.level() > 1;
    }
}

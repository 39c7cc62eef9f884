package org.qanvas.productform.waiting;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.network.Move;
import org.qanvas.network.Network;
import org.qanvas.network.RouteStop;
import org.qanvas.network.Traffic;
import org.qanvas.network.Workload;

/** The ways that jobs take through a network, and whether one job can overtake another on them. */
final class Routes {
    /** A chain whose ways take more steps to list has a loop, or too many of them. */
    private static final int MOST_STEPS = 20_000;

    private final Network network;
    private final Map<Integer, Set<Integer>> successors = new HashMap<>();

    /** A way as far as a stop, with the stations before it whose time counts. */
    private record Walk(RouteStop stop, List<Integer> stations, int steps, double probability) {}

    Routes(Network network) {
        this.network = network;
    }

    /**
     * The probability of each list of stations whose times make up a response. Absent if a job can come to a station twice, or change its chain.
     */
    Optional<Map<List<Integer>, Double>> ways(int chain) {
        Workload workload = network.chains().get(chain);
        int end = network.rules().cycleStations().get(chain);
        if (network.switches(chain) || (!workload.open() && end != workload.reference())) {
            return Optional.empty();
        }
        Map<List<Integer>, Double> ways = new LinkedHashMap<>();
        Deque<Walk> open = new ArrayDeque<>();
        first(chain).forEach((stop, probability) -> open.push(new Walk(stop, List.of(), 0, probability)));
        for (int steps = 0; !open.isEmpty(); steps++) {
            Walk walk = open.pop();
            int station = walk.stop().station();
            if (steps > MOST_STEPS || walk.steps() > network.stationCount()) {
                return Optional.empty();
            }
            List<Integer> stations = counts(walk.stop())
                    ? Stream.concat(walk.stations().stream(), Stream.of(station))
                            .toList()
                    : walk.stations();
            if (walk.stop().isOutside() || (station == end && !workload.next().isEmpty())) {
                ways.merge(stations, walk.probability(), Double::sum);
            } else {
                after(walk.stop())
                        .forEach((next, probability) -> open.push(
                                new Walk(next, stations, walk.steps() + 1, walk.probability() * probability)));
            }
        }
        return Optional.of(ways);
    }

    private boolean counts(RouteStop stop) {
        return takesTime(stop) && !isResting(stop);
    }

    private boolean takesTime(RouteStop stop) {
        return !stop.isOutside() && network.chains().get(stop.chain()).service()[stop.station()] > 0;
    }

    private boolean isResting(RouteStop stop) {
        return stop.station() == network.chains().get(stop.chain()).reference()
                && network.rates().get(stop.station()).isDelay();
    }

    private Map<RouteStop, Double> first(int chain) {
        Workload workload = network.chains().get(chain);
        if (workload.next().isEmpty()) {
            return inOrder(chain, order(chain), 1);
        }
        if (!workload.open()) {
            return after(new RouteStop(chain, workload.reference()));
        }
        Map<RouteStop, Double> entries = new LinkedHashMap<>();
        workload.next()
                .getOrDefault(Move.OUTSIDE, Map.of())
                .forEach((station, probability) -> entries.put(new RouteStop(chain, station), probability));
        return possible(entries);
    }

    private Map<RouteStop, Double> after(RouteStop stop) {
        Workload workload = network.chains().get(stop.chain());
        if (!workload.next().isEmpty()) {
            return possible(new LinkedHashMap<>(workload.family().linksFrom(stop)));
        }
        List<Integer> order = order(stop.chain());
        double leaving = Math.min(1, 1 / workload.visits()[stop.station()]);
        Map<RouteStop, Double> links =
                inOrder(stop.chain(), order.subList(order.indexOf(stop.station()) + 1, order.size()), leaving);
        links.put(stop, 1 - leaving);
        return possible(links);
    }

    /** A chain that is given by visits passes its stations in the order of its service times. A closed one's rest is no part of its way. */
    private List<Integer> order(int chain) {
        return network.model().chains().get(chain).service().keySet().stream()
                .map(network::stationIndex)
                .filter(k -> network.chains().get(chain).open() || !isResting(new RouteStop(chain, k)))
                .toList();
    }

    /** Divides a probability among the stations that a job may come to next. It skips one with less than one visit by chance. */
    private Map<RouteStop, Double> inOrder(int chain, List<Integer> stations, double probability) {
        Map<RouteStop, Double> links = new LinkedHashMap<>();
        double left = probability;
        for (int station : stations) {
            double coming = Math.min(1, network.chains().get(chain).visits()[station]);
            links.put(new RouteStop(chain, station), left * coming);
            left *= 1 - coming;
        }
        links.put(new RouteStop(chain, Move.OUTSIDE), left);
        return possible(links);
    }

    private static Map<RouteStop, Double> possible(Map<RouteStop, Double> links) {
        links.values().removeIf(probability -> probability <= 0);
        return links;
    }

    /**
     * Whether nothing that leaves a station of a way in an open network can come to any of them, except by the way's own next link. That goes
     * for what a job passes on too, by delaying a job of another chain.
     */
    boolean isFreeOfOvertaking(List<Integer> way) {
        for (int i = 0; i < way.size(); i++) {
            Set<Integer> aside = new HashSet<>(successors(way.get(i)));
            if (i + 1 < way.size()) {
                aside.remove(way.get(i + 1));
            }
            boolean isInside = i > 0 && i + 1 < way.size();
            if ((isInside && network.copies(way.get(i)) > 1)
                    || way.stream().anyMatch(Traffic.closure(aside, this::successors)::contains)) {
                return false;
            }
        }
        return true;
    }

    /** The stations at which a job of any chain can next spend time. */
    private Set<Integer> successors(int station) {
        return successors.computeIfAbsent(station, from -> {
            List<RouteStop> next = IntStream.range(0, network.chains().size())
                    .filter(r -> network.chains().get(r).openLoad(from) > 0)
                    .boxed()
                    .flatMap(r -> after(new RouteStop(r, from)).keySet().stream())
                    .toList();
            return Traffic.closure(
                            next,
                            stop -> stop.isOutside() || takesTime(stop)
                                    ? Set.<RouteStop>of()
                                    : after(stop).keySet())
                    .stream()
                    .filter(this::takesTime)
                    .map(RouteStop::station)
                    .collect(Collectors.toSet());
        });
    }
}

package org.qanvas.markov;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qanvas.dynamics.Stop;
import org.qanvas.dynamics.Stops;
import org.qanvas.model.Dispatch;
import org.qanvas.network.Network;
import org.qanvas.network.RegionRules;
import org.qanvas.network.StationRules;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.shape.Phases;
import org.qanvas.shape.TimeDistribution;
import org.qanvas.util.Limits;

/**
 * Estimates the size of a network's chain without listing it, mostly to within a factor of ten. It multiplies the placements of
 * the closed jobs, those of the open jobs within their capacities and the cut, the phases and the turns.
 */
final class SizeEstimate {
    /** A family with more jobs has its placements counted as if no station had a capacity, or as if all were full. */
    private static final int MOST_COUNTED_JOBS = 100_000;

    private static final double BUSY_SHARE = 0.75;

    private final Stops stops;
    private final Network network;
    private final Cut cut;

    /** By station, the stops at which jobs spend time. */
    private final List<List<Stop>> visitors;

    private SizeEstimate(Stops stops, Cut cut) {
        this.stops = stops;
        this.cut = cut;
        network = stops.network();
        visitors = IntStream.range(0, network.stationCount())
                .mapToObj(k -> stops.at(k).stream()
                        .filter(stop -> Times.isUsed(network, stop)
                                && network.chains().get(stop.chain).demand(k) > 0)
                        .toList())
                .toList();
    }

    static Size of(Stops stops, Cut cut) {
        SizeEstimate estimate = new SizeEstimate(stops, cut);
        double states = Math.max(1, Math.rint(estimate.closed() * estimate.open() * estimate.phasesAndTurns()));
        double nodes =
                stops.network().copies().stream().mapToDouble(copies -> copies).sum();
        return new Size(states, states * estimate.transitionsOfAState(), nodes);
    }

    private IntStream stations() {
        return IntStream.range(0, network.stationCount());
    }

    private boolean isOpen(Stop stop) {
        return network.chains().get(stop.chain).open();
    }

    private static double product(DoubleStream factors) {
        return factors.reduce(1, (a, b) -> a * b);
    }

    /** The most jobs at all copies of a station. */
    private double room(int station) {
        double own = (double) network.rules().stations().get(station).capacity() * network.copies(station);
        return network.rules().regionsAround(station).stream()
                .mapToDouble(RegionRules::capacity)
                .reduce(own, Math::min);
    }

    private double closed() {
        double placements = product(IntStream.range(0, network.chains().size())
                .filter(r -> network.chains().get(r).family().first() == r && network.jobs(r) > 0)
                .mapToDouble(this::placements));
        // Lines that are a few jobs shorter have nearly as many orders, and those jobs can be at any other station.
        double elsewhere = visitors.stream().filter(own -> !own.isEmpty()).count();
        return stations()
                .mapToDouble(this::ordersOfClosedJobs)
                .map(orders -> orders > 1 ? elsewhere * orders : 1)
                .reduce(placements, Math::max);
    }

    private double placements(int family) {
        int jobs = network.jobs(family);
        List<Integer> members = network.chains().get(family).family().chains();
        double[] rooms = visitors.stream()
                .flatMap(List::stream)
                .filter(stop -> members.contains(stop.chain))
                .mapToDouble(stop -> room(stop.station))
                .toArray();
        int unlimited = (int) Arrays.stream(rooms).filter(room -> room >= jobs).count();
        if (unlimited == rooms.length || jobs > MOST_COUNTED_JOBS) {
            return Combinatorics.placements(jobs, Math.max(1, unlimited))
                    * product(Arrays.stream(rooms).filter(room -> room < jobs).map(room -> room + 1));
        }
        double[] ways = new double[jobs + 1];
        ways[0] = 1;
        for (double room : rooms) {
            for (int n = 1; n <= jobs; n++) {
                ways[n] += ways[n - 1];
            }
            for (int n = jobs; n > room; n--) {
                ways[n] -= ways[n - 1 - (int) room];
            }
        }
        // A line outside a region takes any jobs that are left over.
        return network.rules().regions().isEmpty()
                ? Math.max(1, ways[jobs])
                : Arrays.stream(ways).max().orElse(1);
    }

    private boolean keepsOrder(int station) {
        StationRules.Order order = network.rules().stations().get(station).order();
        return order == StationRules.Order.FIRST_COME
                || order == StationRules.Order.LAST_COME
                || order == StationRules.Order.LAST_COME_PREEMPTIVE;
    }

    private int servers(int station) {
        return network.rates().get(station).isServers()
                ? network.rates().get(station).level()
                : 1;
    }

    /** The orders in which closed jobs of one priority can stand in a line, if as many stand there as can. */
    private double ordersOfClosedJobs(int station) {
        double logOrders = 0;
        for (int rank = 0; rank < stops.ranks(station) && keepsOrder(station); rank++) {
            int own = rank;
            int[] jobs = visitors.get(station).stream()
                    .filter(stop -> stop.rank() == own)
                    .mapToInt(stop -> network.jobs(stop.chain))
                    .filter(count -> count > 0)
                    .toArray();
            double all = Arrays.stream(jobs).asDoubleStream().sum();
            double waiting = Math.max(0, Math.min(all, room(station)) - servers(station) + 1);
            double logAll = jobs.length < 2
                    ? 0
                    : Combinatorics.logFactorial((int) Math.min(all, Limits.JOBS))
                            - Arrays.stream(jobs)
                                    .mapToDouble(Combinatorics::logFactorial)
                                    .sum();
            logOrders += logAll > 0 ? logAll * Math.min(1, waiting / all) : 0;
        }
        return Math.exp(logOrders);
    }

    /** The counts that share the cut's edge fill a simplex, which is a box over the factorial of their number. */
    private double open() {
        double states = product(stations().mapToDouble(this::openAt));
        double logShared = Combinatorics.logFactorial((int)
                cut.queues.stream().filter(queue -> queue.tail() > queue.base()).count());
        for (RegionRules region : network.rules().regions()) {
            int inside = (int) region.stations().stream()
                    .filter(k -> openAt(k) > 1 && room(k) >= region.capacity())
                    .count();
            logShared += Math.log(Math.max(
                    1,
                    Math.pow(region.capacity() + 1.0, inside)
                            / Combinatorics.placements(region.capacity(), inside + 1)));
        }
        double outside = product(cut.queues.stream()
                .filter(queue -> queue.station() == Stop.NO_STATION)
                .mapToDouble(queue -> 1
                        + queue.tail()
                                / (network.rules().regions().get(queue.region()).capacity() + 1.0)));
        return Double.isFinite(states) ? Math.max(1, states * outside / Math.exp(logShared)) : states;
    }

    private double openAt(int station) {
        List<Stop> open = visitors.get(station).stream().filter(this::isOpen).toList();
        if (open.isEmpty()) {
            return 1;
        }
        double jobs = cut.at(station)
                .map(queue -> (double) queue.base() + queue.tail() - network.capacity(station))
                .orElse(room(station));
        int copies = network.copies(station);
        long alike = open.stream().collect(Collectors.groupingBy(Stop::rank, Collectors.counting())).values().stream()
                .reduce(1L, Math::max);
        double orders = keepsOrder(station)
                ? Math.pow((double) alike, Math.max(0, jobs - (double) servers(station) * copies))
                : 1;
        double counts = Combinatorics.placements(jobs, open.size() + 1);
        return Math.max(orders, Math.max(counts, copies == 1 ? 0 : spreads(station, jobs)));
    }

    /** The ways to spread jobs over copies that can't be told apart. */
    private double spreads(int station, double jobs) {
        int copies = network.copies(station);
        return cut.at(station).isPresent()
                        || !network.rules().stations().get(station).isFinite()
                ? Math.min(
                        Combinatorics.placements(jobs, copies + 1) / Math.exp(Combinatorics.logFactorial(copies)),
                        Double.MAX_VALUE)
                : Combinatorics.placements(
                        network.rules().stations().get(station).capacity(), copies + 1);
    }

    private double phasesAndTurns() {
        double arrivals = product(IntStream.range(0, network.chains().size())
                .filter(r -> network.chains().get(r).arrivalRate() > 0)
                .mapToDouble(r -> phases(network.rules().chains().get(r).arrivals())));
        double turns = product(stations()
                .mapToDouble(k ->
                        network.rules().stations().get(k).balance() == Dispatch.ROUND_ROBIN ? network.copies(k) : 1));
        return arrivals
                * turns
                * product(stations()
                        .mapToDouble(k -> visitors.get(k).stream()
                                .mapToDouble(this::phasesAt)
                                .max()
                                .orElse(1)));
    }

    private static int phases(TimeDistribution shape) {
        return shape.phases().map(Phases::size).orElse(1);
    }

    /** A station is taken to be half as full as it can be. */
    private double phasesAt(Stop stop) {
        int station = stop.station;
        double most = isOpen(stop)
                ? cut.at(station).map(queue -> (double) queue.tail()).orElse(room(station))
                : Math.min(room(station), network.jobs(stop.chain));
        double begun = network.rules().stations().get(station).order().isSymmetric()
                ? Math.ceil(most / 2)
                : Math.min(servers(station), Math.ceil(most / 2));
        int phases = phases(network.rules().chains().get(stop.chain).shape(station));
        return network.rules().stations().get(station).order() == StationRules.Order.LAST_COME_PREEMPTIVE
                ? Math.pow(phases, begun)
                : Combinatorics.placements(begun, phases);
    }

    /** A station has a job to move in about three of four states, and a line serves few chains at once. */
    private double transitionsOfAState() {
        double sources = network.chains().stream()
                .filter(chain -> chain.arrivalRate() > 0)
                .count();
        return Math.max(
                1,
                sources + BUSY_SHARE * stations().mapToDouble(this::movesFrom).sum());
    }

    private double movesFrom(int station) {
        List<Stop> own = visitors.get(station);
        double ways = own.stream().mapToDouble(stop -> stop.next().size()).sum();
        return network.copies(station)
                * (keepsOrder(station) ? ways / Math.max(1, (double) own.size() / servers(station)) : ways);
    }
}

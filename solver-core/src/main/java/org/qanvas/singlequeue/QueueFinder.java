package org.qanvas.singlequeue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Junction;
import org.qanvas.network.ChainRules;
import org.qanvas.network.Move;
import org.qanvas.network.Network;
import org.qanvas.network.Obstacle;
import org.qanvas.network.RateCurve;
import org.qanvas.network.RouteStop;
import org.qanvas.network.Traffic;
import org.qanvas.network.Workload;
import org.qanvas.shape.TimeDistribution;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/** Finds the {@link LoneQueue} of a network, or refuses with a clause that says why it has none. */
final class QueueFinder {
    private final Network network;

    /** The chains that have jobs. */
    private final List<Integer> chains;

    private QueueFinder(Network network) {
        this.network = network;
        chains = IntStream.range(0, network.chains().size())
                .filter(r ->
                        network.jobs(r) > 0 || network.chains().get(r).family().arrivalRate() > 0)
                .boxed()
                .toList();
    }

    static LoneQueue in(Network network) {
        return new QueueFinder(network).find();
    }

    private LoneQueue find() {
        chains.forEach(this::requireOpen);
        int station = onlyQueue();
        requireServers(station);
        network.obstacles().forEach(obstacle -> requireHarmless(obstacle, station));
        chains.forEach(chain -> requireOneVisit(chain, station));

        boolean ranks = network.rules().stations().get(station).priority() != null;
        return new LoneQueue(
                station,
                network.stationName(station),
                network.rates().get(station).level(),
                network.copies(station),
                network.rules().stations().get(station),
                arrivals(station),
                chains.stream().map(chain -> jobClass(chain, station, ranks)).toList());
    }

    private void requireOpen(int chain) {
        if (!network.chains().get(chain).open()) {
            throw refusal(chain, "open chains, and", "is closed");
        }
        if (network.switches(chain)) {
            throw refusal(chain, "jobs that keep their chain, and", "shares its jobs with another");
        }
    }

    private int onlyQueue() {
        List<Integer> visited = IntStream.range(0, network.stationCount())
                .filter(k -> network.rules().stations().get(k).junction() != Junction.ROUTER)
                .filter(this::isVisited)
                .boxed()
                .toList();
        if (visited.isEmpty()) {
            throw new SolverRefusal(Cause.UNSUPPORTED, "it takes one queue, and no job comes to any");
        }
        if (visited.size() > 1) {
            throw refusalAt(
                    visited.get(1),
                    "one queue, and jobs come to",
                    "as well as '" + network.stationName(visited.get(0)) + "'");
        }
        return visited.get(0);
    }

    private void requireServers(int station) {
        RateCurve rates = network.rates().get(station);
        if (rates.isDelay() || network.rules().stations().get(station).junction() != null) {
            throw refusalAt(station, "a queue, and", "is none");
        }
        if (!rates.isServers()) {
            throw refusalAt(station, "a queue with servers, and", "has rates");
        }
    }

    private void requireHarmless(Obstacle obstacle, int station) {
        boolean harmless = switch (obstacle.kind()) {
            case UNEQUAL_FCFS_TIMES, PRIORITIES, SERVICE_SHAPE, ARRIVAL_SHAPE -> true;
            case FINITE_CAPACITY -> obstacle.element().equals(Element.station(network.stationName(station)));
            case PATIENCE, DISPATCH, BALANCE, FORK_JOIN, REGION -> false;
        };
        if (!harmless) {
            throw new SolverRefusal(
                    Cause.UNSUPPORTED,
                    obstacle.element(),
                    "it has no formula for " + Obstacle.inBrief(List.of(obstacle)));
        }
    }

    private boolean isVisited(int station) {
        return chains.stream().anyMatch(r -> network.chains().get(r).visits()[station] > 0);
    }

    /** A mean of one visit isn't enough, since some jobs may go round the queue while others come back to it. */
    private void requireOneVisit(int chain, int station) {
        Workload workload = network.chains().get(chain);
        if (workload.next().isEmpty()) {
            if (workload.visits()[station] != 1) {
                throw refusal(
                        chain,
                        "jobs that visit the queue once, and those of",
                        "have " + Numbers.brief(workload.visits()[station]) + " visits");
            }
            return;
        }
        Set<Integer> before = reachedFrom(workload, chain, Move.OUTSIDE, station);
        if (before.contains(Move.OUTSIDE) || !before.contains(station)) {
            throw refusal(chain, "jobs that visit the queue once, and those of", "can pass it by");
        }
        if (reachedFrom(workload, chain, station, station).contains(station)) {
            throw refusal(chain, "jobs that visit the queue once, and those of", "can come back to it");
        }
    }

    /** Where a job can get from a place, if its way ends at the queue or outside. */
    private static Set<Integer> reachedFrom(Workload workload, int chain, int start, int station) {
        Function<Integer, List<Integer>> links = from -> from == Move.OUTSIDE
                ? taken(workload.next().getOrDefault(Move.OUTSIDE, Map.of())).toList()
                : taken(workload.family().linksFrom(new RouteStop(chain, from)))
                        .map(RouteStop::station)
                        .toList();
        return Traffic.closure(
                links.apply(start), from -> from == station || from == Move.OUTSIDE ? List.of() : links.apply(from));
    }

    private static <T> Stream<T> taken(Map<T, Double> links) {
        return links.entrySet().stream().filter(link -> link.getValue() > 0).map(Map.Entry::getKey);
    }

    private TimeDistribution arrivals(int station) {
        for (int chain : chains) {
            TimeDistribution shape = network.rules().chains().get(chain).arrivals();
            if (shape.isBursty()) {
                throw refusal(chain, "independent times between arrivals, and those of", "are bursty");
            }
            if (!shape.isExponential() && chains.size() > 1) {
                throw refusal(chain, "several chains only with Poisson arrivals, and", "has others");
            }
            if (!shape.isExponential() && network.copies(station) > 1) {
                throw refusal(chain, "copies only with Poisson arrivals, and", "has others");
            }
        }
        return network.rules().chains().get(chains.get(0)).arrivals();
    }

    private JobClass jobClass(int chain, int station, boolean ranks) {
        Workload workload = network.chains().get(chain);
        ChainRules rules = network.rules().chains().get(chain);
        if (workload.service()[station] == 0) {
            throw refusal(chain, "service times above 0, and", "has none");
        }
        if (rules.shape(station).isBursty()) {
            throw refusal(chain, "independent service times, and those of", "are bursty");
        }
        return new JobClass(
                chain,
                workload.arrivalRate(),
                network.copies(station),
                workload.service()[station],
                rules.shape(station),
                ranks ? rules.priority() : 0,
                stationsAfter(chain, station));
    }

    /** A chain without links passes its stations in the order of its service times. */
    private Set<Integer> stationsAfter(int chain, int station) {
        Workload workload = network.chains().get(chain);
        if (!workload.next().isEmpty()) {
            return reachedFrom(workload, chain, station, station);
        }
        return network.model().chains().get(chain).service().keySet().stream()
                .map(network::stationIndex)
                .dropWhile(k -> k != station)
                .collect(Collectors.toSet());
    }

    private SolverRefusal refusal(int chain, String before, String after) {
        String name = network.chains().get(chain).name();
        return new SolverRefusal(
                Cause.UNSUPPORTED, Element.chain(name), "it takes " + before + " '" + name + "' " + after);
    }

    private SolverRefusal refusalAt(int station, String before, String after) {
        String name = network.stationName(station);
        return new SolverRefusal(
                Cause.UNSUPPORTED, Element.station(name), "it takes " + before + " '" + name + "' " + after);
    }
}

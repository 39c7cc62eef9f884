package org.qanvas.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qanvas.model.Dispatch;
import org.qanvas.model.Junction;

/**
 * Tells what is certain about the jobs that come to each station. The traffic equations give the flow only where nothing on the way
 * loses jobs or steers them by the state, so all other flow counts as none. A stable model is then never taken for overloaded.
 */
final class Offers {
    /**
     * What comes to one station.
     *
     * @param sureLoad the work per unit of time that it must do for open chains, over all its copies
     * @param sources the chains whose arrivals bring that work
     * @param closedJobs the most closed jobs or tasks there
     * @param mostJobs the most jobs of any kind at one copy, or {@link StationRules#UNLIMITED}
     * @param heldBack whether a capacity keeps its queue short, so that it may always work at its best rate
     */
    record Offer(double sureLoad, List<Workload> sources, int closedJobs, int mostJobs, boolean heldBack) {}

    private final List<Workload> chains;
    private final Rules rules;

    /** The stops at which jobs may be lost. */
    private final Set<RouteStop> losing = new HashSet<>();

    /** The stops that may get less than the traffic equations say. */
    private final Set<RouteStop> doubtful = new HashSet<>();

    Offers(List<Workload> chains, Rules rules) {
        this.chains = chains;
        this.rules = rules;
        for (int r = 0; r < chains.size(); r++) {
            if (chains.get(r).open() && chains.get(r).family().first() == r) {
                findDoubts(chains.get(r).family());
            }
        }
    }

    Offer at(int station) {
        double load = 0;
        Set<Integer> sources = new TreeSet<>();
        for (int r = 0; r < chains.size(); r++) {
            Workload chain = chains.get(r);
            if (chain.openLoad(station) > 0 && isSure(new RouteStop(r, station))) {
                load += chain.openLoad(station);
                sources.addAll(chain.family().chains());
            }
        }
        // In a waiting line even a job that needs no time stays.
        StationRules own = rules.stations().get(station);
        int closedJobs = Workload.jobsAt(
                chains,
                station,
                chain -> (own.order().isSymmetric() ? chain.demand(station) : chain.visits()[station]) > 0);
        boolean open = chains.stream().anyMatch(chain -> chain.openFlow(station) > 0);
        return new Offer(
                load,
                arriving(sources),
                closedJobs,
                open ? room(station) : Math.min(room(station), closedJobs),
                isHeldBack(station));
    }

    /** Those of some chains that have arrivals of their own. */
    List<Workload> arriving(Collection<Integer> indices) {
        return indices.stream()
                .map(chains::get)
                .filter(chain -> chain.arrivalRate() > 0)
                .toList();
    }

    boolean isSure(RouteStop stop) {
        return !doubtful.contains(stop);
    }

    boolean mayLoseJobs(RouteStop stop) {
        return losing.contains(stop);
    }

    /** Whether every queue can be kept at work for as long as jobs wait, so that its load alone decides if it is stable. */
    boolean loadsDecideStability() {
        return doubtful.isEmpty()
                && rules.regions().isEmpty()
                && rules.stations().stream().noneMatch(StationRules::isFinite);
    }

    /** A region around a fork limits its tasks too, wherever they go. */
    private boolean isHeldBack(int station) {
        return rules.stations().get(station).isFinite()
                || !rules.regionsAround(station).isEmpty()
                || (!rules.regions().isEmpty() && hasTasks(station));
    }

    private boolean hasTasks(int station) {
        return chains.stream().anyMatch(chain -> chain.mostTasks()[station] > 1);
    }

    /** A region may count a job once, however many tasks it has inside. */
    private int room(int station) {
        return rules.regionsAround(station).stream()
                .mapToInt(region -> hasTasks(station) ? StationRules.UNLIMITED : region.capacity())
                .reduce(rules.stations().get(station).capacity(), Math::min);
    }

    private void findDoubts(ChainFamily family) {
        List<RouteStop> stops = family.chains().stream()
                .flatMap(r -> IntStream.range(0, rules.stations().size())
                        .filter(k -> chains.get(r).visits()[k] > 0)
                        .mapToObj(k -> new RouteStop(r, k)))
                .toList();
        Set<RouteStop> unheld = withoutServerUpstream(family, stops);
        List<RouteStop> causes = new ArrayList<>(stops.stream()
                .filter(stop -> loses(stop, unheld.contains(stop)))
                .toList());
        losing.addAll(causes);
        // A lost task may take the other tasks of its job with it, and visits alone don't say which station comes
        // first.
        boolean losesTasks =
                causes.stream().anyMatch(stop -> chains.get(stop.chain()).mostTasks()[stop.station()] > 1);
        boolean losesAnywhere = !causes.isEmpty() && family.links().isEmpty();
        for (RouteStop stop : stops) {
            if (losesAnywhere || (losesTasks && junction(stop) == Junction.FORK)) {
                causes.add(stop);
            }
            ChainRules own = rules.chains().get(stop.chain());
            Stream.concat(
                            Stream.of(stop.chain()),
                            own.becomes().getOrDefault(stop.station(), Map.of()).keySet().stream())
                    .filter(r -> rules.chains().get(r).dispatch().get(stop.station()) == Dispatch.SHORTEST_QUEUE)
                    .forEach(r -> family.linksFrom(stop).keySet().stream()
                            .filter(to -> to.chain() == r)
                            .forEach(causes::add));
        }
        doubtful.addAll(Traffic.closure(causes, stop -> family.linksFrom(stop).keySet()));
    }

    /** The stops that a job can come to from outside, a fork or a join, where it has no server to keep while it is blocked. */
    private Set<RouteStop> withoutServerUpstream(ChainFamily family, List<RouteStop> stops) {
        if (family.links().isEmpty()) {
            return Set.copyOf(stops);
        }
        List<RouteStop> starts = stops.stream()
                .filter(stop -> junction(stop) == Junction.FORK
                        || junction(stop) == Junction.JOIN
                        || chains.get(stop.chain())
                                        .next()
                                        .getOrDefault(Move.OUTSIDE, Map.of())
                                        .getOrDefault(stop.station(), 0.0)
                                > 0)
                .toList();
        return Traffic.closure(
                starts,
                stop -> junction(stop) == null
                        ? Set.of()
                        : family.linksFrom(stop).keySet());
    }

    private boolean loses(RouteStop stop, boolean unheld) {
        StationRules station = rules.stations().get(stop.station());
        List<RegionRules> regions = rules.regionsAround(stop.station());
        return rules.chains().get(stop.chain()).patience().containsKey(stop.station())
                || regions.stream().anyMatch(region -> !region.waits())
                || (station.isFinite() && (!station.blocks() || unheld || !regions.isEmpty()));
    }

    private @Nullable Junction junction(RouteStop stop) {
        return stop.isOutside() ? null : rules.stations().get(stop.station()).junction();
    }
}

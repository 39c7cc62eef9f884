package org.qanvas.dynamics;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.network.Traffic;
import org.qanvas.network.Workload;

/** Finds a place for each closed job at the start: at its reference station, and once that is full at the next with room. */
final class StartingPlaces {
    private final Stops stops;
    private final Nodes nodes;
    private final Regions regions;
    private final Map<Integer, List<Stop>> candidates = new HashMap<>();
    private int placed;

    StartingPlaces(Stops stops, Nodes nodes, Regions regions) {
        this.stops = stops;
        this.nodes = nodes;
        this.regions = regions;
    }

    /** The closed chains with jobs. Those with the least room to choose from come first, so that others don't take it. */
    List<Integer> chainsInOrder() {
        List<Workload> chains = stops.network().chains();
        return IntStream.range(0, chains.size())
                .filter(r -> chains.get(r).population() > 0)
                .boxed()
                .sorted(Comparator.comparingLong(this::room))
                .toList();
    }

    private long room(int chain) {
        return candidates(chain).stream()
                .flatMap(stop -> nodes.of(stop.station).stream())
                .mapToLong(node -> node.capacity)
                .sum();
    }

    /** Sets a new job's target. If only a region is in the way, it will wait outside that. */
    void aim(Job job, int chain) {
        placed++;
        for (Stop stop : candidates(chain)) {
            job.target = stop;
            if (regions.inTheWay(job, true) == Regions.NONE && aimAtCopy(job)) {
                return;
            }
        }
        for (Stop stop : candidates(chain)) {
            job.target = stop;
            if (regions.inTheWay(job, true) != Regions.NONE) {
                return;
            }
        }
        throw new ModelException(
                Cause.DEADLOCK,
                Element.chain(stops.network().chains().get(chain).name()),
                "Its jobs don't fit into the stations that it visits. Lower its population, or raise a capacity.");
    }

    private boolean aimAtCopy(Job job) {
        Node[] copies = nodes.copies(job.target.station);
        for (int i = 0; i < copies.length; i++) {
            Node copy = copies[(placed + i) % copies.length];
            if (copy.count < copy.capacity) {
                job.targetNode = copy;
                return true;
            }
        }
        return false;
    }

    private List<Stop> candidates(int chain) {
        return candidates.computeIfAbsent(chain, this::reachable);
    }

    /** The stations and forks that a whole job can be at, the nearest first. */
    private List<Stop> reachable(int chain) {
        Set<Stop> seen = Traffic.closure(
                List.of(stops.source(chain)),
                stop -> List.of(stop.kind == Stop.Kind.FORK ? stops.joinOf(stop).links : stop.links));
        return seen.stream()
                .filter(stop -> stop.kind == Stop.Kind.SERVICE || stop.kind == Stop.Kind.FORK)
                .toList();
    }
}

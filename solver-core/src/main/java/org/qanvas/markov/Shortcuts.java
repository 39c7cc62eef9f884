package org.qanvas.markov;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.qanvas.dynamics.NodeCode;
import org.qanvas.dynamics.Stop;
import org.qanvas.network.Network;
import org.qanvas.network.StationRules;

/** Finds the jobs that can't make a tagged job's time longer or shorter. Leaving them out saves most of its chain's states. */
final class Shortcuts {
    private final StateLayout layout;
    private final Network network;

    /** By stop, whether a tagged job there depends on the jobs at its own node alone. */
    private final boolean[] isolated;

    private final boolean overtakeFree;

    Shortcuts(StateLayout layout, Tagging tagging) {
        this.layout = layout;
        network = layout.network;
        List<Stop> used = layout.stops.all().stream()
                .filter(stop -> Times.isUsed(network, stop))
                .toList();
        boolean isBursty = used.stream().anyMatch(stop -> layout.times.service(stop.index).isBursty);
        isolated = new boolean[layout.stops.all().size()];
        for (Stop stop : used) {
            isolated[stop.index] =
                    !isBursty && keepsItsPlace(stop.station) && tagging.endsAt(stop) && !canBlock(stop.station);
        }
        overtakeFree = network.population() == 0 && network.rules().regions().isEmpty() && isTreeOfSingleServers(used);
    }

    /** Whether those who come later never change the service of a job. */
    private boolean keepsItsPlace(int station) {
        StationRules.Order order = network.rules().stations().get(station).order();
        return order == StationRules.Order.ALL_AT_ONCE
                || (order == StationRules.Order.FIRST_COME
                        && layout.stops.ranks(station) == 1
                        && network.rates().get(station).isServers());
    }

    private boolean canBlock(int station) {
        return layout.stops.at(station).stream()
                .flatMap(stop -> stop.next().stream())
                .filter(next -> next.kind == Stop.Kind.SERVICE)
                .anyMatch(next -> {
                    StationRules rules = network.rules().stations().get(next.station);
                    return rules.isFinite()
                            && (rules.blocks()
                                    || !network.chains().get(next.chain).open());
                });
    }

    /** Where each single server is fed from one place, and no rule looks at the queues, later jobs stay behind a job all its way. */
    private boolean isTreeOfSingleServers(List<Stop> used) {
        Map<Integer, Set<Integer>> feeders = new HashMap<>();
        Stream.concat(used.stream(), Arrays.stream(layout.times.sources).mapToObj(layout.stops::source))
                .forEach(from -> from.next().stream()
                        .filter(to -> to.kind == Stop.Kind.SERVICE)
                        .forEach(to -> feeders.computeIfAbsent(to.station, station -> new HashSet<>())
                                .add(from.station)));
        return feeders.values().stream().allMatch(from -> from.size() == 1)
                && feeders.keySet().stream()
                        .allMatch(
                                k -> keepsItsPlace(k) && network.rates().get(k).isFixed() && network.copies(k) == 1)
                && network.rules().chains().stream()
                        .allMatch(chain -> chain.dispatch().isEmpty());
    }

    /** Empties all parts of a state but the tagged job's node, if only that matters. */
    void reduce(int[] state) {
        int node = isolatedNode(state);
        if (node >= 0) {
            int own = state[node];
            Arrays.fill(state, StateLayout.EMPTY);
            state[node] = own;
        }
    }

    boolean arrivalsMatter(int[] state) {
        return !overtakeFree && isolatedNode(state) < 0;
    }

    private int isolatedNode(int[] state) {
        for (int node = 0; node < layout.held; node++) {
            int stop = taggedStop(layout.parts.get(state[node]));
            if (stop >= 0) {
                return isolated[stop] ? node : -1;
            }
        }
        return -1;
    }

    /** The stop of the tagged job if it is in a node's code, else -1. */
    static int taggedStop(int[] code) {
        for (int crowd = 0; crowd < NodeCode.crowds(code); crowd++) {
            if (Marks.isTagged(NodeCode.mark(code, crowd))) {
                return NodeCode.stop(code, crowd);
            }
        }
        return -1;
    }
}

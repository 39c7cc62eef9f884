package org.qanvas.markov;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qanvas.dynamics.HeldCode;
import org.qanvas.dynamics.NodeCode;
import org.qanvas.dynamics.Stop;
import org.qanvas.dynamics.Stops;
import org.qanvas.model.Dispatch;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Network;

/**
 * How a state of the chain is written: as the numbers of its parts. There is one part for the jobs at each node, one for the jobs
 * that wait for room, and one for turns, regions and the phases that outlast a job. Few parts differ between neighbouring states,
 * and most parts are shared by many.
 */
final class StateLayout {
    /** The number of a part with nothing in it. */
    static final int EMPTY = 0;

    final Stops stops;
    final Network network;
    final Times times;
    final Parts parts;

    /** The positions of the last two parts. Those before are the nodes. */
    final int held;

    final int memory;

    /** By station, its first node; one more entry ends the last station's. */
    private final int[] firstNodes;

    private final Stop[] stopsByIndex;

    /** The stations whose copies are all alike. */
    private final int[] symmetric;

    StateLayout(Network network) {
        this(new Stops(network), new Parts());
        parts.numberOf(new int[0]);
    }

    private StateLayout(Stops stops, Parts parts) {
        this.stops = stops;
        this.parts = parts;
        network = stops.network();
        times = new Times(stops);
        stopsByIndex = stops.all().toArray(Stop[]::new);
        firstNodes = new int[network.stationCount() + 1];
        for (int k = 0; k < network.stationCount(); k++) {
            firstNodes[k + 1] = firstNodes[k] + network.copies(k);
        }
        held = firstNodes[network.stationCount()];
        memory = held + 1;
        symmetric = IntStream.range(0, network.stationCount())
                .filter(k -> network.copies(k) > 1
                        && network.rules().stations().get(k).balance() != Dispatch.ROUND_ROBIN)
                .toArray();
    }

    /** A layout with the same parts, which can get more without disturbing this one. */
    StateLayout copy() {
        return new StateLayout(stops, parts.copy());
    }

    int length() {
        return memory + 1;
    }

    int firstNode(int station) {
        return firstNodes[station];
    }

    Stop stop(int index) {
        return stopsByIndex[index];
    }

    /** Makes states one that differ only in the order of a station's copies. Blocked jobs name their copies, and so fix the order. */
    void sortCopies(int[] state) {
        for (int i = 0; i < symmetric.length && state[held] == EMPTY; i++) {
            Arrays.sort(state, firstNodes[symmetric[i]], firstNodes[symmetric[i] + 1]);
        }
    }

    /** The jobs that a coordinate counts in a state, over all copies. */
    int count(int[] state, Coordinate count) {
        int jobs = 0;
        for (int node = firstNodes[count.station()]; node < firstNodes[count.station() + 1]; node++) {
            jobs += jobsAt(state, node, count.chain());
        }
        return jobs;
    }

    /** The jobs of a chain, or of {@link Coordinate#ALL_CHAINS}, at a node. */
    int jobsAt(int[] state, int node, int chain) {
        int jobs = 0;
        int[] own = parts.get(state[node]);
        for (int crowd = 0; crowd < NodeCode.crowds(own); crowd++) {
            jobs += isOf(NodeCode.stop(own, crowd), chain) ? NodeCode.size(own, crowd) : 0;
        }
        int[] blocked = parts.get(state[held]);
        for (int crowd = 0; crowd < HeldCode.crowds(blocked); crowd++) {
            jobs += HeldCode.node(blocked, crowd) == node && isOf(HeldCode.stop(blocked, crowd), chain)
                    ? HeldCode.size(blocked, crowd)
                    : 0;
        }
        return jobs;
    }

    private boolean isOf(int stop, int chain) {
        return chain == Coordinate.ALL_CHAINS || stopsByIndex[stop].chain == chain;
    }

    int jobsOutside(int[] state, int region) {
        int jobs = 0;
        int[] waiting = parts.get(state[held]);
        for (int crowd = 0; crowd < HeldCode.crowds(waiting); crowd++) {
            jobs += HeldCode.region(waiting, crowd) == region ? HeldCode.size(waiting, crowd) : 0;
        }
        return jobs;
    }
}

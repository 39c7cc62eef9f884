package org.qanvas.productform.waiting;

import org.qanvas.network.Workload;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.ClosedNetwork;

/**
 * Jobs that come to a queue, and all find it in the same distribution. By the arrival theorem, a closed job finds the network as it is with one
 * job of its chain fewer, and an open job finds it as it is.
 *
 * @param station of the whole network
 * @param chain of the closed network, or {@link #FROM_OUTSIDE}
 */
public record Arrival(int station, int chain) {
    /** Stands for the jobs whose own absence changes nothing at the station. */
    static final int FROM_OUTSIDE = -1;

    /** The arrivals that a chain of the whole network is among. */
    public static Arrival of(Reduction reduction, int station, int chain) {
        return new Arrival(
                station,
                reduction.station(station) < 0 || reduction.chain(chain) < 0 ? FROM_OUTSIDE : reduction.chain(chain));
    }

    /** Whether any job of a chain of the whole network ever comes to a station. */
    static boolean comes(Reduction reduction, int station, int chain) {
        Workload workload = reduction.network().chains().get(chain);
        return workload.openFlow(station) > 0 || (reduction.chain(chain) >= 0 && workload.visits()[station] > 0);
    }

    boolean isFromOutside() {
        return chain == FROM_OUTSIDE;
    }

    /** The most closed jobs that it can find at the station, over all copies. */
    int mostFound(Reduction reduction) {
        int k = reduction.station(station);
        if (k < 0) {
            return 0;
        }
        ClosedNetwork closed = reduction.closed();
        return closed.capacity(k) - (!isFromOutside() && closed.demand(k, chain) > 0 ? 1 : 0);
    }

    /** Whether a server is always free for it. */
    boolean neverWaits(Reduction reduction) {
        return reduction.openQueue(station) == null
                && mostFound(reduction)
                        < reduction.network().rates().get(station).level();
    }
}

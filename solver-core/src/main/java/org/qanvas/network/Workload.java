package org.qanvas.network;

import java.util.List;
import java.util.Map;

/**
 * One chain in numbers. The arrays are indexed by station.
 *
 * @param listed whether the chain has a service time at the station, even one of 0
 * @param reference the station at which a cycle is counted, or {@link #NO_REFERENCE}
 * @param next the routing probabilities by station and next station; empty for a chain given by visits
 */
public record Workload(
        String name,
        boolean open,
        int population,
        double arrivalRate,
        boolean[] listed,
        double[] service,
        double[] visits,
        int reference,
        Map<Integer, Map<Integer, Double>> next) {

    /** The reference of an open chain that names none. */
    public static final int NO_REFERENCE = -1;

    /** The jobs of those closed chains that spend time at a station. */
    static int jobsAt(List<Workload> chains, int station) {
        int jobs = 0;
        for (Workload chain : chains) {
            jobs += chain.demand(station) > 0 ? chain.population() : 0;
        }
        return jobs;
    }

    /** The work that it brings to a station per unit of time if it is open, else 0. */
    public double openLoad(int station) {
        return arrivalRate * demand(station);
    }

    public double demand(int station) {
        return service[station] * visits[station];
    }
}

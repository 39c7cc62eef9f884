package org.qanvas.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The chains that pass jobs to each other. Most chains are a family of their own. The visits of all members are counted for
 * one job of the family: per arrival of any member, or per passage of any member through the cycle's station.
 *
 * @param chains the members, in the model's order
 * @param arrivalRate that of all members together
 * @param links by stop, the probability of each next stop, and at a fork the tasks. A dispatch counts as even shares. A way out
 *     names the chain that the job leaves as. Empty for a chain that is given by visits
 */
public record ChainFamily(List<Integer> chains, double arrivalRate, Map<RouteStop, Map<RouteStop, Double>> links) {
    /** The first member, which stands for the family. */
    public int first() {
        return chains.get(0);
    }

    /** Whether its jobs change their chain. */
    public boolean switches() {
        return chains.size() > 1;
    }

    public Map<RouteStop, Double> linksFrom(RouteStop stop) {
        return links.getOrDefault(stop, Map.of());
    }

    /**
     * Carries amounts along the routes, and sums them by the chain that their jobs have in the end: as they leave the network, or at
     * their next stop at a station. The routes must have no forks.
     *
     * @param amounts by stop; one at the last station ends there
     * @param lastStation where routes end, or {@link Move#OUTSIDE}
     */
    public Map<Integer, Double> byLastChain(Map<RouteStop, Double> amounts, int lastStation) {
        Map<Integer, Double> sums = new HashMap<>();
        Traffic.untilLeaving(
                        amounts,
                        stop -> stop.station() == lastStation ? Map.of(RouteStop.SOURCE, 1.0) : linksFrom(stop))
                .forEach((stop, amount) -> {
                    Map<RouteStop, Double> ends = stop.station() == lastStation ? Map.of(stop, 1.0) : linksFrom(stop);
                    ends.forEach((end, share) -> {
                        if (end.isOutside() || stop.station() == lastStation) {
                            sums.merge(end.chain(), amount * share, Double::sum);
                        }
                    });
                });
        return sums;
    }
}

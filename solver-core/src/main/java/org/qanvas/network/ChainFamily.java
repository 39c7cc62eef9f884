package org.qanvas.network;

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
}

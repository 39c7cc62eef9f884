package org.qanvas.network;

import java.util.Map;
import org.qanvas.model.Dispatch;
import org.qanvas.shape.TimeDistribution;
import org.qanvas.shape.TimeDistributions;

/**
 * How a chain's jobs behave, beyond their mean times and their links. Stations and chains are indices.
 *
 * @param shapes by station, the shapes of service that were given
 * @param patience by station, a positive mean; only for an open chain, at a queue with a waiting line
 * @param dispatch by station, the rule that chooses among all its links. What their probabilities lack to 1 still leaves an open network
 * @param becomes by station and other chain, a positive probability; both chains are routed, and both open or both closed
 */
public record ChainRules(
        int priority,
        TimeDistribution arrivals,
        Map<Integer, TimeDistribution> shapes,
        Map<Integer, Double> patience,
        Map<Integer, Dispatch> dispatch,
        Map<Integer, Map<Integer, Double>> becomes) {
    public static final ChainRules PLAIN =
            new ChainRules(0, TimeDistributions.EXPONENTIAL, Map.of(), Map.of(), Map.of(), Map.of());

    public TimeDistribution shape(int station) {
        return shapes.getOrDefault(station, TimeDistributions.EXPONENTIAL);
    }
}

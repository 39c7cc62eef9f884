package org.qanvas.app.drawing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qanvas.analysis.Bottleneck;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.solution.Solution;
import org.qanvas.solution.StationResult;

/**
 * The results that a diagram shows.
 *
 * @param stale whether they belong to an earlier state of the model
 */
public record DiagramResults(
        Map<String, StationResult> stations,
        Map<String, RateCurve> rates,
        List<String> bottlenecks,
        boolean exact,
        boolean stale) {
    public static final DiagramResults NONE = new DiagramResults(Map.of(), Map.of(), List.of(), true, false);

    public static DiagramResults of(Network network, Solution solution, boolean stale) {
        Map<String, RateCurve> rates = new HashMap<>();
        for (int k = 0; k < network.stationCount(); k++) {
            rates.put(network.stationName(k), network.rates().get(k));
        }
        return new DiagramResults(
                solution.stations(), rates, Bottleneck.of(network, solution), solution.exact(), stale);
    }
}

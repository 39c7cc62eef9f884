package org.qanvas.app.drawing;

import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qanvas.analysis.Bottleneck;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.solution.Solution;
import org.qanvas.solution.StationResult;

/**
 * The results that a diagram shows.
 *
 * @param solved the model that they were found for
 * @param stale whether they belong to an earlier state of the model
 */
public record DiagramResults(
        Model solved,
        Map<String, StationResult> stations,
        Map<String, RateCurve> rates,
        List<String> bottlenecks,
        boolean exact,
        boolean stale) {
    public static final DiagramResults NONE =
            new DiagramResults(Model.named(""), Map.of(), Map.of(), List.of(), true, false);

    private static final double STALE_OPACITY = 0.3;

    public static DiagramResults of(Network network, Solution solution, boolean stale) {
        Map<String, RateCurve> rates = new HashMap<>();
        for (int k = 0; k < network.stationCount(); k++) {
            rates.put(network.stationName(k), network.rates().get(k));
        }
        return new DiagramResults(
                network.model(), solution.stations(), rates, Bottleneck.of(network, solution), solution.exact(), stale);
    }

    /** A colour, faded while the results are out of date. */
    Color dimmed(Color color) {
        return stale ? Theme.faded(color, STALE_OPACITY) : color;
    }
}

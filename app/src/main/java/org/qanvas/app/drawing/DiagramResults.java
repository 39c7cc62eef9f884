package org.qanvas.app.drawing;

import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qanvas.analysis.Bottleneck;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.network.Obstacle;
import org.qanvas.network.RateCurve;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolutionDetails;
import org.qanvas.solution.StationResult;

/**
 * The results that a diagram shows.
 *
 * @param solved the model that they were found for
 * @param details the intervals and the losses
 * @param obstacles what takes that model's product form away, if that left it without an exact solution
 * @param stale whether they belong to an earlier state of the model, or to a simulation that is still warming up
 */
public record DiagramResults(
        Model solved,
        Map<String, StationResult> stations,
        Map<String, RateCurve> rates,
        List<String> bottlenecks,
        SolutionDetails details,
        List<Obstacle> obstacles,
        boolean exact,
        boolean stale) {
    public static final DiagramResults NONE = new DiagramResults(
            Model.named(""), Map.of(), Map.of(), List.of(), SolutionDetails.NONE, List.of(), true, false);

    private static final double STALE_OPACITY = 0.3;

    public static DiagramResults of(Network network, Solution solution, boolean stale) {
        Map<String, RateCurve> rates = new HashMap<>();
        for (int k = 0; k < network.stationCount(); k++) {
            rates.put(network.stationName(k), network.rates().get(k));
        }
        return new DiagramResults(
                network.model(),
                solution.stations(),
                rates,
                Bottleneck.of(network, solution),
                solution.details(),
                solution.exact() ? List.of() : network.obstacles(),
                solution.exact(),
                stale);
    }

    /** These results as the next of a run of estimates. A bottleneck's mark may go but doesn't come back, so that close rivals don't flicker. */
    public DiagramResults following(DiagramResults earlier) {
        List<String> kept =
                bottlenecks.stream().filter(earlier.bottlenecks::contains).toList();
        return kept.isEmpty() || earlier.stale || !solved.equals(earlier.solved)
                ? this
                : new DiagramResults(solved, stations, rates, kept, details, obstacles, exact, stale);
    }

    /** Whether the means have intervals. */
    boolean isSimulated() {
        return !exact && !details.intervals().isEmpty();
    }

    /** A colour, faded while the results are out of date. */
    Color dimmed(Color color) {
        return stale ? Theme.faded(color, STALE_OPACITY) : color;
    }

    /** What takes product form away at a station or a chain. A region names one of its stations, but has a mark of its own. */
    public List<Obstacle> obstaclesAt(Element element) {
        return obstacles.stream()
                .filter(obstacle -> obstacle.kind() != Obstacle.Kind.REGION
                        && obstacle.element().equals(element))
                .toList();
    }

    public Optional<Obstacle> obstacleOf(CapacityRegion region) {
        return obstacles.stream()
                .filter(obstacle -> obstacle.kind() == Obstacle.Kind.REGION
                        && region.stations().contains(obstacle.element().name()))
                .findFirst();
    }
}

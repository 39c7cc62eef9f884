package org.qanvas.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.dynamics.Stops;
import org.qanvas.method.Run;
import org.qanvas.method.SolutionBuilder;
import org.qanvas.method.Solutions;
import org.qanvas.model.Cause;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;

/** Makes a solution from the tallies of a network's replications. */
final class Results {

    private final Network network;
    private final Request request;
    private final Extent extent;
    private final List<Estimand> estimands = new ArrayList<>();

    Results(Stops stops, Request request) {

        this.request = request;
        network = stops.network();
        extent = new Extent(network);
        IntStream.range(0, network.stationCount())
                .forEach(k -> estimands.addAll(new StationEstimands(stops, request, extent, k).all()));
        estimands.addAll(ChainEstimands.of(stops));
        estimands.addAll(MeasureEstimands.of(network, request, extent));
        estimands.addAll(Percentiles.of(network, request));
    }

    List<Estimand> estimands() {
        return estimands;
    }

    Map<Figure, Estimate> estimates(Sample sample) {
        Map<Figure, Estimate> estimates = new LinkedHashMap<>();
        estimands.forEach(
                estimand -> estimand.over(sample).ifPresent(estimate -> estimates.put(estimand.figure(), estimate)));
        return estimates;
    }

    /** The result as it is now, which keeps nothing of the tallies. */
    SimulatedSolved solved(Sample sample, Outcome outcome, Run run, double seconds) {
        Map<Figure, Estimate> estimates = estimates(sample);
        Map<String, Double> diagnostics = new LinkedHashMap<>();
        diagnostics.put("precision", outcome.worst().error());
        diagnostics.put("services", sample.total(tallies -> tallies.services));
        diagnostics.put("replications", (double) sample.replications().size());
        diagnostics.put("warmUpTime", outcome.discarded());
        diagnostics.put("simulatedTime", sample.total(Tallies::duration));
        List<Note> notes = Stream.of(
                        outcome.notes(run.options()), unseen(estimates), Caveats.of(network, request), run.notes())
                .flatMap(List::stream)
                .toList();
        List<StationDistribution> distributions = IntStream.range(0, network.stationCount())
                .mapToObj(k -> StationDistribution.of(sample, k, network.copies(k), extent))
                .toList();
        return new SimulatedSolved(
                network,
                request,
                means(estimates, seconds, diagnostics, notes),
                estimates,
                distributions,
                SeenStates.of(network, request, sample));
    }

    private Solution means(
            Map<Figure, Estimate> estimates, double seconds, Map<String, Double> diagnostics, List<Note> notes) {
        Map<Figure, Double> figures = new LinkedHashMap<>();
        Map<Figure, Interval> intervals = new LinkedHashMap<>();
        estimates.forEach((figure, estimate) -> {
            if (!isOfStates(figure)) {
                figures.put(figure, estimate.value());
                intervals.put(figure, estimate.interval());
            }
        });
        Solution means = SolutionBuilder.means(Simulation.PROFILE, network, figures, seconds, diagnostics, notes);
        return Solutions.withDetails(means, means.details().withIntervals(intervals));
    }

    /** Whether a figure is a measure or one of the availability, which come only when they are asked for. */
    private static boolean isOfStates(Figure figure) {
        String top = figure.path().get(0);
        return top.equals(Figure.ofMeasure("").path().get(0))
                || top.equals(MeasureEstimands.AVAILABILITY.path().get(0));
    }

    private List<Note> unseen(Map<Figure, Estimate> estimates) {
        return request.measures().stream()
                .filter(measure -> {
                    Estimate estimate = estimates.get(
                            measure.equals(network.systemUp())
                                    ? MeasureEstimands.UNAVAILABILITY
                                    : Figure.ofMeasure(measure.name()));
                    return estimate != null && estimate.isBound();
                })
                .map(
                        measure -> new Note(
                                Cause.IMPRECISE,
                                measure.element(),
                                "'" + measure.name()
                                        + "' never changed in this run, so its interval is only a rough bound. Ask for more precision to look for longer."))
                .toList();
    }
}

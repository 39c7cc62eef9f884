package org.qanvas.simulation;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.qanvas.network.Network;
import org.qanvas.solution.ChainResult;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolutionDetails;
import org.qanvas.solution.StationResult;
import org.qanvas.solution.VisitResult;

/** Puts estimates in their places in a solution. Those that have none of their own become its further figures. */
final class SolutionBuilder {
    private final Network network;
    private final Map<Figure, Estimate> estimates;
    private final Map<Figure, Double> unplaced = new LinkedHashMap<>();

    SolutionBuilder(Network network, Map<Figure, Estimate> estimates) {
        this.network = network;
        this.estimates = estimates;
        estimates.forEach((figure, estimate) -> {
            if (!isOfStates(figure)) {
                unplaced.put(figure, estimate.value());
            }
        });
    }

    /** Whether a figure is a measure or one of the availability, which come only when they are asked for. */
    static boolean isOfStates(Figure figure) {
        String top = figure.path().get(0);
        return top.equals(Figure.ofMeasure("").path().get(0))
                || top.equals(MeasureEstimands.AVAILABILITY.path().get(0));
    }

    Solution means(double seconds, Map<String, Double> diagnostics, List<Note> notes) {
        Map<Figure, Interval> intervals = new LinkedHashMap<>();
        unplaced.keySet()
                .forEach(figure -> intervals.put(
                        figure, requireNonNull(estimates.get(figure)).interval()));
        Map<String, ChainResult> chains = new LinkedHashMap<>();
        network.chains().forEach(chain -> chains.put(chain.name(), chain(chain.name())));
        Map<String, StationResult> stations = new LinkedHashMap<>();
        IntStream.range(0, network.stationCount()).forEach(k -> stations.put(network.stationName(k), station(k)));
        return new Solution(
                Simulation.ID,
                false,
                seconds,
                OptionalDouble.empty(),
                chains,
                stations,
                Map.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                diagnostics,
                notes.stream().map(Note::text).toList(),
                SolutionDetails.NONE.withNotes(notes).withFigures(unplaced).withIntervals(intervals));
    }

    private ChainResult chain(String name) {
        return new ChainResult(
                take(Figure.ofChain(name, Figure.THROUGHPUT)).orElse(0),
                take(Figure.ofChain(name, Figure.CYCLE_TIME)),
                take(Figure.ofChain(name, Figure.RESPONSE_TIME)));
    }

    private StationResult station(int station) {
        String name = network.stationName(station);
        Map<String, VisitResult> visits = new LinkedHashMap<>();
        network.chains().stream()
                .filter(chain -> chain.listed()[station])
                .forEach(chain -> visits.put(chain.name(), visit(field -> Figure.ofVisit(name, chain.name(), field))));
        return new StationResult(
                take(Figure.ofStation(name, Figure.QUEUE_LENGTH)).orElse(0),
                take(Figure.ofStation(name, Figure.THROUGHPUT)).orElse(0),
                take(Figure.ofStation(name, Figure.UTILIZATION)).orElse(0),
                visits,
                Optional.empty());
    }

    private VisitResult visit(Function<String, Figure> figure) {
        return new VisitResult(
                take(figure.apply(Figure.QUEUE_LENGTH)).orElse(0),
                take(figure.apply(Figure.THROUGHPUT)).orElse(0),
                take(figure.apply(Figure.RESPONSE_TIME)),
                take(figure.apply(Figure.RESIDENCE_TIME)));
    }

    private OptionalDouble take(Figure figure) {
        Double value = unplaced.remove(figure);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}

package org.qanvas.method;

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
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolutionDetails;
import org.qanvas.solution.StationResult;
import org.qanvas.solution.VisitResult;

/** Puts figures in their places in a solution. Those that have none of their own become its further figures. */
public final class SolutionBuilder {
    private final Network network;
    private final Map<Figure, Double> unplaced;

    private SolutionBuilder(Network network, Map<Figure, Double> figures) {
        this.network = network;
        unplaced = new LinkedHashMap<>(figures);
    }

    /** The means that a method found. A queue length, throughput or utilization that isn't among the figures is 0. */
    public static Solution means(
            Profile method,
            Network network,
            Map<Figure, Double> figures,
            double seconds,
            Map<String, Double> diagnostics,
            List<Note> notes) {
        return new SolutionBuilder(network, figures).build(method, seconds, diagnostics, notes);
    }

    private Solution build(Profile method, double seconds, Map<String, Double> diagnostics, List<Note> notes) {
        Map<String, ChainResult> chains = new LinkedHashMap<>();
        network.chains().forEach(chain -> chains.put(chain.name(), chain(chain.name())));
        Map<String, StationResult> stations = new LinkedHashMap<>();
        IntStream.range(0, network.stationCount()).forEach(k -> stations.put(network.stationName(k), station(k)));
        return new Solution(
                method.id(),
                method.accuracy().isExact(),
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
                SolutionDetails.NONE.withNotes(notes).withFigures(unplaced));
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

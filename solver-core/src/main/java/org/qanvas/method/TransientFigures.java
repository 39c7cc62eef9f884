package org.qanvas.method;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;

/** The figures that a network has at each moment. Their paths are their places in the JSON of that moment. */
public final class TransientFigures {
    /** The probability of being up at the moment. */
    public static final Figure AVAILABILITY = new Figure(List.of("availability"));

    public static final Figure UNAVAILABILITY = new Figure(List.of("unavailability"));

    /** The probability of never having been down so far. */
    public static final Figure RELIABILITY = new Figure(List.of("reliability"));

    public static final Figure UNRELIABILITY = new Figure(List.of("unreliability"));

    private TransientFigures() {}

    public static List<Figure> all(Network network) {
        return Stream.of(ofStations(network), ofMeasures(network), ofBeingUp(network))
                .flatMap(List::stream)
                .toList();
    }

    /** The mean number of jobs at each station, in the model's order. */
    public static List<Figure> ofStations(Network network) {
        return IntStream.range(0, network.stationCount())
                .mapToObj(k -> Figure.ofStation(network.stationName(k), Figure.QUEUE_LENGTH))
                .toList();
    }

    /** The mean of each measure, in the model's order. */
    public static List<Figure> ofMeasures(Network network) {
        return network.measures().stream()
                .map(measure -> Figure.ofMeasure(measure.name()))
                .toList();
    }

    /** None unless the model has a condition for being up. */
    public static List<Figure> ofBeingUp(Network network) {
        return network.systemUp() == null
                ? List.of()
                : List.of(AVAILABILITY, UNAVAILABILITY, RELIABILITY, UNRELIABILITY);
    }

    /** Whether a figure speaks of the whole time since the start, and so has no steady state. */
    public static boolean isSinceStart(Figure figure) {
        return figure.equals(RELIABILITY) || figure.equals(UNRELIABILITY);
    }

    /** The figure of a solution that one tends to. No solution has that of a figure since the start. */
    public static Figure inSteadyState(Figure figure) {
        return figure.path().size() == 1 ? Figure.ofAvailability(figure.toString()) : figure;
    }
}

package org.qanvas.app.plot;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.method.TransientFigures;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.util.Spelling;

/**
 * What a chart over time draws.
 *
 * @param measure the name of the measure; empty for the other kinds
 */
public record OverTimeQuantity(Kind kind, String measure) {
    public static final OverTimeQuantity JOBS = new OverTimeQuantity(Kind.JOBS, "");

    /** Reliability is drawn beside availability, which it starts out with. */
    public enum Kind {
        JOBS,
        MEASURE,
        AVAILABILITY,
        UNAVAILABILITY,
        RELIABILITY,
        UNRELIABILITY
    }

    /** All that a network has, the most telling first. */
    public static List<OverTimeQuantity> of(Network network) {
        Stream<Kind> ofBeingUp = network.systemUp() == null
                ? Stream.empty()
                : Stream.of(Kind.UNAVAILABILITY, Kind.AVAILABILITY, Kind.RELIABILITY, Kind.UNRELIABILITY);
        return Stream.of(
                        ofBeingUp.map(kind -> new OverTimeQuantity(kind, "")),
                        Stream.of(JOBS),
                        network.measures().stream().map(measure -> new OverTimeQuantity(Kind.MEASURE, measure.name())))
                .flatMap(quantities -> quantities)
                .toList();
    }

    /** The one with a name of the command line, or for an empty name the most telling. */
    public static OverTimeQuantity named(String id, Network network) {
        List<OverTimeQuantity> all = of(network);
        return all.stream()
                .filter(own -> id.isEmpty() || own.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new ModelException(
                        Cause.UNKNOWN_NAME,
                        Element.MODEL,
                        "'" + Spelling.excerpt(id) + "' can't be drawn over time. Write one of "
                                + all.stream().map(OverTimeQuantity::id).collect(Collectors.joining(", ")) + "."));
    }

    public String label() {
        return switch (kind) {
            case JOBS -> "Jobs at stations";
            case MEASURE -> measure;
            case AVAILABILITY -> "Availability";
            case UNAVAILABILITY -> "Unavailability";
            case RELIABILITY -> "Reliability and availability";
            case UNRELIABILITY -> "Unreliability and unavailability";
        };
    }

    private String id() {
        return switch (kind) {
            case JOBS -> Figure.QUEUE_LENGTH;
            case MEASURE -> measure;
            default -> figures(List.of()).get(0).toString();
        };
    }

    /** The figures that are drawn, given the stations on view. */
    List<Figure> figures(List<String> stations) {
        return switch (kind) {
            case JOBS ->
                stations.stream()
                        .map(name -> Figure.ofStation(name, Figure.QUEUE_LENGTH))
                        .toList();
            case MEASURE -> List.of(Figure.ofMeasure(measure));
            case AVAILABILITY -> List.of(TransientFigures.AVAILABILITY);
            case UNAVAILABILITY -> List.of(TransientFigures.UNAVAILABILITY);
            case RELIABILITY -> List.of(TransientFigures.RELIABILITY, TransientFigures.AVAILABILITY);
            case UNRELIABILITY -> List.of(TransientFigures.UNRELIABILITY, TransientFigures.UNAVAILABILITY);
        };
    }

    LineChart.Scale scale() {
        return switch (kind) {
            case JOBS -> new LineChart.Scale("Mean jobs, L", LineChart.Kind.FROM_ZERO);
            case MEASURE -> new LineChart.Scale(measure, LineChart.Kind.LINEAR);
            case AVAILABILITY, RELIABILITY -> new LineChart.Scale("Probability", LineChart.Kind.LINEAR);
            case UNAVAILABILITY, UNRELIABILITY -> new LineChart.Scale("Probability", LineChart.Kind.LOG_10);
        };
    }

    Subject subject(Model model) {
        Subject.Values values = switch (kind) {
            case JOBS -> Subject.Values.NOT_NEGATIVE;
            case MEASURE -> Subject.Values.ANY;
            default -> Subject.Values.PROBABILITY;
        };
        return new Subject(
                List.of(label(), model.measures().getOrDefault(measure, "")),
                List.of("time", model.timeUnit()),
                values);
    }
}

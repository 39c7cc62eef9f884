package org.qanvas.app.canvas;

import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.qanvas.app.report.Estimates;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.report.Readings;
import org.qanvas.app.report.SolutionTables;
import org.qanvas.model.Junction;
import org.qanvas.model.Station;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Solution;
import org.qanvas.util.Numbers;

/** A station's or a region's results as the lines of a tooltip. A simulated one has its interval. */
record FigureLines(Solution solution, String timeUnit) {
    Stream<String> ofStation(Station station) {
        Function<String, Figure> figure = field -> Figure.ofStation(station.name(), field);
        Stream<String> throughput = number("Throughput", figure.apply(Figure.THROUGHPUT));
        if (station.isJunction()) {
            return station.details().junction() == Junction.JOIN
                    ? Stream.concat(number("Tasks that wait (L)", figure.apply(Figure.QUEUE_LENGTH)), throughput)
                    : throughput;
        }
        Figure busy = figure.apply(Figure.UTILIZATION);
        return Stream.of(
                        (station.kind() == Station.Kind.DELAY
                                        ? number("Utilization (U)", busy)
                                        : percent("Utilization (U)", busy))
                                .map(line -> line + ", " + SolutionTables.utilizationMeaning(station)),
                        number(GlossaryTerm.QUEUE_LENGTH.label(), figure.apply(Figure.QUEUE_LENGTH)),
                        waiting(figure),
                        throughput,
                        losses(figure))
                .flatMap(lines -> lines);
    }

    Stream<String> ofRegion(String region) {
        Function<String, Figure> figure = field -> Figure.ofRegion(region, field);
        return Stream.of(number("Jobs inside (L)", figure.apply(Figure.QUEUE_LENGTH)), waiting(figure), losses(figure))
                .flatMap(lines -> lines);
    }

    private Stream<String> waiting(Function<String, Figure> figure) {
        return Stream.of(
                        ifAny(figure.apply(Figure.WAITING_JOBS), own -> number(GlossaryTerm.WAITING_JOBS.label(), own)),
                        ifAny(figure.apply(Figure.WAITING_TIME), own -> time(GlossaryTerm.WAITING_TIME.label(), own)),
                        ifAny(
                                figure.apply(Figure.WAIT_PROBABILITY),
                                own -> shareOfJobs(GlossaryTerm.WAIT_PROBABILITY.label(), own)))
                .flatMap(lines -> lines);
    }

    private Stream<String> losses(Function<String, Figure> figure) {
        return Stream.concat(
                ifAny(figure.apply(Figure.DROP_PROBABILITY), own -> shareOfJobs("Arrivals that are dropped", own)),
                ifAny(figure.apply(Figure.ABANDON_RATE), own -> number("Rate of jobs that give up", own)));
    }

    private Stream<String> ifAny(Figure figure, Function<Figure, Stream<String>> line) {
        return solution.value(figure).orElse(0) > 0 ? line.apply(figure) : Stream.empty();
    }

    private Stream<String> number(String caption, Figure figure) {
        return line(caption, figure, Numbers::brief, Estimates::number);
    }

    private Stream<String> percent(String caption, Figure figure) {
        return line(caption, figure, Numbers::percent, Estimates::percent);
    }

    private Stream<String> shareOfJobs(String caption, Figure figure) {
        return line(caption, figure, Readings::shareOfJobs, Estimates::percent);
    }

    private Stream<String> time(String caption, Figure figure) {
        return line(
                caption,
                figure,
                time -> Readings.duration(time, timeUnit),
                (time, interval) -> Estimates.time(time, interval, timeUnit));
    }

    private Stream<String> line(
            String caption,
            Figure figure,
            DoubleFunction<String> exact,
            BiFunction<Double, Interval, Estimates.Text> simulated) {
        return solution.value(figure).stream()
                .mapToObj(value -> caption + ": "
                        + solution.interval(figure)
                                .map(interval ->
                                        simulated.apply(value, interval).full())
                                .orElseGet(() -> exact.apply(value)));
    }
}

package org.qanvas.app.report;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Solution;
import org.qanvas.util.NumberedNames;
import org.qanvas.util.Numbers;

/** Makes the cells and the columns for a solution's figures. A figure that has an interval is written as an estimate. */
record FigureCells(Model model, Solution solution) {
    static final Column STATION = Column.of("Station").asKey();
    static final Column CHAIN = Column.of(GlossaryTerm.CHAIN).asKey();

    Cell number(Figure figure) {
        return cell(figure, Cell::of, Estimates::number);
    }

    /** For a number whose nines all count. */
    Cell probability(Figure figure) {
        return cell(figure, Cell::probability, Estimates::number);
    }

    Cell share(Figure figure) {
        return cell(figure, share -> new Cell(Numbers.percent(share), share), Estimates::percent);
    }

    Cell shareOfJobs(Figure figure) {
        return cell(figure, share -> new Cell(Readings.shareOfJobs(share), share), Estimates::percent);
    }

    /** One rate's share of its sum with some others. If they are simulated, its interval takes the worst ends of theirs. */
    Cell shareAmong(Figure part, List<Figure> others) {
        double own = solution.value(part).orElse(0);
        double share = own
                / (own
                        + others.stream()
                                .mapToDouble(other -> solution.value(other).orElse(0))
                                .sum());
        Interval range = range(part);
        if (!Double.isFinite(share) || range.high() == 0) {
            return Cell.NONE;
        }
        if (solution.interval(part).isEmpty()) {
            return new Cell(Readings.shareOfJobs(share), share);
        }
        Interval interval = new Interval(
                range.low()
                        / (range.low()
                                + others.stream()
                                        .map(this::range)
                                        .mapToDouble(Interval::high)
                                        .sum()),
                range.high()
                        / (range.high()
                                + others.stream()
                                        .map(this::range)
                                        .mapToDouble(Interval::low)
                                        .sum()));
        return Cell.simulated(share, interval, Estimates.percent(share, interval));
    }

    private Interval range(Figure figure) {
        double value = solution.value(figure).orElse(0);
        return solution.interval(figure).orElseGet(() -> new Interval(value, value));
    }

    Cell time(Figure figure) {
        return cell(
                figure,
                time -> Readings.time(OptionalDouble.of(time), model),
                (time, interval) -> Estimates.time(time, interval, model.timeUnit()));
    }

    /** A number whose value the solution can't look up by its figure. */
    Cell number(Figure figure, double value) {
        return cell(figure, value, Cell::of, Estimates::number);
    }

    /** The numbers that the solution has figures for, such as the percents of its percentiles, in ascending order. */
    List<Double> arguments(BiFunction<String, Double, Figure> figureOf) {
        return solution.details().figures().keySet().stream()
                .filter(figure -> isOf(figure, figureOf))
                .map(figure -> Double.valueOf(figure.path().get(figure.path().size() - 1)))
                .distinct()
                .sorted()
                .toList();
    }

    private static boolean isOf(Figure figure, BiFunction<String, Double, Figure> figureOf) {
        List<String> path = figure.path();
        List<String> like = figureOf.apply(path.get(1), 1.0).path();
        int last = like.size() - 1;
        return path.size() == like.size() && path.subList(0, last).equals(like.subList(0, last));
    }

    /** A station that was added later stands with those that are numbered like it. */
    List<Station> stations() {
        return NumberedNames.gathered(model.stations(), Station::name);
    }

    Column withUnit(GlossaryTerm term) {
        return Column.of(term, term.heading(model.timeUnit()));
    }

    /** A column of times, each of which shows the unit that suits it. */
    Column ofTimes(GlossaryTerm term, String heading) {
        return Column.ofTimes(term, heading, model);
    }

    Column ofTimes(GlossaryTerm term) {
        return ofTimes(term, term.label());
    }

    private Cell cell(
            Figure figure, DoubleFunction<Cell> exact, BiFunction<Double, Interval, Estimates.Text> estimate) {
        return cell(figure, solution.value(figure).orElse(Double.NaN), exact, estimate);
    }

    private Cell cell(
            Figure figure,
            double value,
            DoubleFunction<Cell> exact,
            BiFunction<Double, Interval, Estimates.Text> estimate) {
        if (!Double.isFinite(value)) {
            return Cell.NONE;
        }
        return solution.interval(figure)
                .map(interval -> Cell.simulated(value, interval, estimate.apply(value, interval)))
                .orElseGet(() -> exact.apply(value));
    }
}

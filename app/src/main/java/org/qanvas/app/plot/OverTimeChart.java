package org.qanvas.app.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.qanvas.analysis.Bottleneck;
import org.qanvas.analysis.Transient;
import org.qanvas.app.report.OverTimeTables;
import org.qanvas.app.report.Table;
import org.qanvas.edit.TypedTimes;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.method.Run;
import org.qanvas.method.TransientFigures;
import org.qanvas.method.TransientPoint;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Solution;
import org.qanvas.util.Numbers;

/**
 * Figures against the time since the start, each with a dashed line at its steady state.
 *
 * @param baseline the curves of another model, over the same times
 */
public record OverTimeChart(Question question, Transient.Course course, List<Series> baseline) implements Chart {
    private static final int STEPS = 100;

    /** An axis can't be worked out for a shorter time. */
    private static final double LEAST_HORIZON = 1e-100;

    /** A linear chart has further points at these shares of its first step, since curves rise most steeply there. */
    private static final List<Double> EARLY_SHARES = List.of(0.1, 0.2, 0.5);

    /**
     * What to draw.
     *
     * @param steady the model's solution
     * @param stations the names of those whose jobs are drawn
     * @param horizon the last time; absent for one that suits the figures
     */
    public record Question(
            Network network,
            Solution steady,
            OverTimeQuantity quantity,
            List<String> stations,
            OptionalDouble horizon) {
        List<Figure> figures() {
            return quantity.figures(stations);
        }
    }

    /** A time that was typed, with or without a unit, in the model's unit. */
    public static double timeOf(String typed, Model model) {
        return Transient.requireTime(TypedNumbers.parse(
                TypedTimes.read(typed, TypedTimes.Dimension.TIME, model).text()));
    }

    /** The same for the last time of a chart. */
    public static double horizonOf(String typed, Model model) {
        double horizon = timeOf(typed, model);
        if (horizon < LEAST_HORIZON) {
            throw new ModelException(
                    Cause.OUT_OF_RANGE,
                    Element.MODEL,
                    "The chart must reach past time 0. Write a later time, such as 24.");
        }
        return horizon;
    }

    /** Follows the figures, and hands over the chart of each early estimate of a simulation. */
    public static OverTimeChart study(Question question, Run run, Consumer<OverTimeChart> early) {
        Transient study = new Transient(question.network(), question.figures(), run);
        double horizon = question.horizon().orElseGet(() -> study.horizon(question.steady()));
        Stream<Double> earlyTimes = question.quantity().scale().kind() == LineChart.Kind.LOG_10
                ? Stream.empty()
                : EARLY_SHARES.stream().map(share -> Numbers.tidy(share * horizon / STEPS));
        List<Double> times = Stream.concat(Transient.steps(horizon, STEPS).stream(), earlyTimes)
                .toList();
        return new OverTimeChart(
                question, study.at(times, so -> early.accept(new OverTimeChart(question, so, List.of()))), List.of());
    }

    /** This chart with those of its figures that another network has too. */
    public OverTimeChart withBaseline(String name, Network other, Run run) {
        List<Figure> shared = question.figures().stream()
                .filter(TransientFigures.all(other)::contains)
                .toList();
        if (shared.isEmpty()) {
            return this;
        }
        List<Double> times = course.points().stream().map(TransientPoint::time).toList();
        List<TransientPoint> points =
                new Transient(other, shared, run).at(times, early -> {}).points();
        List<Series> curves = shared.stream()
                .map(figure -> curve(figure, points).shownAs(name, look(figure), Series.Style.BASELINE))
                .toList();
        return new OverTimeChart(question, course, curves);
    }

    public double horizon() {
        return course.points().get(course.points().size() - 1).time();
    }

    @Override
    public String title() {
        return question.quantity().label() + " over time";
    }

    @Override
    public Subject subject() {
        return question.quantity().subject(question.network().model());
    }

    @Override
    public String note() {
        boolean hasPlace = isLogarithmic() || question.quantity().scale().kind() != LineChart.Kind.LOG_10;
        return OverTimeTables.start(question.network())
                + (hasPlace ? "" : course.exact() ? " The system is never down." : " No run was ever down.");
    }

    @Override
    public String caveat() {
        return course.exact() ? "" : OverTimeTables.accuracy(course);
    }

    /** A logarithmic scale has no place for curves that are 0 throughout. */
    @Override
    public boolean isLogarithmic() {
        return question.quantity().scale().kind() == LineChart.Kind.LOG_10
                && course.points().stream()
                        .flatMap(point -> point.values().values().stream())
                        .anyMatch(value -> value > ChartStyle.SMALLEST_ON_LOG_AXIS);
    }

    @Override
    public Plotted plot(ChartStyle style, Optional<TargetLine> target) {
        List<Series> series = new ArrayList<>();
        question.figures().forEach(figure -> series.add(curve(figure, course.points())));
        series.addAll(baseline);
        question.figures()
                .forEach(figure -> question.steady()
                        .value(TransientFigures.inSteadyState(figure))
                        .ifPresent(value -> series.add(new Series(
                                "Steady state",
                                new double[] {0, horizon()},
                                new double[] {value, value},
                                look(figure),
                                Series.Style.BOUND))));
        LineChart.Scale wanted = question.quantity().scale();
        boolean isFlat = wanted.kind() == LineChart.Kind.LOG_10 && !isLogarithmic();
        return new LineChart(
                        new Captions(title(), note(), "", question.quantity().equals(OverTimeQuantity.JOBS), caveat()),
                        subject(),
                        new LineChart.Scale(timeHeading(), LineChart.Kind.FROM_ZERO),
                        isFlat ? new LineChart.Scale(wanted.label(), LineChart.Kind.FROM_ZERO) : wanted,
                        series)
                .plot(style, target);
    }

    private Series curve(Figure figure, List<TransientPoint> points) {
        Map<Integer, Interval> intervals = new HashMap<>();
        for (int index = 0; index < points.size(); index++) {
            int item = index;
            points.get(item).interval(figure).ifPresent(interval -> intervals.put(item, interval));
        }
        return new Series(
                OverTimeTables.label(figure),
                "",
                points.stream().mapToDouble(TransientPoint::time).toArray(),
                points.stream().mapToDouble(point -> point.value(figure)).toArray(),
                look(figure),
                Series.Style.SOLID,
                new Uncertainty(intervals, Map.of()));
    }

    private Look look(Figure figure) {
        if (!question.quantity().equals(OverTimeQuantity.JOBS)) {
            return Look.ofCategory(TransientFigures.isSinceStart(figure) ? 1 : 0);
        }
        Network network = question.network();
        List<String> bottlenecks = Bottleneck.of(network, question.steady());
        return new Looks(network.model(), bottlenecks).ofStation(OverTimeTables.label(figure));
    }

    @Override
    public Table table() {
        return OverTimeTables.byTime(
                title(), timeHeading(), question.figures(), OverTimeTables::label, course.points());
    }

    private String timeHeading() {
        return OverTimeTables.timeHeading(question.network().model());
    }
}

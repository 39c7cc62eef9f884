package org.qanvas.app.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.Estimates;
import org.qanvas.app.report.SimulationReport;
import org.qanvas.model.Model;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Solution;
import org.qanvas.solution.StationResult;
import org.qanvas.util.Durations;

/**
 * Samples the wait at a queue by its service levels at many times.
 *
 * @param usualWait the mean wait of those who wait, which sets the times
 */
record WaitSampler(String station, Model model, double usualWait) implements TimeSampler {
    /** Times are evenly spaced for so many steps, and then grow by a factor for so many more, to reach a heavy tail. */
    private static final int EVEN_STEPS = 100;

    private static final int GROWING_STEPS = 30;
    private static final double GROWTH = 1.08;
    private static final int STEPS_IN_USUAL_WAIT = 20;

    /** An exact percentile is read off a curve that is this many times as fine, which gives it three digits. */
    private static final int FINER = 24;

    private static final int DIGITS = 3;

    /** The curve ends where this share of those who wait still do. */
    private static final double LEAST_TAIL = 1e-4;

    /** The sampler for a queue of a solution, which may lack its waiting figures. */
    static WaitSampler of(String station, Model model, Solution means) {
        double wait =
                means.value(Figure.ofStation(station, Figure.WAITING_TIME)).orElse(0);
        double waiting =
                means.value(Figure.ofStation(station, Figure.WAIT_PROBABILITY)).orElse(1);
        StationResult result = means.station(station);
        double visit = result.queueLength() / result.throughput();
        return new WaitSampler(
                station,
                model,
                wait > 0 && waiting > 0 ? wait / waiting : (visit > 0 && Double.isFinite(visit) ? visit : 1));
    }

    @Override
    public List<Metric> figures() {
        return IntStream.rangeClosed(0, EVEN_STEPS + GROWING_STEPS)
                .mapToObj(this::atStep)
                .toList();
    }

    @Override
    public List<Metric> awaited() {
        return List.of(atStep(0), atStep(STEPS_IN_USUAL_WAIT));
    }

    private Metric atStep(int step) {
        double steps = step <= EVEN_STEPS ? step : EVEN_STEPS * Math.pow(GROWTH, step - EVEN_STEPS);
        return Metric.serviceLevel(station, usualWait * steps / STEPS_IN_USUAL_WAIT);
    }

    @Override
    public Optional<TimeCurve> curve(Solution solution, Function<List<Metric>, Solution> more) {
        List<TimeCurve.Point> points = pointsIn(solution, figures());
        if (points.isEmpty()) {
            return Optional.empty();
        }

        boolean isExact = points.stream().allMatch(point -> point.band().isEmpty());
        List<TimeCurve.Point> fine = isExact ? refined(points, more) : points;
        Map<Double, Cell> marks = new TreeMap<>();
        TimeCurve.MARKED.forEach(percent ->
                percentile(fine, percent / TimeCurve.ALL_PERCENT).ifPresent(cell -> marks.put(percent, cell)));
        return Optional.of(new TimeCurve(
                Metric.of(Metric.Kind.WAITING_TIME, station),
                TimeCurve.whileRising(points, LEAST_TAIL),
                marks,
                SimulationReport.doubts(solution)));
    }

    private static List<TimeCurve.Point> pointsIn(Solution solution, List<Metric> figures) {
        return figures.stream()
                .filter(figure -> figure.in(solution).isPresent())
                .map(figure -> new TimeCurve.Point(
                        figure.number(), figure.in(solution).orElseThrow(), figure.interval(solution)))
                .toList();
    }

    /** The points, with more in each step that holds a marked percentile. */
    private List<TimeCurve.Point> refined(List<TimeCurve.Point> points, Function<List<Metric>, Solution> more) {
        List<Metric> between = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            TimeCurve.Point from = points.get(i - 1);
            TimeCurve.Point to = points.get(i);
            if (TimeCurve.MARKED.stream()
                    .map(percent -> percent / TimeCurve.ALL_PERCENT)
                    .anyMatch(share -> from.share() < share && share <= to.share())) {
                IntStream.range(1, FINER)
                        .forEach(part -> between.add(
                                Metric.serviceLevel(station, from.time() + (to.time() - from.time()) * part / FINER)));
            }
        }
        return between.isEmpty()
                ? points
                : Stream.concat(
                                points.stream(),
                                pointsIn(more.apply(between), between).stream()
                                        .filter(point -> point.band().isEmpty()))
                        .sorted(Comparator.comparingDouble(TimeCurve.Point::time))
                        .toList();
    }

    /** The time at which the curve reaches a share, between those at which the edges of its band do; absent if it never does. */
    private Optional<Cell> percentile(List<TimeCurve.Point> points, double share) {
        double time = reaching(points, TimeCurve.Point::share, share);
        if (Double.isInfinite(time)) {
            return Optional.empty();
        }
        if (points.stream().allMatch(point -> point.band().isEmpty())) {
            return Optional.of(new Cell(Durations.text(time, model.timeUnit(), DIGITS), time));
        }

        Interval interval = new Interval(
                reaching(points, point -> point.band().map(Interval::high).orElse(point.share()), share),
                reaching(points, point -> point.band().map(Interval::low).orElse(point.share()), share));
        return Optional.of(Cell.simulated(time, interval, Estimates.time(time, interval, model.timeUnit())));
    }

    private static double reaching(
            List<TimeCurve.Point> points, ToDoubleFunction<TimeCurve.Point> height, double share) {
        return new Interpolation(points, height, TimeCurve.Point::time).at(share, 0, Double.POSITIVE_INFINITY);
    }
}

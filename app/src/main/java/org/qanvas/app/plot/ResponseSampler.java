package org.qanvas.app.plot;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.Readings;
import org.qanvas.app.report.SimulationReport;
import org.qanvas.model.Model;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Solution;

/** Samples the response time of a chain at many percentiles. */
record ResponseSampler(String chain, Model model) implements TimeSampler {
    private static final List<Double> PERCENTS = Stream.of(
                    Stream.of(0.1),
                    IntStream.range(1, 100).mapToObj(Double::valueOf),
                    Stream.of(99.25, 99.5, 99.7, 99.8, 99.9, 99.95, 99.98, 99.99))
            .flatMap(percents -> percents)
            .toList();

    /** The far tail ends where an interval is wider than this share of its time. */
    private static final double WIDEST_IN_TAIL = 0.5;

    private record Percentile(double share, double time, Optional<Interval> interval) {
        double low() {
            return interval.map(Interval::low).orElse(time);
        }

        double high() {
            return interval.map(Interval::high).orElse(time);
        }
    }

    @Override
    public List<Metric> figures() {
        return at(PERCENTS);
    }

    @Override
    public List<Metric> awaited() {
        return at(TimeCurve.MARKED);
    }

    private List<Metric> at(List<Double> percents) {
        return percents.stream()
                .map(percent -> Metric.percentile(chain, percent))
                .toList();
    }

    /** A percentile's interval is one of times. The band lies between the curves through their two ends. */
    @Override
    public Optional<TimeCurve> curve(Solution solution, Function<List<Metric>, Solution> more) {
        List<Percentile> known = figures().stream()
                .filter(figure -> figure.in(solution).isPresent())
                .map(figure -> new Percentile(
                        figure.number() / TimeCurve.ALL_PERCENT,
                        figure.in(solution).orElseThrow(),
                        figure.interval(solution)))
                .toList();
        if (known.isEmpty()) {
            return Optional.empty();
        }

        Interpolation least = new Interpolation(known, Percentile::high, Percentile::share);
        Interpolation most = new Interpolation(known, Percentile::low, Percentile::share);
        List<TimeCurve.Point> points = known.stream()
                .takeWhile(own -> isWorthDrawing(own, known.get(known.size() - 1)))
                .map(own -> new TimeCurve.Point(
                        own.time(),
                        own.share(),
                        own.interval()
                                .map(any -> new Interval(
                                        Math.min(own.share(), least.at(own.time(), 0, 1)),
                                        Math.max(own.share(), most.at(own.time(), 0, 1))))))
                .toList();
        Map<Double, Cell> marks = new TreeMap<>();
        awaited().forEach(figure -> marks.put(figure.number(), Readings.of(figure, model, solution)));
        return Optional.of(new TimeCurve(
                Metric.of(Metric.Kind.RESPONSE_TIME, chain), points, marks, SimulationReport.doubts(solution)));
    }

    /** Past the lower end of the last interval, the band would have no edge on one side. */
    private static boolean isWorthDrawing(Percentile percentile, Percentile last) {
        return percentile.share() <= Collections.max(TimeCurve.MARKED) / TimeCurve.ALL_PERCENT
                || (percentile.high() - percentile.low() <= WIDEST_IN_TAIL * percentile.time()
                        && percentile.time() <= last.low());
    }
}

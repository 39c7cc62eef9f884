package org.qanvas.app.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qanvas.analysis.Bounds;
import org.qanvas.analysis.Metric;
import org.qanvas.analysis.Sweep;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.edit.Target;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;

/** Makes the chart of a sweep: a curve for each value of the second target, or a heat map. */
record SweepChart(SweepResult result, Look look) {
    /** Positive values that span more than this factor get a logarithmic scale. */
    private static final double WIDEST_LINEAR_RATIO = 1e4;

    private static final int KNEE_DIGITS = 3;

    HeatMap heatMap() {
        return new HeatMap(
                title(),
                subject(),
                scale(0),
                scale(1),
                valueLabel(),
                places(0),
                places(1),
                result.values(),
                isLogarithmic(),
                result.uncertainty(),
                result.warnings(),
                heatMapCaveat());
    }

    /** Colours have no room for a band, so the widest interval is told. */
    private String heatMapCaveat() {
        return result.uncertainty().intervals().values().stream()
                .mapToDouble(interval -> (interval.high() - interval.low()) / 2)
                .max()
                .stream()
                .mapToObj(widest -> "Simulated, to within ± "
                        + (Double.isFinite(widest) ? Numbers.rounded(widest, 2) : "∞") + " at 95 %.")
                .findFirst()
                .orElse("");
    }

    LineChart curves(Map<String, SweepResult> baselines, OptionalDouble present) {
        List<Series> series = new ArrayList<>(ownSeries(baselines.isEmpty() ? "" : "This model"));
        baselines.forEach((name, baseline) -> series.addAll(new SweepChart(baseline, look).seriesAsBaseline(name)));
        series.addAll(boundSeries(Bounds.Kind.ASYMPTOTIC, Series.Style.BOUND));
        series.addAll(boundSeries(Bounds.Kind.BALANCED_JOB, Series.Style.TIGHT_BOUND));
        String heading = isFamily() ? scale(1).label() : "";
        Map<String, Double> markers = result.knee().map(SweepChart::marker).orElse(Map.of());
        return new LineChart(
                new Captions(
                        title(),
                        result.warnings(),
                        heading,
                        false,
                        result.uncertainty().isEmpty() ? "" : "The bands are 95 % intervals."),
                subject(),
                scale(0),
                new LineChart.Scale(valueLabel(), valueKind()),
                series,
                markers,
                present);
    }

    private static Map<String, Double> marker(Bounds.Knee knee) {
        String label =
                "knee " + Numbers.rounded(knee.population(), KNEE_DIGITS) + ": " + Spelling.excerpt(knee.bottleneck());
        return Map.of(label, knee.population());
    }

    private String title() {
        String targets = sweep().axes().stream()
                .map(axis -> DisplayNames.of(axis.target(), sweep().model()))
                .collect(Collectors.joining(" and "));
        return DisplayNames.of(result.metric(), sweep().model()) + " against " + targets;
    }

    private Subject subject() {
        return Subject.of(
                result.metric(),
                sweep().model(),
                sweep().axes().stream().map(axis -> axis.target().toString()).toList());
    }

    private boolean isFamily() {
        return sweep().axes().size() > 1;
    }

    private String valueLabel() {
        return DisplayNames.withUnit(result.metric(), sweep().model()) + (result.exact() ? "" : ", " + accuracy());
    }

    private String accuracy() {
        if (result.uncertainty().isEmpty()) {
            return result.exact() ? "exact" : "approximate";
        }
        return result.uncertainty().intervals().size()
                        < Arrays.stream(result.values())
                                .filter(Double::isFinite)
                                .count()
                ? "partly simulated"
                : "simulated";
    }

    private LineChart.Kind valueKind() {
        if (isLogarithmic()) {
            return LineChart.Kind.LOG_10;
        }
        return result.metric().needsStates() ? LineChart.Kind.LINEAR : LineChart.Kind.FROM_ZERO;
    }

    /** A service level is read near its goal, where a logarithm would leave 70 % and 100 % almost one line. */
    private boolean isLogarithmic() {
        if (result.metric().kind() == Metric.Kind.SERVICE_LEVEL) {
            return false;
        }
        DoubleSummaryStatistics range =
                Arrays.stream(result.values()).filter(Double::isFinite).summaryStatistics();
        return range.getMin() > 0 && range.getMax() > WIDEST_LINEAR_RATIO * range.getMin();
    }

    /** A lone curve goes by a name, or with an empty one by its accuracy, which tells it from its bounds. */
    private List<Series> ownSeries(String name) {
        return IntStream.range(0, result.curves())
                .mapToObj(curve ->
                        curve(nameOf(curve, name), curve, look.inFamily(curve, result.curves()), Series.Style.SOLID))
                .toList();
    }

    /** A lone curve goes by the baseline's name alone. */
    private List<Series> seriesAsBaseline(String name) {
        if (!isFamily()) {
            return List.of(curve(name, 0, look, Series.Style.BASELINE));
        }
        return ownSeries("").stream()
                .map(curve -> curve.shownAs(name, curve.look(), Series.Style.BASELINE))
                .toList();
    }

    private String nameOf(int curve, String name) {
        if (isFamily()) {
            return Numbers.brief(sweep().value(curve, 1));
        }
        return name.isEmpty() ? accuracy() : name;
    }

    /** The second target changes fastest, so the points of one curve lie a number of curves apart. */
    private Series curve(String name, int curve, Look shown, Series.Style style) {
        IntUnaryOperator point = i -> i * result.curves() + curve;
        return along(
                name,
                i -> result.values()[point.applyAsInt(i)],
                result.uncertainty().picked(sweep().axes().get(0).size(), point),
                shown,
                style);
    }

    /** The lower and the upper side of one kind of bound, or nothing if no point has it. */
    private List<Series> boundSeries(Bounds.Kind kind, Series.Style style) {
        Map<Integer, Bounds.Bound> byPoint = new HashMap<>();
        result.bounds()
                .forEach((point, bounds) -> bounds.stream()
                        .filter(bound -> bound.kind() == kind)
                        .findFirst()
                        .ifPresent(bound -> byPoint.put(point, bound)));
        if (byPoint.isEmpty()) {
            return List.of();
        }
        String name = byPoint.values().iterator().next().name();
        return List.of(
                along(name, side(byPoint, Bounds.Bound::low), Uncertainty.NONE, Look.MUTED, style),
                along(name, side(byPoint, Bounds.Bound::high), Uncertainty.NONE, Look.MUTED, style));
    }

    private static IntToDoubleFunction side(Map<Integer, Bounds.Bound> byPoint, ToDoubleFunction<Bounds.Bound> side) {
        return point -> {
            Bounds.Bound bound = byPoint.get(point);
            return bound == null ? Double.NaN : side.applyAsDouble(bound);
        };
    }

    /** A series over the first target's values, from a function of their index. */
    private Series along(
            String name, IntToDoubleFunction value, Uncertainty uncertainty, Look shown, Series.Style style) {
        double[] places = sweep().axes().get(0).values();
        Series byIndex =
                Series.of(name, 0, places.length - 1, value, shown, style).within(uncertainty);
        double[] x = Arrays.stream(byIndex.x()).map(i -> places[(int) i]).toArray();
        return new Series(name, "", x, byIndex.y(), shown, style, byIndex.uncertainty());
    }

    /** Every point's value of one target. */
    private double[] places(int axis) {
        return IntStream.range(0, result.values().length)
                .mapToDouble(point -> sweep().value(point, axis))
                .toArray();
    }

    private LineChart.Scale scale(int axis) {
        Target target = sweep().axes().get(axis).target();
        return new LineChart.Scale(
                DisplayNames.withUnit(target, sweep().model()),
                target.isWhole(sweep().model()) ? LineChart.Kind.WHOLE : LineChart.Kind.LINEAR);
    }

    private Sweep sweep() {
        return result.sweep();
    }
}

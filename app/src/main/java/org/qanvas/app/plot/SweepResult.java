package org.qanvas.app.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.analysis.Bounds;
import org.qanvas.analysis.Metric;
import org.qanvas.analysis.Sweep;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.Column;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.report.Table;
import org.qanvas.edit.Target;
import org.qanvas.method.Run;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.WhatIf;
import org.qanvas.network.Network;
import org.qanvas.solution.Solution;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;

/**
 * One metric over a sweep, as far as it has been computed.
 *
 * @param values not a number at a point that failed or is still to come
 * @param gaps why a point has no value, by its number
 * @param bounds by point, for a sweep of one target
 */
public record SweepResult(
        Sweep sweep,
        Metric metric,
        double[] values,
        NavigableMap<Integer, String> gaps,
        Map<Integer, List<Bounds.Bound>> bounds,
        Optional<Bounds.Knee> knee,
        boolean exact) {
    /** More curves than this can't be told apart, and make a heat map. */
    public static final int MOST_CURVES = 8;

    private static final long PUBLISH_NANOS = 80_000_000;

    /** Runs a saved sweep, and hands over what there is from time to time. */
    public static SweepResult run(Model model, WhatIf.Sweep saved, Run run, Consumer<SweepResult> growing) {
        if (saved.vary().size() > 2) {
            throw new ModelException("A chart shows one or two targets. Vary fewer.");
        }
        Metric metric = Metric.parse(saved.metric(), model);
        Sweep sweep = Sweep.parse(metric.narrowed(model), saved.vary());
        double[] values =
                DoubleStream.generate(() -> Double.NaN).limit(sweep.size()).toArray();
        NavigableMap<Integer, String> gaps = new ConcurrentSkipListMap<>();
        Map<Integer, List<Bounds.Bound>> bounds = new ConcurrentHashMap<>();
        AtomicBoolean exact = new AtomicBoolean(true);
        AtomicLong due = new AtomicLong(System.nanoTime() + PUBLISH_NANOS);
        Optional<Bounds.Knee> knee = knee(sweep, metric);
        Supplier<SweepResult> snapshot = () -> new SweepResult(
                sweep, metric, values.clone(), new TreeMap<>(gaps), Map.copyOf(bounds), knee, exact.get());
        sweep.run(new Run(run.options().withMeasures(metric.needsStates()), run.monitor()), point -> {
            values[point.index()] = point.solution()
                    .map(metric::in)
                    .orElse(OptionalDouble.empty())
                    .orElse(Double.NaN);
            if (Double.isNaN(values[point.index()])) {
                gaps.put(
                        point.index(),
                        point.failure().map(Throwable::getMessage).orElse("It is undefined there."));
            }
            if (!point.solution().map(Solution::exact).orElse(true)) {
                exact.set(false);
            }
            point.network()
                    .filter(any -> sweep.axes().size() == 1)
                    .ifPresent(network -> bounds.put(point.index(), Bounds.of(network, metric)));
            long planned = due.get();
            if (System.nanoTime() - planned > 0
                    && due.compareAndSet(planned, System.nanoTime() + PUBLISH_NANOS * (1 + values.length / 5000))) {
                growing.accept(snapshot.get());
            }
        });
        return snapshot.get();
    }

    /** The knee has a place only on an axis that is the population itself. */
    private static Optional<Bounds.Knee> knee(Sweep sweep, Metric metric) {
        try {
            Network last = Network.of(sweep.at(sweep.size() - 1));
            boolean onAxis = sweep.axes().size() == 1
                    && sweep.size() > 1
                    && last.population() == sweep.value(sweep.size() - 1, 0)
                    && Network.of(sweep.at(0)).population() == sweep.value(0, 0);
            return Bounds.knee(last).filter(knee -> onAxis && metric.kind().isOfChain());
        } catch (ModelException unsolvable) {
            return Optional.empty();
        }
    }

    private int curves() {
        return sweep.size() / sweep.axes().get(0).size();
    }

    /** Curves, with another result's dotted beside them; or for two targets perhaps a heat map. */
    public Chart chart(boolean heatMap, Map<String, SweepResult> baselines, Map<String, Double> markers) {
        String label = DisplayNames.withUnit(metric, sweep.model()) + (exact ? "" : ", approximate");
        String title = DisplayNames.of(metric) + " against "
                + sweep.axes().stream()
                        .map(axis -> DisplayNames.of(axis.target(), sweep.model()))
                        .collect(Collectors.joining(" and "));
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        boolean logarithmic = range.getMin() > 0 && range.getMax() > 1e4 * range.getMin();
        if (sweep.axes().size() == 2 && (heatMap || curves() > MOST_CURVES)) {
            return new HeatMap(title, scale(0), scale(1), label, column(0), column(1), values, logarithmic);
        }
        List<Series> series = new ArrayList<>(series("", Series.Style.SOLID));
        baselines.forEach((name, baseline) -> series.addAll(baseline.series(name, Series.Style.DASHED)));
        series.addAll(boundSeries());
        Map<String, Double> lines = new LinkedHashMap<>();
        knee.ifPresent(own -> lines.put(
                "knee " + Numbers.rounded(own.population(), 3) + ": " + Spelling.excerpt(own.bottleneck()),
                own.population()));
        lines.putAll(markers);
        return new LineChart(
                title,
                scale(0),
                new LineChart.Scale(
                        label,
                        logarithmic
                                ? LineChart.Kind.LOG_10
                                : metric.needsStates() ? LineChart.Kind.LINEAR : LineChart.Kind.FROM_ZERO),
                series,
                lines);
    }

    /** The point behind an item of one of this result's charts. */
    public OptionalInt pointOf(Chart chart, int series, int item) {
        if (!(chart instanceof LineChart lines)) {
            return OptionalInt.of(item);
        }
        return IntStream.range(0, sweep.size())
                .filter(point ->
                        sweep.value(point, 0) == lines.series().get(series).x()[item]
                                && point % curves() == series % curves())
                .findFirst();
    }

    public Table table() {
        Stream<String> targets = sweep.axes().stream().map(axis -> DisplayNames.withUnit(axis.target(), sweep.model()));
        return Table.lazy(
                "Sweep",
                Stream.concat(targets, Stream.of(DisplayNames.withUnit(metric, sweep.model()), "Remark"))
                        .map(Column::of)
                        .toList(),
                values.length,
                point -> Stream.concat(
                                IntStream.range(0, sweep.axes().size())
                                        .mapToObj(axis -> Cell.of(sweep.value(point, axis))),
                                Stream.of(Cell.of(metric, values[point]), Cell.of(gaps.getOrDefault(point, ""))))
                        .toList());
    }

    /** A sentence about the gaps, if there are any. */
    public String gapSummary() {
        return gaps.isEmpty()
                ? ""
                : Numbers.count(gaps.size(), "gap") + ", the first at "
                        + IntStream.range(0, sweep.axes().size())
                                .mapToObj(axis -> Numbers.brief(sweep.value(gaps.firstKey(), axis)))
                                .collect(Collectors.joining(" and "))
                        + ". "
                        + gaps.firstEntry().getValue().lines().findFirst().orElse("");
    }

    private List<Series> series(String baseline, Series.Style style) {
        return IntStream.range(0, curves())
                .mapToObj(curve -> {
                    String name = sweep.axes().size() == 1
                            ? (exact ? "exact" : "approximate")
                            : DisplayNames.of(sweep.axes().get(1).target(), sweep.model()) + " = "
                                    + Numbers.brief(sweep.value(curve, 1));
                    return along(
                            baseline.isEmpty() ? name : baseline,
                            i -> values[i * curves() + curve],
                            curves() == 1 && !baseline.isEmpty() ? 1 : curve,
                            style);
                })
                .toList();
    }

    private List<Series> boundSeries() {
        List<String> names = bounds.values().stream()
                .flatMap(List::stream)
                .map(Bounds.Bound::name)
                .distinct()
                .sorted()
                .toList();
        return names.stream()
                .flatMap(name -> Stream.<ToDoubleFunction<Bounds.Bound>>of(Bounds.Bound::low, Bounds.Bound::high)
                        .map(side -> along(
                                name,
                                i -> bounds.getOrDefault(i, List.of()).stream()
                                        .filter(bound -> bound.name().equals(name))
                                        .mapToDouble(side)
                                        .findFirst()
                                        .orElse(Double.NaN),
                                name.startsWith("asymptotic") ? Series.MUTED : 2,
                                Series.Style.BOUND)))
                .toList();
    }

    private Series along(String name, IntToDoubleFunction value, int colour, Series.Style style) {
        double[] places = sweep.axes().get(0).values();
        Series byIndex = Series.of(name, 0, places.length - 1, value, colour, style);
        return new Series(
                name, Arrays.stream(byIndex.x()).map(i -> places[(int) i]).toArray(), byIndex.y(), colour, style);
    }

    private double[] column(int axis) {
        return IntStream.range(0, values.length)
                .mapToDouble(point -> sweep.value(point, axis))
                .toArray();
    }

    private LineChart.Scale scale(int axis) {
        Target target = sweep.axes().get(axis).target();
        return new LineChart.Scale(
                DisplayNames.withUnit(target, sweep.model()),
                target.isWhole(sweep.model()) ? LineChart.Kind.WHOLE : LineChart.Kind.LINEAR);
    }
}

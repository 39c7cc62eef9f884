package org.qanvas.app.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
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
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.WhatIf;
import org.qanvas.util.Numbers;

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

    /** Runs a saved sweep, and hands over what there is from time to time. */
    public static SweepResult run(Model model, WhatIf.Sweep saved, Run run, Consumer<SweepResult> growing) {
        if (saved.vary().size() > 2) {
            throw new ModelException(Cause.UNSUPPORTED, Element.MODEL, "A chart shows one or two targets. Vary fewer.");
        }
        Metric metric = Metric.parse(saved.metric(), model);
        Sweep sweep = Sweep.parse(metric.narrowed(model), saved.vary());
        SweepCollector collector = new SweepCollector(sweep, metric, growing);
        sweep.run(new Run(run.options().withMeasures(metric.needsStates()), run.monitor()), collector::add);
        return collector.snapshot();
    }

    /** How many values the second target takes; 1 if there is none. */
    int curves() {
        return sweep.size() / sweep.axes().get(0).size();
    }

    /**
     * The result as curves, or for two targets as a heat map if that is asked for or there are too many curves.
     *
     * @param baselines other results by name, which are dotted beside the curves
     * @param present the first target's value in the open model
     */
    public Chart chart(Looks looks, boolean heatMap, Map<String, SweepResult> baselines, OptionalDouble present) {
        SweepChart chart = new SweepChart(this, looks.of(metric));
        boolean asHeatMap = sweep.axes().size() == 2 && (heatMap || curves() > MOST_CURVES);
        return asHeatMap ? chart.heatMap() : chart.curves(baselines, present);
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
        List<Column> columns = new ArrayList<>();
        sweep.axes().forEach(axis -> columns.add(DisplayNames.columnWithUnit(axis.target(), sweep.model())));
        columns.add(DisplayNames.columnWithUnit(metric, sweep.model()));
        columns.add(Column.of("Remark"));
        return Table.lazy("Sweep", columns, values.length, this::row);
    }

    private List<Cell> row(int point) {
        return Stream.concat(
                        placeOf(point).mapToObj(Cell::of),
                        Stream.of(Cell.of(metric, values[point]), Cell.of(gaps.getOrDefault(point, ""))))
                .toList();
    }

    /** The targets' values at a point. */
    private DoubleStream placeOf(int point) {
        return IntStream.range(0, sweep.axes().size()).mapToDouble(axis -> sweep.value(point, axis));
    }

    /** A sentence about the gaps, if there are any. */
    public String gapSummary() {
        if (gaps.isEmpty()) {
            return "";
        }
        String place = placeOf(gaps.firstKey()).mapToObj(Numbers::brief).collect(Collectors.joining(" and "));
        String reason = gaps.firstEntry().getValue().lines().findFirst().orElse("");
        return Numbers.count(gaps.size(), "gap") + ", the first at " + place + ". " + reason;
    }
}

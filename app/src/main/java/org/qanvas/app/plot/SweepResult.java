package org.qanvas.app.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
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
import org.qanvas.app.report.StudyTables;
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
 * @param exact whether no value is approximate or simulated
 * @param tightening whether rough values are still to be simulated more finely
 */
public record SweepResult(
        Sweep sweep,
        Metric metric,
        double[] values,
        NavigableMap<Integer, String> gaps,
        Map<Integer, List<Bounds.Bound>> bounds,
        Optional<Bounds.Knee> knee,
        boolean exact,
        Uncertainty uncertainty,
        boolean tightening) {
    /** More curves than this can't be told apart, and make a heat map. */
    public static final int MOST_CURVES = 8;

    /** Runs a saved sweep, with each simulation as far as the run's options say. */
    public static SweepResult run(Model model, WhatIf.Sweep saved, Run run, Consumer<SweepResult> growing) {
        return collector(model, saved, growing).once(run);
    }

    /** Runs a saved sweep for someone who is watching: roughly at first, and with a share of a short time for each simulation. */
    public static SweepResult watch(Model model, WhatIf.Sweep saved, Run run, Consumer<SweepResult> growing) {
        return collector(model, saved, growing).roughlyFirst(run);
    }

    private static SweepCollector collector(Model model, WhatIf.Sweep saved, Consumer<SweepResult> growing) {
        if (saved.vary().size() > 2) {
            throw new ModelException(Cause.UNSUPPORTED, Element.MODEL, "A chart shows one or two targets. Vary fewer.");
        }
        Metric metric = Metric.parse(saved.metric(), model);
        return new SweepCollector(Sweep.parse(metric.narrowed(model), saved.vary()), metric, growing);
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
                        Stream.of(
                                StudyTables.cell(metric, values[point], uncertainty.of(point)),
                                Cell.of(gaps.getOrDefault(
                                        point, uncertainty.doubts().getOrDefault(point, "")))))
                .toList();
    }

    /** The targets' values at a point. */
    private DoubleStream placeOf(int point) {
        return IntStream.range(0, sweep.axes().size()).mapToDouble(axis -> sweep.value(point, axis));
    }

    /** Sentences about the gaps and the points that can't be trusted, if there are any. */
    public String warnings() {
        String ofGaps = gaps.isEmpty()
                ? ""
                : firstOf(gaps.keySet(), "gap") + " "
                        + gaps.firstEntry().getValue().lines().findFirst().orElse("");
        String ofDoubts = uncertainty.doubts().isEmpty()
                ? ""
                : firstOf(uncertainty.doubts().keySet(), "unsettled point")
                        + " At those, ringed on a curve, the time ran out: the true value may lie outside the interval, or the model be overloaded.";
        return (ofGaps + " " + ofDoubts).strip();
    }

    private String firstOf(Set<Integer> points, String noun) {
        String place = placeOf(Collections.min(points)).mapToObj(Numbers::brief).collect(Collectors.joining(" and "));
        return Numbers.count(points.size(), noun) + ", the first at " + place + ".";
    }
}

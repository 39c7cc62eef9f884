package org.qanvas.app.report;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.qanvas.analysis.DownStates;
import org.qanvas.analysis.Metric;
import org.qanvas.analysis.Sensitivity;
import org.qanvas.model.Model;
import org.qanvas.solution.Solution;
import org.qanvas.util.Numbers;

/** The results of an availability model as tables. */
public final class AvailabilityTables {
    /** What holds under any order of repair. */
    public static final String GENERAL_ASSUMPTIONS =
            "Units keep failing while the system is down. All figures are long-run averages (steady state).";

    public static final String ASSUMPTIONS =
            "Repairers share their effort among all failed units. " + GENERAL_ASSUMPTIONS;
    private static final int SHARE_DIGITS = 3;

    private AvailabilityTables() {}

    /** The figures for people to read; no rows if the solution has none. */
    static Table readings(Model model, Solution solution) {
        return figures(
                solution,
                metric -> List.of(Cell.of(Readings.name(metric, model)), Readings.of(metric, model, solution)));
    }

    /** The figures to export, where the values are bare numbers and their names tell the model's unit. */
    public static Table summary(Model model, Solution solution) {
        return figures(solution, metric -> {
            Cell value = Readings.of(metric, model, solution);
            return List.of(
                    Cell.of(value.isNumber() ? DisplayNames.withUnit(metric, model) : Readings.name(metric, model)),
                    value);
        });
    }

    private static Table figures(Solution solution, Function<Metric, List<Cell>> row) {
        List<Metric> metrics = solution.availability().isPresent() ? Metric.ofAvailability() : List.of();
        return new Table(
                "Availability",
                List.of("Figure", "Value"),
                metrics.stream().map(row).toList());
    }

    /** Simulated states have no intervals, so their numbers are marked as rough. */
    public static Table downStates(List<DownStates.DownState> states, boolean simulated) {
        return Table.of(
                "Likeliest down states",
                List.of(
                        Column.of("Share of downtime"),
                        Column.of(GlossaryTerm.PROBABILITY),
                        Column.of("The system is down because")),
                states.stream()
                        .map(state -> List.of(
                                share(state.share(), simulated),
                                simulated ? Cell.rough(state.probability()) : Cell.of(state.probability()),
                                Cell.of(state.words())))
                        .toList());
    }

    private static Cell share(double share, boolean simulated) {
        String percent = simulated ? Estimates.rough(100 * share) : Numbers.rounded(100 * share, SHARE_DIGITS);
        return new Cell(percent + " %", share);
    }

    /** The inputs by the size of their elasticity, and then those that have none. */
    public static Table sensitivity(Model model, Sensitivity sensitivity) {
        List<Column> columns = List.of(
                Column.of("Input"),
                Column.of("Value"),
                Column.of(GlossaryTerm.DERIVATIVE),
                Column.of(GlossaryTerm.ELASTICITY),
                Column.of("Remark"));
        Stream<Sensitivity.Derivative> unranked = sensitivity.derivatives().stream()
                .filter(derivative -> derivative.elasticity().isEmpty());
        List<List<Cell>> rows = Stream.concat(sensitivity.ranked().stream(), unranked)
                .map(derivative -> List.of(
                        Cell.of(DisplayNames.of(derivative.target(), model)),
                        Cell.of(derivative.input()),
                        Cell.of(derivative.derivative()),
                        Cell.of(derivative.elasticity()),
                        Cell.of(derivative.remark())))
                .toList();
        return Table.of("Sensitivity of " + sensitivity.measure(), columns, rows);
    }

    /** A measure with one job fewer in each chain, and its change from {@code value}. */
    public static Table oneUnitFewer(Column measure, double value, Map<String, Double> fewer) {
        return oneUnitFewer(
                measure,
                Column.of("Change"),
                fewer,
                reduced -> List.of(Cell.probability(reduced), Cell.of(reduced - value)));
    }

    /** The same for one of a model's metrics, as people read it. */
    public static Table oneUnitFewer(Metric metric, Model model, double value, Map<String, Double> fewer) {
        String unit = DisplayNames.term(metric).unit(model.timeUnit());
        return oneUnitFewer(
                DisplayNames.column(metric).exportedIn(unit),
                Column.of("Change").exportedIn(unit),
                fewer,
                reduced -> List.of(
                        Readings.of(metric, reduced, model),
                        Readings.isShare(metric, model)
                                ? BaselineDifferences.changeOfShare(reduced, value)
                                : Readings.of(metric, reduced - value, model)));
    }

    private static Table oneUnitFewer(
            Column measure, Column change, Map<String, Double> fewer, DoubleFunction<List<Cell>> cells) {
        return Table.ofNamed(
                "One unit fewer", List.of(Column.of("With one unit fewer of"), measure, change), fewer, cells::apply);
    }
}

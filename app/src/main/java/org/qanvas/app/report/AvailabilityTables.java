package org.qanvas.app.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qanvas.analysis.DownStates;
import org.qanvas.analysis.Metric;
import org.qanvas.analysis.Sensitivity;
import org.qanvas.model.Model;
import org.qanvas.solution.Availability;
import org.qanvas.solution.Solution;
import org.qanvas.util.Numbers;
import org.qanvas.util.TimeUnits;

/** The results of an availability model as tables. */
public final class AvailabilityTables {
    public static final String ASSUMPTIONS =
            "Repairers share their effort among all failed units. Units keep failing while the system is down. All figures are long-run averages (steady state).";

    /** A downtime shorter than this is written in seconds, with few digits, and not in a smaller unit. */
    private static final double MILLISECOND = 1e-3;

    private static final int SHARE_DIGITS = 3;

    private AvailabilityTables() {}

    /** The figures that the solution has, each with its value as text. */
    public static Map<Metric, Cell> figures(Model model, Solution solution) {
        Map<Metric, Cell> figures = new LinkedHashMap<>();
        solution.availability().ifPresent(availability -> {
            for (Metric metric : Metric.ofAvailability()) {
                boolean lacksUnit = metric.kind() == Metric.Kind.DOWNTIME
                        && TimeUnits.perYear(model.timeUnit()).isEmpty();
                figures.put(metric, lacksUnit ? downtimeInWords(availability) : Cell.of(metric, solution));
            }
        });
        return figures;
    }

    /** The downtime of a year follows from the unavailability, even where the model's unit of time is unknown. */
    private static Cell downtimeInWords(Availability availability) {
        double seconds = availability.unavailability() * TimeUnits.YEAR_SECONDS;
        if (seconds == 0) {
            return Cell.of("none");
        }
        return Cell.of(seconds < MILLISECOND ? Numbers.rounded(seconds, 2) + " s" : Numbers.seconds(seconds));
    }

    public static Table summary(Model model, Solution solution) {
        List<List<Cell>> rows = new ArrayList<>();
        figures(model, solution).forEach((metric, value) -> {
            String name = value.isNumber() ? DisplayNames.withUnit(metric, model) : DisplayNames.of(metric);
            rows.add(List.of(Cell.of(name), value));
        });
        return new Table("Availability", List.of("Figure", "Value"), rows);
    }

    public static Table downStates(List<DownStates.DownState> states) {
        return Table.of(
                "Likeliest down states",
                List.of(
                        Column.of("Share of downtime"),
                        Column.of(GlossaryTerm.PROBABILITY),
                        Column.of("The system is down because")),
                states.stream()
                        .map(state -> List.of(
                                new Cell(Numbers.rounded(100 * state.share(), SHARE_DIGITS) + " %", state.share()),
                                Cell.of(state.probability()),
                                Cell.of(state.words())))
                        .toList());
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
        List<List<Cell>> rows = new ArrayList<>();
        fewer.forEach((chain, reduced) ->
                rows.add(List.of(Cell.of(chain), Cell.probability(reduced), Cell.of(reduced - value))));
        return Table.of(
                "One unit fewer", List.of(Column.of("With one unit fewer of"), measure, Column.of("Change")), rows);
    }
}

package org.qanvas.app.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qanvas.analysis.DownStates;
import org.qanvas.analysis.Metric;
import org.qanvas.analysis.Sensitivity;
import org.qanvas.model.Model;
import org.qanvas.solution.Solution;
import org.qanvas.util.Numbers;
import org.qanvas.util.TimeUnits;

/** The results of an availability model as tables. */
public final class AvailabilityTables {
    public static final String ASSUMPTIONS =
            "Repairers share their effort among all failed units. Units keep failing while the system is down. All figures are long-run averages (steady state).";

    private AvailabilityTables() {}

    /** The figures that the solution has, each with its value as text. */
    public static Map<Metric, Cell> figures(Model model, Solution solution) {
        Map<Metric, Cell> figures = new LinkedHashMap<>();
        solution.availability()
                .ifPresent(availability -> Metric.ofAvailability().forEach(metric -> {
                    Cell cell = Cell.of(metric, solution);
                    double seconds = availability.unavailability() * TimeUnits.YEAR_SECONDS;
                    boolean unitless = metric.kind() == Metric.Kind.DOWNTIME
                            && TimeUnits.perYear(model.timeUnit()).isEmpty();
                    figures.put(
                            metric,
                            unitless
                                    ? Cell.of(
                                            seconds == 0
                                                    ? "none"
                                                    : seconds < 1e-3
                                                            ? Numbers.rounded(seconds, 2) + " s"
                                                            : Numbers.seconds(seconds))
                                    : cell);
                }));
        return figures;
    }

    public static Table summary(Model model, Solution solution) {
        return new Table(
                "Availability",
                List.of("Figure", "Value"),
                figures(model, solution).entrySet().stream()
                        .map(e -> List.of(
                                Cell.of(
                                        e.getValue().isNumber()
                                                ? DisplayNames.withUnit(e.getKey(), model)
                                                : DisplayNames.of(e.getKey())),
                                e.getValue()))
                        .toList());
    }

    public static Table downStates(List<DownStates.DownState> states) {
        return new Table(
                "Likeliest down states",
                List.of("Share of downtime", GlossaryTerm.PROBABILITY.label(), "The system is down because"),
                states.stream()
                        .map(state -> List.of(
                                new Cell(Numbers.rounded(100 * state.share(), 3) + " %", state.share()),
                                Cell.of(state.probability()),
                                Cell.of(state.words())))
                        .toList());
    }

    public static Table sensitivity(Model model, Sensitivity sensitivity) {
        return new Table(
                "Sensitivity of " + sensitivity.measure(),
                List.of("Input", "Value", GlossaryTerm.DERIVATIVE.label(), GlossaryTerm.ELASTICITY.label(), "Remark"),
                Stream.concat(
                                sensitivity.ranked().stream(),
                                sensitivity.derivatives().stream()
                                        .filter(d -> d.elasticity().isEmpty()))
                        .map(d -> List.of(
                                Cell.of(DisplayNames.of(d.target(), model)),
                                Cell.of(d.input()),
                                Cell.of(d.derivative()),
                                Cell.of(d.elasticity()),
                                Cell.of(d.remark())))
                        .toList());
    }

    public static Table oneUnitFewer(String measure, double value, Map<String, Double> fewer) {
        return new Table(
                "One unit fewer",
                List.of("With one unit fewer of", measure, "Change"),
                fewer.entrySet().stream()
                        .map(e -> List.of(
                                Cell.of(e.getKey()), Cell.probability(e.getValue()), Cell.of(e.getValue() - value)))
                        .toList());
    }
}

package org.qanvas.app.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.analysis.Comparison;
import org.qanvas.analysis.Convergence;
import org.qanvas.solution.Solution;
import org.qanvas.util.Numbers;

/** The results of analyses as tables. */
public final class StudyTables {
    private StudyTables() {}

    public static Table convergence(Convergence.Rule method, List<Convergence.Row> rows) {
        return new Table(
                "Convergence",
                List.of(
                        method.unit().substring(0, 1).toUpperCase(Locale.ROOT)
                                + method.unit().substring(1),
                        "Evaluations",
                        "Value",
                        "Relative error",
                        "Time"),
                rows.stream()
                        .map(row -> List.of(
                                Cell.of(row.points()),
                                Cell.of(row.evaluations()),
                                row.value().isPresent()
                                        ? new Cell(
                                                Numbers.rounded(row.value().getAsDouble(), 12),
                                                row.value().getAsDouble())
                                        : Cell.NONE,
                                error(row.relativeError()),
                                Cell.seconds(row.elapsedSeconds())))
                        .toList());
    }

    public static Table comparison(List<Comparison.Row> rows) {
        return new Table(
                "Comparison",
                List.of("Solver", "Kind", "Time", "Error", "Remark"),
                rows.stream()
                        .map(row -> List.of(
                                Cell.of(row.solver()),
                                Cell.of(row.solution()
                                        .map(solution -> solution.exact() ? "exact" : "approximate")
                                        .orElse("")),
                                row.solution()
                                        .map(solution -> Cell.seconds(solution.elapsedSeconds()))
                                        .orElse(Cell.NONE),
                                error(row.error().orElse(Double.NaN)),
                                Cell.of(row.solution()
                                        .map(solution -> remark(row, solution))
                                        .orElse("refused: " + row.reason()))))
                        .toList());
    }

    private static String remark(Comparison.Row row, Solution solution) {
        return Stream.concat(
                        Stream.of("the reference").filter(text -> row.reference()),
                        Stream.of("basisSize", "nodes", "states", "digits")
                                .filter(solution.diagnostics()::containsKey)
                                .map(name -> (name.equals("basisSize") ? "basis" : name) + ": "
                                        + Numbers.count(solution.diagnostics().getOrDefault(name, 0.0))))
                .collect(Collectors.joining(", "));
    }

    private static Cell error(double relative) {
        return Double.isFinite(relative) ? new Cell(Numbers.rounded(relative, 3), relative) : Cell.NONE;
    }
}

package org.qanvas.app.report;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.qanvas.analysis.Comparison;
import org.qanvas.analysis.Convergence;
import org.qanvas.solution.Solution;
import org.qanvas.util.Numbers;

/** The results of analyses as tables. */
public final class StudyTables {
    private static final int ESTIMATE_DIGITS = 12;
    private static final int ERROR_DIGITS = 3;

    /** The diagnostics that tell how much work a solver did, each with its word in a remark. */
    private static final List<Diagnostic> SIZES = List.of(
            new Diagnostic("basisSize", "basis"),
            new Diagnostic("nodes", "nodes"),
            new Diagnostic("states", "states"),
            new Diagnostic("digits", "digits"));

    private record Diagnostic(String key, String word) {}

    private StudyTables() {}

    public static Table convergence(Convergence.Rule rule, List<Convergence.Row> rows) {
        String points = rule.unit().substring(0, 1).toUpperCase(Locale.ROOT)
                + rule.unit().substring(1);
        return new Table(
                "Convergence",
                List.of(points, "Evaluations", "Value", "Relative error", "Time"),
                rows.stream().map(StudyTables::convergenceRow).toList());
    }

    private static List<Cell> convergenceRow(Convergence.Row row) {
        Cell estimate = row.value().stream()
                .mapToObj(value -> new Cell(Numbers.rounded(value, ESTIMATE_DIGITS), value))
                .findFirst()
                .orElse(Cell.NONE);
        return List.of(
                Cell.of(row.points()),
                Cell.of(row.evaluations()),
                estimate,
                error(row.relativeError()),
                Cell.seconds(row.elapsedSeconds()));
    }

    public static Table comparison(List<Comparison.Row> rows) {
        return new Table(
                "Comparison",
                List.of("Solver", "Kind", "Time", "Error", "Remark"),
                rows.stream().map(StudyTables::comparisonRow).toList());
    }

    private static List<Cell> comparisonRow(Comparison.Row row) {
        Cell solver = Cell.of(row.solver());
        Cell error = error(row.error().orElse(Double.NaN));
        if (row.solution().isEmpty()) {
            return List.of(solver, Cell.NONE, Cell.NONE, error, Cell.of("refused: " + row.reason()));
        }
        Solution solution = row.solution().orElseThrow();
        return List.of(
                solver,
                Cell.of(solution.exact() ? "exact" : "approximate"),
                Cell.seconds(solution.elapsedSeconds()),
                error,
                Cell.of(remark(row, solution)));
    }

    private static String remark(Comparison.Row row, Solution solution) {
        StringJoiner remark = new StringJoiner(", ");
        if (row.reference()) {
            remark.add("the reference");
        }
        for (Diagnostic size : SIZES) {
            Double value = solution.diagnostics().get(size.key());
            if (value != null) {
                remark.add(size.word() + ": " + Numbers.count(value.doubleValue()));
            }
        }
        return remark.toString();
    }

    private static Cell error(double relative) {
        return Double.isFinite(relative) ? new Cell(Numbers.rounded(relative, ERROR_DIGITS), relative) : Cell.NONE;
    }
}

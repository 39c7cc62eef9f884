package org.qanvas.app.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.qanvas.analysis.Comparison;
import org.qanvas.analysis.Convergence;
import org.qanvas.analysis.Metric;
import org.qanvas.model.Cause;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Solution;
import org.qanvas.util.Numbers;

/** The results of analyses as tables. */
public final class StudyTables {
    private static final int ESTIMATE_DIGITS = 12;
    private static final int ERROR_DIGITS = 3;
    private static final int RANGE_DIGITS = 2;

    /** The diagnostics that tell how much work a solver did, each with its word in a remark. */
    private static final List<Diagnostic> SIZES = List.of(
            new Diagnostic("basisSize", "basis"),
            new Diagnostic("nodes", "nodes"),
            new Diagnostic("states", "states"),
            new Diagnostic("digits", "digits"));

    private record Diagnostic(String key, String word) {}

    private StudyTables() {}

    /** A metric's bare value, to no more digits than its interval allows if it has one. */
    public static Cell cell(Metric metric, double value, Optional<Interval> interval) {
        return cell(Cell.of(metric, value), interval);
    }

    /** A bare number as an estimate, if it has an interval. */
    public static Cell cell(Cell exact, Optional<Interval> interval) {
        return interval.filter(any -> exact.isNumber())
                .map(known -> Cell.simulated(exact.value(), known, Estimates.number(exact.value(), known)))
                .orElse(exact);
    }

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
        Cell error = error(row);
        if (row.solution().isEmpty()) {
            return List.of(solver, Cell.NONE, Cell.NONE, error, Cell.of("refused: " + row.reason()));
        }
        Solution solution = row.solution().orElseThrow();
        return List.of(
                solver,
                Cell.of(kind(solution)),
                Cell.seconds(solution.elapsedSeconds()),
                error,
                Cell.of(remark(row, solution)));
    }

    /** How a solution was found, in a word. */
    public static String kind(Solution solution) {
        if (solution.exact()) {
            return "exact";
        }
        return SimulationReport.isSimulated(solution) ? "simulated" : "approximate";
    }

    /** An error that may be all chance reads as a bound. Its range goes in the remark, since programs count on the columns that there are. */
    private static Cell error(Comparison.Row row) {
        double error = row.error().orElse(Double.NaN);
        return row.errorRange()
                .map(range -> new Cell(
                        Estimates.number(range.low() == 0 ? 0 : error, range).brief(), error))
                .orElse(error(error));
    }

    private static String remark(Comparison.Row row, Solution solution) {
        StringJoiner remark = new StringJoiner(", ");
        if (row.reference()) {
            remark.add("the reference");
        }
        row.errorRange()
                .ifPresent(range -> remark.add("the error is " + Numbers.rounded(range.low(), RANGE_DIGITS) + " to "
                        + Numbers.rounded(range.high(), RANGE_DIGITS) + " by the simulation's intervals"));
        row.coverage()
                .ifPresent(coverage -> remark.add(
                        coverage.inside() + " of " + coverage.figures() + " exact values lie in its 95 % intervals"));
        if (SimulationReport.isSimulated(solution)) {
            remark.add(reach(solution));
        }
        for (Diagnostic size : SIZES) {
            Double value = solution.diagnostics().get(size.key());
            if (value != null) {
                remark.add(size.word() + ": " + Numbers.count(value.doubleValue()));
            }
        }
        return remark.toString();
    }

    private static String reach(Solution simulated) {
        boolean doubtful = simulated.details().notes().stream().anyMatch(note -> note.cause() == Cause.IMPRECISE);
        return "precision " + SimulationReport.precision(simulated)
                + (SimulationReport.ranOutOfTime(simulated) ? ", cut short" : "")
                + (doubtful ? ", so rough that its intervals may not hold" : "");
    }

    private static Cell error(double relative) {
        return Double.isFinite(relative) ? new Cell(Numbers.rounded(relative, ERROR_DIGITS), relative) : Cell.NONE;
    }
}

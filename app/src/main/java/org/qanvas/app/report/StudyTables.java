package org.qanvas.app.report;

import java.util.List;
import java.util.Locale;
import org.qanvas.analysis.Convergence;
import org.qanvas.util.Numbers;

/** The results of analyses as tables. */
public final class StudyTables {
    private StudyTables() {}

    public static Table convergence(Convergence.Method method, List<Convergence.Row> rows) {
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

    private static Cell error(double relative) {
        return Double.isFinite(relative) ? new Cell(Numbers.rounded(relative, 3), relative) : Cell.NONE;
    }
}

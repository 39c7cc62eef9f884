package org.qanvas.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qanvas.util.Numbers;

/** A table beside a baseline's. */
public final class BaselineDifferences {
    private BaselineDifferences() {}

    /** After each column of numbers, its change from the baseline's row with the same names. */
    public static Table of(Table table, Table baseline) {
        int names = (int) IntStream.range(0, table.headings().size())
                .takeWhile(column -> !table.isNumeric(column))
                .count();
        Map<List<Cell>, List<Cell>> before = baseline.rows().stream()
                .collect(Collectors.toMap(row -> row.subList(0, names), row -> row, (a, b) -> a));
        List<Integer> numeric = IntStream.range(0, table.headings().size())
                .filter(table::isNumeric)
                .boxed()
                .toList();
        List<String> headings = new ArrayList<>(table.headings());
        IntStream.range(0, numeric.size()).forEach(i -> headings.add(numeric.get(i) + i + 1, "Change"));
        return new Table(
                table.title(),
                headings,
                table.rows().stream()
                        .map(row -> {
                            List<Cell> old = before.get(row.subList(0, names));
                            List<Cell> cells = new ArrayList<>(row);
                            IntStream.range(0, numeric.size())
                                    .forEach(i -> cells.add(
                                            numeric.get(i) + i + 1,
                                            old == null
                                                    ? Cell.NONE
                                                    : change(
                                                            row.get(numeric.get(i))
                                                                    .value(),
                                                            old.get(numeric.get(i))
                                                                    .value())));
                            return List.copyOf(cells);
                        })
                        .toList());
    }

    /** The difference, whose text is a percentage where that says more. */
    public static Cell change(double value, double before) {
        double difference = value - before;
        if (!Double.isFinite(difference)) {
            return Cell.NONE;
        }
        if (Math.abs(difference) <= 1e-12 * Math.abs(before)) {
            return new Cell("same", 0);
        }
        return new Cell(
                (difference > 0 ? "+" : "")
                        + (Math.abs(difference) < 1e-3 * Math.abs(before) || before == 0
                                ? Numbers.rounded(difference, 2)
                                : Numbers.rounded(100 * difference / Math.abs(before), 3) + " %"),
                difference);
    }
}

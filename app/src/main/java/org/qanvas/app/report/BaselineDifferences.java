package org.qanvas.app.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qanvas.util.Numbers;

/** A table beside a baseline's. */
public final class BaselineDifferences {
    /** A relative change up to this is taken for rounding. */
    private static final double ROUNDING = 1e-12;

    /** A smaller relative change is written as a difference, and not as a percentage. */
    private static final double SMALLEST_SHOWN_AS_PERCENT = 1e-3;

    private static final int DIFFERENCE_DIGITS = 2;
    private static final int PERCENT_DIGITS = 3;

    private BaselineDifferences() {}

    /** After each column of numbers, its change from the baseline's row that has the same cells in the key columns. */
    public static Table of(Table table, Table baseline) {
        Map<List<Cell>, List<Cell>> baselineRows = new HashMap<>();
        baseline.rows().forEach(row -> baselineRows.putIfAbsent(key(baseline, row), row));
        BitSet numeric = new BitSet();
        List<Column> columns = new ArrayList<>();
        for (int c = 0; c < table.columns().size(); c++) {
            columns.add(table.columns().get(c));
            if (table.isNumeric(c)) {
                numeric.set(c);
                columns.add(Column.of("Change"));
            }
        }
        List<List<Cell>> rows = table.rows().stream()
                .map(row -> withChanges(row, baselineRows.get(key(table, row)), numeric))
                .toList();
        return Table.of(table.title(), columns, rows);
    }

    private static List<Cell> key(Table table, List<Cell> row) {
        return IntStream.range(0, row.size())
                .filter(c -> table.columns().get(c).isKey())
                .mapToObj(row::get)
                .toList();
    }

    private static List<Cell> withChanges(List<Cell> row, @Nullable List<Cell> before, BitSet numeric) {
        List<Cell> cells = new ArrayList<>();
        for (int c = 0; c < row.size(); c++) {
            cells.add(row.get(c));
            if (numeric.get(c)) {
                cells.add(
                        before == null
                                ? Cell.NONE
                                : change(row.get(c).value(), before.get(c).value()));
            }
        }
        return List.copyOf(cells);
    }

    /** The difference, whose text is a percentage where that says more. */
    public static Cell change(double value, double before) {
        double difference = value - before;
        if (!Double.isFinite(difference)) {
            return Cell.NONE;
        }
        if (Math.abs(difference) <= ROUNDING * Math.abs(before)) {
            return new Cell("same", 0);
        }
        boolean asDifference = Math.abs(difference) < SMALLEST_SHOWN_AS_PERCENT * Math.abs(before) || before == 0;
        String size = asDifference
                ? Numbers.rounded(difference, DIFFERENCE_DIGITS)
                : Numbers.rounded(100 * difference / Math.abs(before), PERCENT_DIGITS) + " %";
        return new Cell((difference > 0 ? "+" : "") + size, difference);
    }
}

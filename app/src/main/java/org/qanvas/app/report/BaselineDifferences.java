package org.qanvas.app.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qanvas.util.Numbers;

/** A table beside a baseline's. */
public final class BaselineDifferences {
    /** Stands for a change that is no larger than chance could make it. */
    public static final String UNCLEAR = "unclear";

    /** A relative change up to this is taken for rounding. */
    private static final double ROUNDING = 1e-12;

    /** A smaller relative change is written as a difference, and not as a percentage. */
    private static final double SMALLEST_SHOWN_AS_PERCENT = 1e-3;

    private static final int DIFFERENCE_DIGITS = 2;
    private static final int PERCENT_DIGITS = 3;

    private BaselineDifferences() {}

    /**
     * A table with the rows of both, matched by their keys. A row that only the baseline has stands where it stood there,
     * with no values. The keys are followed by whether the row is new or removed, and each column of numbers by its change.
     * Columns whose units differ are not compared.
     */
    public static Table of(Table table, Table baseline) {
        Map<List<Cell>, List<Cell>> present = byKey(table);
        Map<List<Cell>, List<Cell>> earlier = byKey(baseline);
        List<List<Cell>> keys = inOrder(present.keySet(), earlier.keySet());
        List<Column> columns = new ArrayList<>();
        List<Function<List<Cell>, Cell>> cells = new ArrayList<>();
        List<Column> keyColumns = table.columns().stream().filter(Column::isKey).toList();
        for (Column column : table.columns()) {
            int index = table.columns().indexOf(column);
            int earlierIndex = baseline.columns().indexOf(column);
            int keyIndex = keyColumns.indexOf(column);
            columns.add(column);
            cells.add(key -> column.isKey() ? key.get(keyIndex) : cell(present.get(key), index));
            if (column.isKey() && keyIndex == keyColumns.size() - 1) {
                columns.add(column.change());
                cells.add(key -> fate(present.containsKey(key), earlier.containsKey(key)));
            } else if (table.isNumeric(index)) {
                columns.add(column.change());
                cells.add(key -> change(column, cell(present.get(key), index), cell(earlier.get(key), earlierIndex)));
            }
        }
        return Table.of(
                table.title(),
                columns,
                keys.stream()
                        .map(key -> cells.stream().map(cell -> cell.apply(key)).toList())
                        .toList());
    }

    private static Map<List<Cell>, List<Cell>> byKey(Table table) {
        Map<List<Cell>, List<Cell>> rows = new LinkedHashMap<>();
        table.rows().forEach(row -> rows.put(table.keyOf(row), row));
        return rows;
    }

    /** The present keys, each followed by the removed ones that followed it in the baseline. */
    private static List<List<Cell>> inOrder(Set<List<Cell>> present, Set<List<Cell>> earlier) {
        List<List<Cell>> keys = new ArrayList<>();
        Map<List<Cell>, List<List<Cell>>> followers = new HashMap<>();
        List<List<Cell>> removed = keys;
        for (List<Cell> key : earlier) {
            if (present.contains(key)) {
                removed = new ArrayList<>();
                followers.put(key, removed);
            } else {
                removed.add(key);
            }
        }
        for (List<Cell> key : present) {
            keys.add(key);
            keys.addAll(followers.getOrDefault(key, List.of()));
        }
        return keys;
    }

    private static Cell cell(@Nullable List<Cell> row, int column) {
        return row == null || column < 0 ? Cell.NONE : row.get(column);
    }

    private static Cell fate(boolean isPresent, boolean wasPresent) {
        if (isPresent == wasPresent) {
            return Cell.NONE;
        }
        return Cell.of(isPresent ? "new" : "removed");
    }

    private static Cell change(Column column, Cell cell, Cell before) {
        if (column.term().filter(GlossaryTerm::isShare).isPresent()) {
            return changeOfShare(cell, before);
        }
        return column.exportedUnit().isEmpty() ? change(cell, before) : changeOfTime(cell, before);
    }

    public static Cell change(Cell cell, Cell before) {
        return ofEstimates(cell, before, false).orElseGet(() -> change(cell.value(), before.value()));
    }

    public static Cell changeOfTime(Cell time, Cell before) {
        return ofEstimates(time, before, false).orElseGet(() -> changeOfTime(time.value(), before.value()));
    }

    public static Cell changeOfShare(Cell share, Cell before) {
        return ofEstimates(share, before, true).orElseGet(() -> changeOfShare(share.value(), before.value()));
    }

    /**
     * The change where either number is simulated, to the digits that it has. Its half-width is that of independent runs,
     * √(h₁² + h₂²). Shared random numbers usually make the true one smaller, so this errs towards "unclear".
     */
    private static Optional<Cell> ofEstimates(Cell cell, Cell before, boolean inPoints) {
        double difference = cell.value() - before.value();
        if ((cell.estimate().isEmpty() && before.estimate().isEmpty()) || Double.isNaN(difference)) {
            return Optional.empty();
        }
        double halfWidth = Math.hypot(reach(cell, -difference), reach(before, difference));
        if (Math.abs(difference) <= halfWidth) {
            return Optional.of(Cell.of(UNCLEAR));
        }
        if (!inPoints && before.value() == 0) {
            return Optional.of(new Cell("from 0", difference, difference * Double.POSITIVE_INFINITY));
        }
        double unit = inPoints ? 1 : Math.abs(before.value());
        double spread = inPoints ? halfWidth : Math.hypot(cell.halfWidth(), before.halfWidth() * cell.value() / unit);
        String size = Estimates.digitsOf(100 * difference / unit, 100 * spread / unit);
        return Optional.of(new Cell(
                (difference > 0 ? "+" : "") + size + (inPoints ? " pt" : " %"), difference, difference / unit));
    }

    /** How far a cell's interval reaches in a direction. That of a loss which was never seen reaches only upwards. */
    private static double reach(Cell cell, double direction) {
        return cell.estimate()
                .map(known -> direction > 0
                        ? known.interval().high() - cell.value()
                        : cell.value() - known.interval().low())
                .orElse(0.0);
    }

    /** The difference of two times, always as a percentage. A bare difference would be read in the unit beside it. */
    private static Cell changeOfTime(double time, double before) {
        Cell change = change(time, before);
        if (!change.isNumber() || change.value() == 0) {
            return change;
        }
        String percent = (change.value() > 0 ? "+" : "") + Numbers.rounded(100 * change.rank(), PERCENT_DIGITS) + " %";
        return new Cell(before == 0 ? "from 0" : percent, change.value(), change.rank());
    }

    /** The difference of two shares in percentage points, since "+10 %" beside "55.0 %" could mean either. */
    public static Cell changeOfShare(double share, double before) {
        Cell change = change(share, before);
        if (!change.isNumber() || change.value() == 0) {
            return change;
        }
        String points = Numbers.rounded(100 * change.value(), DIFFERENCE_DIGITS);
        return new Cell((change.value() > 0 ? "+" : "") + points + " pt", change.value());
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
        return new Cell((difference > 0 ? "+" : "") + size, difference, difference / Math.abs(before));
    }
}

package org.qanvas.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.qanvas.solution.Interval;

/** Prepares a table's estimates for a file or a terminal. A table without any stays as it is. */
final class IntervalColumns {
    private IntervalColumns() {}

    /** The table with the two ends of the intervals after each column of estimates. */
    static Table addedTo(Table table) {
        if (!table.hasEstimates()) {
            return table;
        }
        List<Column> columns = new ArrayList<>();
        List<Function<List<Cell>, Cell>> cells = new ArrayList<>();
        for (int index = 0; index < table.columns().size(); index++) {
            int place = index;
            Column column = table.columns().get(place);
            columns.add(column);
            cells.add(row -> row.get(place));
            if (table.hasEstimates(place)) {
                columns.add(column.precededBy("95 % low of "));
                cells.add(row -> end(row.get(place), Interval::low));
                columns.add(column.precededBy("95 % high of "));
                cells.add(row -> end(row.get(place), Interval::high));
            }
        }
        return mapped(table, columns, cells);
    }

    /** The table with its margins padded, so that in each column the values end at the same place. */
    static Table linedUp(Table table) {
        if (!table.hasEstimates()) {
            return table;
        }
        List<Function<List<Cell>, Cell>> cells = new ArrayList<>();
        for (int index = 0; index < table.columns().size(); index++) {
            int place = index;
            int widest = table.rows().stream()
                    .mapToInt(row -> marginWidth(row.get(place)))
                    .max()
                    .orElse(0);
            cells.add(row -> padded(row.get(place), widest));
        }
        return mapped(table, table.columns(), cells);
    }

    private static Cell end(Cell cell, ToDoubleFunction<Interval> end) {
        return cell.estimate()
                .map(known -> Cell.of(end.applyAsDouble(known.interval())))
                .orElse(Cell.NONE);
    }

    private static int marginWidth(Cell cell) {
        return cell.text().length() - cell.lead().length();
    }

    private static Cell padded(Cell cell, int width) {
        return new Cell(cell.text() + " ".repeat(width - marginWidth(cell)), cell.value());
    }

    private static Table mapped(Table table, List<Column> columns, List<Function<List<Cell>, Cell>> cells) {
        return Table.lazy(table.title(), columns, table.rows().size(), index -> {
            List<Cell> row = table.rows().get(index);
            return cells.stream().map(cell -> cell.apply(row)).toList();
        });
    }
}

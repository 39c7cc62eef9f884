package org.qanvas.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Undoes what pandas and R do to a table when they write it. */
final class DataFrames {
    private static final Pattern MISSING = Pattern.compile("(?i)na|n/a|nan|<na>|null|none");

    /** The headings that an index gets when a table is written, read and written again. */
    private static final Pattern INDEX = Pattern.compile("|Unnamed: \\d+|X|\\.\\.\\.\\d+|index");

    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d+");

    private DataFrames() {}

    /** The rows with empty cells in place of missing values, and of the index columns before the names. */
    static List<CsvGrid.Row> plain(CsvGrid.Row header, List<CsvGrid.Row> rows, int nameColumn) {
        // R's write.table gives its row numbers no heading at all.
        boolean unheadedIndex = rows.stream()
                        .allMatch(row -> row.cells().size() == header.cells().size() + 1)
                && isIndex(rows, 0);
        List<CsvGrid.Row> aligned =
                unheadedIndex ? rows.stream().map(DataFrames::withoutFirstCell).toList() : rows;
        Set<Integer> indices = indexColumns(header, aligned, nameColumn);
        return aligned.stream()
                .map(row -> cleared(row, indices, nameColumn))
                .filter(row -> row.filled() > 0)
                .toList();
    }

    private static CsvGrid.Row withoutFirstCell(CsvGrid.Row row) {
        return new CsvGrid.Row(row.cells().subList(1, row.cells().size()), row.line());
    }

    /** A row with nothing to clear is returned itself, so that a large table is not held in memory twice. */
    private static CsvGrid.Row cleared(CsvGrid.Row row, Set<Integer> indices, int nameColumn) {
        List<String> cells = new ArrayList<>(row.cells());
        for (int column = 0; column < cells.size(); column++) {
            boolean missing =
                    column != nameColumn && MISSING.matcher(row.at(column)).matches();
            if (missing || indices.contains(column)) {
                cells.set(column, "");
            }
        }
        return cells.equals(row.cells()) ? row : new CsvGrid.Row(List.copyOf(cells), row.line());
    }

    /** The columns before the names that only number the rows. */
    static Set<Integer> indexColumns(CsvGrid.Row header, List<CsvGrid.Row> rows, int nameColumn) {
        return IntStream.range(0, nameColumn)
                .filter(column -> INDEX.matcher(header.at(column)).matches() && isIndex(rows, column))
                .boxed()
                .collect(Collectors.toSet());
    }

    /** Whether a column holds a whole number in every row, and no two are the same. */
    private static boolean isIndex(List<CsvGrid.Row> rows, int column) {
        return rows.stream()
                        .map(row -> row.at(column))
                        .filter(WHOLE_NUMBER.asMatchPredicate())
                        .distinct()
                        .count()
                == rows.size();
    }
}

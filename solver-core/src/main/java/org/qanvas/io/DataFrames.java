package org.qanvas.io;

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

    private DataFrames() {}

    /** The rows without the index columns before the names, and with missing values as empty cells. */
    static List<CsvGrid.Row> plain(CsvGrid.Row header, List<CsvGrid.Row> rows, int nameColumn) {
        // R's write.table gives its row numbers no heading at all.
        boolean unheaded = rows.stream()
                        .allMatch(row -> row.cells().size() == header.cells().size() + 1)
                && isIndex(rows, 0);
        List<CsvGrid.Row> aligned = unheaded
                ? rows.stream()
                        .map(row -> new CsvGrid.Row(
                                row.cells().subList(1, row.cells().size()), row.line()))
                        .toList()
                : rows;
        Set<Integer> indices = indexColumns(header, aligned, nameColumn);
        return aligned.stream()
                .map(row -> new CsvGrid.Row(
                        IntStream.range(0, row.cells().size())
                                .mapToObj(c -> indices.contains(c)
                                                || (c != nameColumn
                                                        && MISSING.matcher(row.at(c))
                                                                .matches())
                                        ? ""
                                        : row.at(c))
                                .toList(),
                        row.line()))
                .filter(row -> row.filled() > 0)
                .toList();
    }

    static Set<Integer> indexColumns(CsvGrid.Row header, List<CsvGrid.Row> rows, int nameColumn) {
        return IntStream.range(0, nameColumn)
                .filter(c -> INDEX.matcher(header.at(c)).matches() && isIndex(rows, c))
                .boxed()
                .collect(Collectors.toSet());
    }

    /** Whether a column holds another whole number in every row. */
    private static boolean isIndex(List<CsvGrid.Row> rows, int column) {
        return rows.stream()
                        .map(row -> row.at(column))
                        .filter(cell -> cell.matches("\\d+"))
                        .distinct()
                        .count()
                == rows.size();
    }
}

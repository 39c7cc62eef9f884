package org.qanvas.app.report;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.util.Delimited;

/** Rows under headings. The rows may be computed as they are read. */
public final class Table {
    /** A column's kind is judged by this many rows, so that a lazy table need not be made whole. */
    private static final int ROWS_TO_JUDGE_BY = 200;

    private final String title;
    private final List<Column> columns;
    private final List<String> headings;
    private final List<List<Cell>> rows;
    private final String footnote;

    /** A table whose headings need no explaining. */
    public Table(String title, List<String> headings, List<List<Cell>> rows) {
        this(title, headings.stream().map(Column::of), rows, "");
    }

    private Table(String title, Stream<Column> columns, List<List<Cell>> rows, String footnote) {
        this.title = title;
        this.footnote = footnote;
        this.columns = columns.toList();
        this.headings = this.columns.stream().map(Column::heading).toList();
        this.rows = rows;
    }

    public static Table of(String title, List<Column> columns, List<List<Cell>> rows) {
        return new Table(title, columns.stream(), rows, "");
    }

    /** The same table with a line that follows it in a terminal. */
    Table withFootnote(String line) {
        return new Table(title, columns.stream(), rows, line);
    }

    /** A row for each named result: the name, and then its cells. */
    static <T> Table ofNamed(
            String title, List<Column> columns, Map<String, T> results, Function<T, List<Cell>> cells) {
        List<List<Cell>> rows = new ArrayList<>();
        results.forEach((name, result) -> rows.add(Stream.concat(Stream.of(Cell.of(name)), cells.apply(result).stream())
                .toList()));
        return of(title, columns, rows);
    }

    /** A table whose rows are made only when they are looked at. */
    public static Table lazy(String title, List<Column> columns, int size, IntFunction<List<Cell>> row) {
        return of(title, columns, new AbstractList<>() {
            @Override
            public List<Cell> get(int index) {
                return row.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        });
    }

    public String title() {
        return title;
    }

    public List<Column> columns() {
        return columns;
    }

    public List<String> headings() {
        return headings;
    }

    public List<List<Cell>> rows() {
        return rows;
    }

    /** The cells that name what a row is about. */
    public List<Cell> keyOf(List<Cell> row) {
        return IntStream.range(0, row.size())
                .filter(c -> columns.get(c).isKey())
                .mapToObj(row::get)
                .toList();
    }

    public boolean isNumeric(int column) {
        return rows.stream()
                .limit(ROWS_TO_JUDGE_BY)
                .anyMatch(row -> row.get(column).isNumber());
    }

    /** Whether a column holds simulated numbers. */
    public boolean hasEstimates(int column) {
        return rows.stream()
                .limit(ROWS_TO_JUDGE_BY)
                .anyMatch(row -> row.get(column).estimate().isPresent());
    }

    public boolean hasEstimates() {
        return IntStream.range(0, columns.size()).anyMatch(this::hasEstimates);
    }

    public String csv() {
        return delimited(',', true);
    }

    /** The bare values. A column of estimates is followed by two with the ends of their intervals. */
    public String delimited(char separator, boolean withHeadings) {
        return IntervalColumns.addedTo(this).written(separator, withHeadings);
    }

    private String written(char separator, boolean withHeadings) {
        Stream<List<String>> top = withHeadings ? Stream.of(exportedHeadings()) : Stream.empty();
        Stream<List<String>> body =
                rows.stream().map(row -> row.stream().map(Cell::exported).toList());
        return Delimited.write(Stream.concat(top, body), separator);
    }

    /** Programs find a column by its heading, so one that is taken gets a number. */
    private List<String> exportedHeadings() {
        Set<String> taken = new HashSet<>();
        List<String> distinct = new ArrayList<>();
        for (Column column : columns) {
            String wanted = column.heading() + column.exportedUnit();
            String heading = wanted;
            for (int number = 2; !taken.add(heading); number++) {
                heading = wanted + " (" + number + ")";
            }
            distinct.add(Delimited.guard(heading));
        }
        return distinct;
    }

    /** Aligned columns for a terminal. */
    public String text() {
        return IntervalColumns.linedUp(this).aligned() + (footnote.isEmpty() ? "" : "\n" + footnote + "\n");
    }

    private String aligned() {
        int[] widths = headings.stream().mapToInt(Table::width).toArray();
        rows.forEach(row ->
                Arrays.setAll(widths, c -> Math.max(widths[c], width(row.get(c).text()))));
        List<Boolean> numeric =
                IntStream.range(0, widths.length).mapToObj(this::isNumeric).toList();
        StringBuilder text = new StringBuilder(line(headings, widths, numeric));
        text.append(line(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths, numeric));
        rows.forEach(row -> text.append(line(row.stream().map(Cell::text).toList(), widths, numeric)));
        return text.toString();
    }

    /** Text without the control characters that a terminal would obey. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }

    private static String line(List<String> cells, int[] widths, List<Boolean> numeric) {
        StringJoiner line = new StringJoiner("  ");
        for (int c = 0; c < widths.length; c++) {
            String cell = printable(cells.get(c)).replace('\n', ' ');
            String padding = " ".repeat(widths[c] - width(cells.get(c)));
            line.add(numeric.get(c) ? padding + cell : cell + padding);
        }
        return line.toString().stripTrailing() + "\n";
    }

    /** A terminal gives an ideograph the room of two letters. */
    private static int width(String text) {
        return text.codePoints().map(c -> Character.isIdeographic(c) ? 2 : 1).sum();
    }
}

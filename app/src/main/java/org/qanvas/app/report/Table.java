package org.qanvas.app.report;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.util.Delimited;

/** Rows under headings. The rows may be computed as they are read. */
public record Table(String title, List<String> headings, List<List<Cell>> rows) {
    /** A table whose rows are made only when they are looked at. */
    public static Table lazy(String title, List<String> headings, int size, IntFunction<List<Cell>> row) {
        return new Table(title, headings, new AbstractList<>() {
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

    public boolean isNumeric(int column) {
        return rows.stream().limit(200).anyMatch(row -> row.get(column).isNumber());
    }

    public String csv() {
        return delimited(',', true);
    }

    public String delimited(char separator, boolean withHeadings) {
        return Delimited.write(
                Stream.concat(
                        withHeadings
                                ? Stream.of(
                                        headings.stream().map(Delimited::guard).toList())
                                : Stream.empty(),
                        rows.stream()
                                .map(row -> row.stream().map(Cell::exported).toList())),
                separator);
    }

    /** Aligned columns for a terminal. */
    public String text() {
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

    private static int width(String text) {
        return text.codePoints().map(c -> Character.isIdeographic(c) ? 2 : 1).sum();
    }
}

package org.qanvas.app.teaching;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.qanvas.app.report.Table;

/** The widths of a sheet's columns. They fill the room that there is, and headings take two lines before the sheet has to scroll. */
record SheetWidths(List<Column> columns) {
    static final SheetWidths NONE = new SheetWidths(List.of());

    /** The names of the rows keep this share of the room, and beyond it give way to the numbers. */
    private static final double SHARE_OF_NAMES = 0.4;

    /**
     * One column's heading, as it is and on two lines.
     *
     * @param least the width with the heading on two lines
     * @param wanted the width with it on one
     */
    record Column(String heading, String wrapped, double least, double wanted) {}

    /** The widths for a table, given those of a cell and of a heading with some text. */
    static SheetWidths of(Table table, ToDoubleFunction<String> cellWidth, ToDoubleFunction<String> headingWidth) {
        return new SheetWidths(IntStream.range(0, table.headings().size())
                .mapToObj(column -> {
                    String heading = table.headings().get(column);
                    double ofCells = table.rows().stream()
                            .mapToDouble(row ->
                                    cellWidth.applyAsDouble(row.get(column).text()))
                            .max()
                            .orElse(0);
                    ToDoubleFunction<String> ofLines =
                            text -> text.lines().mapToDouble(headingWidth).max().orElse(0);
                    String wrapped = IntStream.range(0, heading.length())
                            .filter(at -> heading.charAt(at) == ' ')
                            .mapToObj(at -> heading.substring(0, at) + "\n" + heading.substring(at + 1))
                            .min(Comparator.comparingDouble(ofLines))
                            .orElse(heading);
                    return new Column(
                            heading,
                            wrapped,
                            Math.max(ofCells, ofLines.applyAsDouble(wrapped)),
                            Math.max(ofCells, ofLines.applyAsDouble(heading)));
                })
                .toList());
    }

    double wanted() {
        return columns.stream().mapToDouble(Column::wanted).sum();
    }

    /** By column, the width within some room. Their sum is the room, unless that is too small even with wrapped headings and shortened names. */
    List<Double> within(double room) {
        ToDoubleFunction<Column> base = wanted() <= room ? Column::wanted : Column::least;
        double[] widths = columns.stream().mapToDouble(base).toArray();
        double spare = room - Arrays.stream(widths).sum();
        if (spare < 0 && widths.length > 0) {
            widths[0] = Math.max(widths[0] + spare, Math.min(widths[0], SHARE_OF_NAMES * room));
        }
        return Arrays.stream(widths)
                .mapToObj(width -> width + Math.max(0, spare) / widths.length)
                .toList();
    }

    /** A column's heading at some width. */
    String heading(int column, double width) {
        Column own = columns.get(column);
        return width >= own.wanted() ? own.heading() : own.wrapped();
    }
}

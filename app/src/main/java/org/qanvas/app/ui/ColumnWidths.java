package org.qanvas.app.ui;

import java.util.stream.Stream;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.Column;
import org.qanvas.app.report.Table;

/** The room that the columns of a table need, in pixels at the normal size of text. */
record ColumnWidths(Table table) {
    private static final double LEAST_WIDTH = 56;
    private static final double GREATEST_WIDTH = 640;

    /** The least width of a column of numbers, in a table that has few enough columns to afford it. */
    private static final double ROOMY_WIDTH = 100;

    private static final int MOST_ROOMY_COLUMNS = 6;

    /** A table may have millions of rows, so a column's width follows only its first ones. */
    private static final int MEASURED_ROWS = 60;

    private static final int MEASURED_CHARACTERS = 120;
    /** A column of estimates has room from the start for the digits that they gain, so that it stays in place. */
    private static final String TIGHT_LEAD = "0.0000";

    private static final String TIGHT_MARGIN = "± 0.00 ms";

    private static final int FONT_SIZE = 13;
    private static final double CHANGE_GAP = 4;

    /** The window sets text a little wider than it is measured here. */
    private static final double MARGIN_SLACK = 2;

    private boolean hasChange(int column) {
        return column + 1 < table.columns().size()
                && table.columns().get(column + 1).isChange();
    }

    /** There is room for one remark after a value, and a change says more than a margin. */
    private boolean showsMargins(int column) {
        return table.hasEstimates(column) && !hasChange(column);
    }

    /** The room for the changes of a column of values, among which the few cells that aren't blank may come late. */
    double changeWidth(int values) {
        int column = values + 1;
        if (!hasChange(values)) {
            return 0;
        }
        double widest = widest(texts(column).filter(text -> !text.isEmpty()));
        return widest == 0 ? 0 : DataColumn.CHANGE_SCALE * widest + CHANGE_GAP;
    }

    double marginWidth(int column) {
        Stream<String> margins =
                table.rows().stream().map(row -> row.get(column).margin());
        return showsMargins(column) ? widest(margins) + MARGIN_SLACK : 0;
    }

    private double widestWithRemarks(int column) {
        Stream<String> remarked = table.rows().stream()
                .filter(row -> !row.get(column + 1).text().isEmpty())
                .map(row -> row.get(column).text() + " " + row.get(column + 1).text());
        return Math.max(widest(texts(column)), widest(remarked));
    }

    private Stream<String> texts(int column) {
        Stream<Cell> cells = table.rows().stream().map(row -> row.get(column));
        return showsMargins(column)
                ? Stream.concat(Stream.of(TIGHT_LEAD), cells.map(Cell::lead))
                : cells.map(Cell::brief);
    }

    private static double widest(Stream<String> texts) {
        return texts.limit(MEASURED_ROWS)
                .mapToDouble(text -> textWidth(text, false))
                .max()
                .orElse(0);
    }

    /** Numbers leave the same room after them in every row, whereas a name is followed at once by its remark. */
    double fittingWidth(int column, String afterHeading, double roomAfter) {
        double cells = roomAfter > 0 && !table.isNumeric(column)
                ? widestWithRemarks(column)
                : widest(texts(column))
                        + Math.max(roomAfter, showsMargins(column) ? textWidth(TIGHT_MARGIN, false) : 0);
        double widest = Math.max(textWidth(table.headings().get(column) + afterHeading, true), cells);
        boolean roomy = table.isNumeric(column)
                && table.columns().stream().filter(Column::standsAlone).count() <= MOST_ROOMY_COLUMNS;
        return Math.min(GREATEST_WIDTH, Math.max(roomy ? ROOMY_WIDTH : LEAST_WIDTH, widest + DataTable.CELL_PADDING));
    }

    static double textWidth(String text, boolean bold) {
        return Theme.width(
                text.substring(0, Math.min(MEASURED_CHARACTERS, text.length())), Theme.font(FONT_SIZE, bold));
    }
}

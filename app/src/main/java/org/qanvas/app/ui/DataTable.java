package org.qanvas.app.ui;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.Column;
import org.qanvas.app.report.Table;

/**
 * Shows a {@link Table}: sortable, with help on its headings, and ready to be copied into a spreadsheet. A change from a
 * baseline stands in the cell of its value, so that comparing adds no columns and keeps the order.
 */
public final class DataTable extends TableView<List<Cell>> {
    /** The room in a cell beside its text. Like the other widths, it is in pixels at the normal size of text. */
    public static final double CELL_PADDING = 26;

    private static final double LEAST_WIDTH = 56;
    private static final double GREATEST_WIDTH = 640;

    /** The least width of a column of numbers, in a table that has few enough columns to afford it. */
    private static final double ROOMY_WIDTH = 100;

    private static final int MOST_ROOMY_COLUMNS = 6;

    /** A heading is measured with two more digits, which leaves room for the arrow of a sorted column. */
    private static final String SORT_ARROW_ROOM = "00";

    /** A table may have millions of rows, so a column's width follows only its first ones. */
    private static final int MEASURED_ROWS = 60;

    private static final int MEASURED_CHARACTERS = 120;
    /** A column of estimates has room from the start for the digits that they gain, so that it stays in place. */
    private static final String TIGHT_LEAD = "0.0000";

    private static final String TIGHT_MARGIN = "± 0.00 ms";

    private static final int FONT_SIZE = 13;
    private static final double CHANGE_GAP = 4;
    private static final double SCROLL_BAR_WIDTH = 10;

    private final Workspace workspace;
    private final Exports exports;
    private final CheckMenuItem sortsByChange = new CheckMenuItem("Sort by the changes, not the values");
    private Table table = new Table("", List.of(), List.of());
    private @Nullable Sorter sorter;

    /** Sorts a table that is too large to be sorted in the window's thread. */
    @FunctionalInterface
    public interface Sorter {
        void sortBy(int column, boolean ascending);
    }

    public DataTable(Workspace workspace, String name) {
        this.workspace = workspace;
        exports = new Exports(workspace);
        setAccessibleText(name);
        getStyleClass().addAll("dense", "edge-to-edge");
        getStylesheets()
                .add(requireNonNull(DataTable.class.getResource("table.css")).toExternalForm());
        setPlaceholder(Controls.label("Nothing to list.", "text-muted"));
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setContextMenu(new ContextMenu(exportItems().toArray(MenuItem[]::new)));
        getContextMenu().getItems().add(sortsByChange);
        sortsByChange.setOnAction(event -> fill());
        setSortPolicy(view -> {
            applySortOrder();
            return true;
        });
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                copySelection();
                event.consume();
            }
        });
    }

    private void applySortOrder() {
        if (sorter == null) {
            fill();
        } else if (!getSortOrder().isEmpty()) {
            TableColumn<List<Cell>, ?> first = getSortOrder().get(0);
            sorter.sortBy(getColumns().indexOf(first), first.getSortType() == TableColumn.SortType.ASCENDING);
        }
    }

    /** Copies the selected rows. If none or all are selected, it copies the whole table with its headings. */
    private void copySelection() {
        int selected = getSelectionModel().getSelectedIndices().size();
        if (selected == 0 || selected == getItems().size()) {
            exports.copy(shown(), true);
        } else {
            exports.copy(withRows(getSelectionModel().getSelectedItems()), false);
        }
    }

    /** Reports a row that is double-clicked or entered. */
    public void setOnActivated(Consumer<List<Cell>> action) {
        Runnable activate =
                () -> Optional.ofNullable(getSelectionModel().getSelectedItem()).ifPresent(action);
        setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                activate.run();
            }
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                activate.run();
            }
        });
    }

    public void setSorter(Sorter value) {
        sorter = value;
    }

    public List<MenuItem> exportItems() {
        return exports.tableItems(this::shown);
    }

    /** Shows another table. Under the same headings, the order and the selection stay, and no column shrinks. */
    public void show(Table next) {
        boolean sameColumns = valueColumns(next).equals(valueColumns(table))
                && next.rows().isEmpty() == table.rows().isEmpty();
        boolean keepsWidths = sameColumns && next.columns().equals(table.columns());
        List<List<Cell>> selected = sameColumns ? selectedKeys() : List.of();
        table = next;
        sortsByChange.setVisible(next.columns().stream().anyMatch(Column::isChange));
        if (!sameColumns) {
            getSortOrder().clear();
            getColumns().setAll(valueColumns(next).stream().map(DataColumn::new).toList());
        }
        fitColumns(keepsWidths, SORT_ARROW_ROOM);
        // The first estimates have long margins, and the room for those is given back rather than push a column out of
        // view.
        if (next.hasEstimates() && isTooWide()) {
            fitColumns(false, "");
        }
        fill();
        reselect(selected);
    }

    private boolean isTooWide() {
        return getColumns().stream().mapToDouble(TableColumn::getPrefWidth).sum() > getWidth() - SCROLL_BAR_WIDTH;
    }

    private void fitColumns(boolean keepsWidths, String afterHeading) {
        List<Integer> places = placesOfValues(table);
        double scale = workspace.theme().get().textScale();
        for (int index = 0; index < places.size(); index++) {
            DataColumn column = (DataColumn) getColumns().get(index);
            int place = places.get(index);
            double changeWidth = hasChange(place) ? changeWidth(place + 1) : 0;
            column.show(place, table.isNumeric(place), scale * marginWidth(place), scale * changeWidth, keepsWidths);
            double fitting = fittingWidth(place, afterHeading, (column.marginWidth() + column.changeWidth()) / scale);
            column.setPrefWidth(Math.max(keepsWidths ? column.getPrefWidth() : 0, scale * fitting));
        }
    }

    private boolean hasChange(int column) {
        return column + 1 < table.columns().size()
                && table.columns().get(column + 1).isChange();
    }

    /** There is room for one remark after a value, and a change says more than a margin. */
    private boolean showsMargins(int column) {
        return table.hasEstimates(column) && !hasChange(column);
    }

    /** The names of the selected rows, the focused one last. A table without keys has none. */
    private List<List<Cell>> selectedKeys() {
        if (table.columns().stream().noneMatch(Column::isKey)) {
            return List.of();
        }

        return getSelectionModel().getSelectedItems().stream()
                .sorted(Comparator.comparing(row -> row.equals(getFocusModel().getFocusedItem())))
                .map(table::keyOf)
                .toList();
    }

    private void reselect(List<List<Cell>> keys) {
        if (!keys.isEmpty()) {
            List<List<Cell>> shown = getItems().stream().map(table::keyOf).toList();
            int[] rows = keys.stream()
                    .mapToInt(shown::indexOf)
                    .filter(row -> row >= 0)
                    .toArray();
            getSelectionModel().clearSelection();
            if (rows.length > 0) {
                getSelectionModel().selectIndices(rows[0], rows);
            }
        }
    }

    private static List<Column> valueColumns(Table table) {
        return placesOfValues(table).stream().map(table.columns()::get).toList();
    }

    private static List<Integer> placesOfValues(Table table) {
        return IntStream.range(0, table.columns().size())
                .filter(index -> table.columns().get(index).standsAlone())
                .boxed()
                .toList();
    }

    /** The room for a column of changes, in which the few cells that aren't blank may come late. */
    private double changeWidth(int column) {
        double widest = widest(texts(column).filter(text -> !text.isEmpty()));
        return widest == 0 ? 0 : DataColumn.CHANGE_SCALE * widest + CHANGE_GAP;
    }

    private double marginWidth(int column) {
        Stream<String> margins =
                table.rows().stream().map(row -> row.get(column).margin());
        return showsMargins(column) ? widest(Stream.concat(Stream.of(TIGHT_MARGIN), margins)) + CHANGE_GAP : 0;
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
    private double fittingWidth(int column, String afterHeading, double roomAfter) {
        double cells = roomAfter > 0 && !table.isNumeric(column)
                ? widestWithRemarks(column)
                : widest(texts(column)) + roomAfter;
        double widest = Math.max(textWidth(table.headings().get(column) + afterHeading), cells);
        boolean roomy = table.isNumeric(column) && getColumns().size() <= MOST_ROOMY_COLUMNS;
        return Math.min(GREATEST_WIDTH, Math.max(roomy ? ROOMY_WIDTH : LEAST_WIDTH, widest + CELL_PADDING));
    }

    /** The width of a heading or a bold cell, at the normal size of text. */
    public static double textWidth(String text) {
        return textWidth(text, true);
    }

    private static double textWidth(String text, boolean bold) {
        return Theme.width(
                text.substring(0, Math.min(MEASURED_CHARACTERS, text.length())), Theme.font(FONT_SIZE, bold));
    }

    /** The table in the order that is on view. */
    private Table shown() {
        return sorter != null ? table : withRows(getItems());
    }

    private Table withRows(List<List<Cell>> rows) {
        return Table.of(table.title(), table.columns(), List.copyOf(rows));
    }

    private void fill() {
        if (sorter == null) {
            boolean byChange = sortsByChange.isVisible() && sortsByChange.isSelected();
            getItems()
                    .setAll(getSortOrder().stream()
                            .map(column -> ((DataColumn) column).order(byChange))
                            .reduce(Comparator::thenComparing)
                            .map(order -> table.rows().stream().sorted(order).toList())
                            .orElse(table.rows()));
        } else {
            getSelectionModel().clearSelection();
            setItems(FXCollections.observableList(table.rows()));
        }
    }
}

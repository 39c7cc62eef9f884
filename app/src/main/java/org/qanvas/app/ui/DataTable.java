package org.qanvas.app.ui;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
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

    /** A heading is measured with two more digits, which leaves room for the arrow of a sorted column. */
    private static final String SORT_ARROW_ROOM = "00";

    private static final double SCROLL_BAR_WIDTH = 10;

    private final Workspace workspace;
    private final Exports exports;
    private final CheckMenuItem sortsByChange = new CheckMenuItem("Sort by the changes, not the values");
    private Table table = new Table("", List.of(), List.of());
    private @Nullable Sorter sorter;

    /** Whether these columns have been too wide, and so go without the room for arrows. */
    private boolean cramped;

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
        cramped &= keepsWidths;
        fitColumns(keepsWidths);
        // The first estimates have long margins, and the room for those is given back rather than push a column out of
        // view.
        if (next.hasEstimates() && isTooWide()) {
            cramped = true;
            fitColumns(false);
        }
        fill();
        reselect(selected);
    }

    private boolean isTooWide() {
        return getWidth() > 0
                && getColumns().stream().mapToDouble(TableColumn::getPrefWidth).sum() > getWidth() - SCROLL_BAR_WIDTH;
    }

    private void fitColumns(boolean keepsWidths) {
        String afterHeading = cramped ? "" : SORT_ARROW_ROOM;
        ColumnWidths widths = new ColumnWidths(table);
        List<Integer> places = placesOfValues(table);
        double scale = workspace.theme().get().textScale();
        for (int index = 0; index < places.size(); index++) {
            DataColumn column = (DataColumn) getColumns().get(index);
            int place = places.get(index);
            double changeWidth = widths.changeWidth(place);
            column.show(
                    place, table.isNumeric(place), scale * widths.marginWidth(place), scale * changeWidth, keepsWidths);
            double fitting =
                    widths.fittingWidth(place, afterHeading, (column.marginWidth() + column.changeWidth()) / scale);
            column.setPrefWidth(Math.max(keepsWidths ? column.getPrefWidth() : 0, scale * fitting));
        }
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

    /** The width of a heading or a bold cell, at the normal size of text. */
    public static double textWidth(String text) {
        return ColumnWidths.textWidth(text, true);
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

package org.qanvas.app.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.Column;
import org.qanvas.app.report.Table;

/** Shows a {@link Table}: sortable, with help on its headings, and ready to be copied into a spreadsheet. */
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
    private static final int FONT_SIZE = 13;

    private final Workspace workspace;
    private final Exports exports;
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
        setPlaceholder(Controls.label("Nothing to list.", "text-muted"));
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setContextMenu(new ContextMenu(exportItems().toArray(MenuItem[]::new)));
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

    /** Shows another table. Under the same headings, the order stays and no column shrinks. */
    public void show(Table next) {
        boolean sameColumns = next.columns().equals(table.columns())
                && next.rows().isEmpty() == table.rows().isEmpty();
        table = next;
        if (!sameColumns) {
            getSortOrder().clear();
            getColumns()
                    .setAll(IntStream.range(0, next.headings().size())
                            .mapToObj(this::column)
                            .toList());
        }
        for (int index = 0; index < getColumns().size(); index++) {
            TableColumn<List<Cell>, ?> column = getColumns().get(index);
            double fitting = workspace.theme().get().textScale() * fittingWidth(index);
            column.setPrefWidth(Math.max(sameColumns ? column.getPrefWidth() : 0, fitting));
        }
        fill();
    }

    private double fittingWidth(int column) {
        Stream<String> cells = table.rows().stream()
                .limit(MEASURED_ROWS)
                .map(row -> row.get(column).text());
        double widest = Stream.concat(Stream.of(table.headings().get(column) + SORT_ARROW_ROOM), cells)
                .mapToDouble(DataTable::textWidth)
                .max()
                .orElse(0);
        boolean roomy = table.isNumeric(column) && getColumns().size() <= MOST_ROOMY_COLUMNS;
        return Math.min(GREATEST_WIDTH, Math.max(roomy ? ROOMY_WIDTH : LEAST_WIDTH, widest + CELL_PADDING));
    }

    /** The width of a cell's text, at the normal size of text. */
    public static double textWidth(String text) {
        return Theme.width(
                text.substring(0, Math.min(MEASURED_CHARACTERS, text.length())), Theme.font(FONT_SIZE, true));
    }

    /** The table in the order that is on view. */
    private Table shown() {
        return sorter != null ? table : withRows(getItems());
    }

    private Table withRows(List<List<Cell>> rows) {
        return Table.of(table.title(), table.columns(), List.copyOf(rows));
    }

    private void fill() {
        Comparator<List<Cell>> order = getComparator();
        if (sorter == null) {
            getItems()
                    .setAll(
                            order == null
                                    ? table.rows()
                                    : table.rows().stream().sorted(order).toList());
        } else {
            getSelectionModel().clearSelection();
            setItems(FXCollections.observableList(table.rows()));
        }
    }

    private TableColumn<List<Cell>, Cell> column(int index) {
        TableColumn<List<Cell>, Cell> column = new TableColumn<>();
        boolean numeric = table.isNumeric(index);
        Column described = table.columns().get(index);
        column.setGraphic(Controls.columnHeading(described.heading(), described.term()));
        column.getStyleClass().add(numeric ? "numeric" : "textual");
        column.setReorderable(false);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(
                index < row.getValue().size() ? row.getValue().get(index) : Cell.NONE));
        column.setCellFactory(ignored -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Cell cell, boolean empty) {
                super.updateItem(cell, empty);
                setText(cell == null ? null : text(cell, numeric));
            }
        });
        return column;
    }

    /** A missing number shows as a dash. */
    private static String text(Cell cell, boolean numeric) {
        return cell.text().isEmpty() && numeric ? "–" : cell.text();
    }
}

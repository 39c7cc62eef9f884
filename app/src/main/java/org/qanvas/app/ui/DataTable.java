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
import org.qanvas.app.report.Table;

/** Shows a {@link Table}: sortable, with help on its headings, and ready to be copied into a spreadsheet. */
public final class DataTable extends TableView<List<Cell>> {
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
            if (sorter == null) {
                fill();
            } else if (!getSortOrder().isEmpty()) {
                sorter.sortBy(
                        getColumns().indexOf(getSortOrder().get(0)),
                        getSortOrder().get(0).getSortType() == TableColumn.SortType.ASCENDING);
            }
            return true;
        });
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                int picked = getSelectionModel().getSelectedIndices().size();
                boolean all = picked == 0 || picked == getItems().size();
                exports.copy(
                        all
                                ? shown()
                                : new Table(
                                        table.title(),
                                        table.headings(),
                                        List.copyOf(getSelectionModel().getSelectedItems())),
                        all);
                event.consume();
            }
        });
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

    public void show(Table next) {
        boolean sameColumns = next.headings().equals(table.headings())
                && next.rows().isEmpty() == table.rows().isEmpty();
        table = next;
        if (!sameColumns) {
            getSortOrder().clear();
            getColumns()
                    .setAll(IntStream.range(0, next.headings().size())
                            .mapToObj(this::column)
                            .toList());
        }
        for (int c = 0; c < getColumns().size(); c++) {
            int column = c;
            double widest = Stream.concat(
                            Stream.of(table.headings().get(c) + "00"),
                            table.rows().stream()
                                    .limit(60)
                                    .map(row -> row.get(column).text()))
                    .mapToDouble(DataTable::textWidth)
                    .max()
                    .orElse(0);
            double scale = workspace.theme().get().textScale();
            getColumns()
                    .get(c)
                    .setPrefWidth(Math.max(
                            sameColumns ? getColumns().get(c).getPrefWidth() : 0,
                            scale
                                    * Math.min(
                                            640,
                                            Math.max(
                                                    table.isNumeric(c)
                                                                    && getColumns()
                                                                                    .size()
                                                                            < 7
                                                            ? 100
                                                            : 56,
                                                    widest + 26))));
        }
        fill();
    }

    public static double textWidth(String text) {
        return Theme.width(text.substring(0, Math.min(120, text.length())), Theme.font(13, true));
    }

    private Table shown() {
        return sorter != null ? table : new Table(table.title(), table.headings(), List.copyOf(getItems()));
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
        column.setGraphic(Controls.term(table.headings().get(index)));
        column.getStyleClass().add(numeric ? "numeric" : "textual");
        column.setReorderable(false);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(
                index < row.getValue().size() ? row.getValue().get(index) : Cell.NONE));
        column.setCellFactory(ignored -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Cell cell, boolean empty) {
                super.updateItem(cell, empty);
                setText(cell == null ? null : cell.text().isEmpty() && numeric ? "–" : cell.text());
            }
        });
        return column;
    }
}

package org.qanvas.app.inspector;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DataTable;
import org.qanvas.app.ui.Exports;
import org.qanvas.app.ui.Panel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.util.Delimited;

/** The tab with every number of the model, edited like a spreadsheet. */
public final class ModelTable extends Panel {
    private final TableView<Integer> table = Controls.named(
            Controls.styled(new TableView<Integer>(), "dense", "bordered", "edge-to-edge", "model-table"),
            "Model table");
    private final ObjectProperty<ModelGrid> grid;
    private List<Object> shape = List.of();
    /** The key that began an edit, which replaces the cell's text. */
    private String firstKey = "";

    public ModelTable(Workspace workspace) {
        super(workspace, "Model table");
        grid = new SimpleObjectProperty<>(new ModelGrid(workspace.model(), workspace.results()));
        table.setEditable(true);
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        table.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
        table.addEventHandler(KeyEvent.KEY_TYPED, event -> {
            if (table.isFocused()
                    && !event.isShortcutDown()
                    && event.getCharacter().matches("[^\\p{Cc}\\s]")
                    && row() >= 0) {
                firstKey = event.getCharacter();
                table.edit(row(), table.getColumns().get(column()));
                firstKey = "";
            }
        });
        watch(workspace.document().modelProperty(), workspace.theme());
    }

    @Override
    protected void refresh() {
        if (workspace.model().stations().isEmpty()) {
            say("Every number of the model appears here, once it has a station.");
            return;
        }
        ModelGrid next = new ModelGrid(workspace.model(), workspace.results());
        List<Object> nextShape =
                List.of(next.columns(), next.size(), workspace.theme().get());
        boolean marksMoved = grid.get().placeholders() != next.placeholders();
        grid.set(next);
        if (!nextShape.equals(shape)) {
            shape = nextShape;
            table.getColumns()
                    .setAll(IntStream.range(0, next.columns().size())
                            .mapToObj(this::column)
                            .toList());
            table.getItems().setAll(IntStream.range(0, next.size()).boxed().toList());
        }
        if (marksMoved) {
            table.refresh();
        }
        display(table);
        setCaption(
                "Type into a cell, or paste a block from a spreadsheet. A station with no service time is one that the chain doesn't visit.");
    }

    private TableColumn<Integer, String> column(int index) {
        ModelGrid.Column spec = grid.get().columns().get(index);
        TableColumn<Integer, String> column = new TableColumn<>();
        column.setGraphic(Controls.term(spec.heading()));
        column.getStyleClass().add(index == 0 || spec.part() == ModelGrid.Part.RATES ? "textual" : "numeric");
        column.setSortable(false);
        column.setReorderable(false);
        double widest = Stream.concat(
                        spec.heading().lines(),
                        IntStream.range(0, Math.min(60, grid.get().size()))
                                .mapToObj(row -> grid.get().at(row, index).text()))
                .mapToDouble(DataTable::textWidth)
                .max()
                .orElse(0);
        column.setPrefWidth(workspace.theme().get().textScale()
                * Math.min(280, Math.max(spec.part() == ModelGrid.Part.RATES ? 140 : 70, widest + 24)));
        column.setCellValueFactory(
                row -> grid.map(current -> current.at(row.getValue(), index).text()));
        column.setCellFactory(ignored -> new EntryCell(index));
        return column;
    }

    private int row() {
        return table.getFocusModel().getFocusedCell().getColumn() < 0
                ? -1
                : table.getFocusModel().getFocusedCell().getRow();
    }

    private int column() {
        return table.getFocusModel().getFocusedCell().getColumn();
    }

    private List<int[]> selectedCells() {
        List<int[]> cells = new ArrayList<>();
        for (TablePosition<?, ?> cell : table.getSelectionModel().getSelectedCells()) {
            cells.add(new int[] {cell.getRow(), cell.getColumn()});
        }
        return cells;
    }

    private void key(KeyEvent event) {
        List<int[]> cells = selectedCells();
        if (!table.isFocused() || cells.isEmpty()) {
            return;
        }
        IntSummaryStatistics rows = cells.stream().mapToInt(cell -> cell[0]).summaryStatistics();
        IntSummaryStatistics columns = cells.stream().mapToInt(cell -> cell[1]).summaryStatistics();
        if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
            Exports.copy(Delimited.write(
                    IntStream.rangeClosed(rows.getMin(), rows.getMax())
                            .mapToObj(row -> IntStream.rangeClosed(columns.getMin(), columns.getMax())
                                    .mapToObj(c -> Delimited.guard(
                                            grid.get().at(row, c).text()))
                                    .toList()),
                    '\t'));
        } else if (event.isShortcutDown() && event.getCode() == KeyCode.V) {
            BlockPaste block = new BlockPaste(
                    grid.get(),
                    Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""));
            workspace.attempt(() -> workspace
                    .document()
                    .edit("Paste numbers", model -> block.into(model, rows.getMin(), columns.getMin())));
        } else if (event.getCode() == KeyCode.DELETE) {
            workspace.attempt(() -> cells.forEach(cell -> set(cell[0], cell[1], "")));
        } else {
            return;
        }
        event.consume();
    }

    private void set(int row, int column, String typed) {
        ModelGrid current = new ModelGrid(workspace.model(), workspace.results());
        current.at(row, column)
                .change()
                .ifPresent(change -> workspace
                        .document()
                        .edit("Change " + current.at(row, 0).text(), model -> change.apply(model, typed)));
    }

    private final class EntryCell extends TableCell<Integer, String> {
        private final int column;

        EntryCell(int column) {
            this.column = column;
        }

        @Override
        protected void updateItem(@Nullable String text, boolean empty) {
            super.updateItem(text, empty);
            setText(isEditing() ? null : text);
            setEditable(!empty
                    && getIndex() >= 0
                    && grid.get().at(getIndex(), column).change().isPresent());
            Controls.setState(
                    this,
                    "untyped",
                    !empty
                            && getIndex() >= 0
                            && grid.get().at(getIndex(), column).placeholder());
            Controls.setState(this, "section", grid.get().isSection(getIndex()));
            Controls.setState(this, "fixed", !empty && !isEditable() && column > 0);
        }

        @Override
        public void startEdit() {
            super.startEdit();
            if (!isEditing()) {
                return;
            }
            int row = getIndex();
            CommittingField field =
                    new CommittingField("Cell", typed -> workspace.attempt(() -> set(row, column, typed)));
            field.show(getItem(), grid.get().at(row, column).placeholder());
            field.addEventFilter(KeyEvent.KEY_PRESSED, event -> leave(field, event, row));
            setText(null);
            setGraphic(field);
            applyCss();
            field.requestFocus();
            field.selectAll();
            if (!firstKey.isEmpty()) {
                field.replaceSelection(firstKey);
            }
        }

        private void leave(CommittingField field, KeyEvent event, int row) {
            KeyCode key = event.getCode();
            if (List.of(KeyCode.ENTER, KeyCode.TAB, KeyCode.UP, KeyCode.DOWN, KeyCode.ESCAPE)
                    .contains(key)) {
                if (key == KeyCode.ESCAPE) {
                    field.reset();
                }
                cancelEdit();
                table.requestFocus();
                int down = key == KeyCode.UP ? -1 : key == KeyCode.ENTER || key == KeyCode.DOWN ? 1 : 0;
                int right = key == KeyCode.TAB ? (event.isShiftDown() ? -1 : 1) : 0;
                table.getSelectionModel()
                        .clearAndSelect(
                                Math.max(0, Math.min(table.getItems().size() - 1, row + down)),
                                table.getColumns()
                                        .get(Math.min(table.getColumns().size() - 1, column + right)));
                event.consume();
            }
        }

        @Override
        public void cancelEdit() {
            if (getGraphic() instanceof CommittingField field) {
                field.commit();
            }
            super.cancelEdit();
            setGraphic(null);
            setText(getItem());
        }
    }
}

package org.qanvas.app.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.inspector.ModelTableViewModel.Place;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DataTable;
import org.qanvas.app.ui.Exports;
import org.qanvas.app.ui.Panel;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;

/** The tab with every number of the model, edited like a spreadsheet. */
public final class ModelTable extends Panel {
    /** A column is as wide as the widest text in this many rows, within the limits below. */
    private static final int ROWS_TO_MEASURE = 60;

    private static final double NARROWEST_COLUMN = 70;
    private static final double NARROWEST_COLUMN_OF_TEXT = 130;
    private static final double WIDEST_COLUMN = 280;
    private static final double COLUMN_PADDING = 24;

    private final TableView<Integer> table = Controls.named(
            Controls.styled(new TableView<Integer>(), "dense", "bordered", "edge-to-edge", "model-table"),
            "Model table");
    private final PinnedColumn names = new PinnedColumn(table);
    private final ModelTableViewModel viewModel;
    private @Nullable Shape shape;
    /** The key that began an edit, which replaces the cell's text. */
    private String firstKey = "";

    /** The columns and rows are made anew only when this changes, so that the selection survives an edit. */
    private record Shape(List<ModelGrid.Column> columns, int rows, Theme theme) {}

    public ModelTable(Workspace workspace) {
        super(workspace, "Model table");
        viewModel = new ModelTableViewModel(workspace.document(), workspace::results);
        getStylesheets().add(Inspector.STYLESHEET);
        table.setEditable(true);
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        table.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
        table.addEventHandler(KeyEvent.KEY_TYPED, this::editOnTyping);
        setControls(Controls.check("Show unused fields", viewModel.allFields()));
        Refresher.keep(
                this::refreshIfShown,
                shown(),
                viewModel.allFields(),
                workspace.document().modelProperty(),
                workspace.solving().resultsProperty(),
                workspace.theme());
    }

    private void refreshIfShown() {
        if (shown().get()) {
            refresh();
        }
    }

    private void refresh() {
        if (workspace.model().stations().isEmpty()) {
            say("Every number of the model appears here, once it has a station.");
            return;
        }
        long placeholdersBefore = viewModel.grid().placeholders();
        viewModel.refresh();
        ModelGrid next = viewModel.grid();
        Shape nextShape =
                new Shape(next.columns(), next.size(), workspace.theme().get());
        if (!nextShape.equals(shape)) {
            shape = nextShape;
            table.getColumns()
                    .setAll(IntStream.range(0, next.columns().size())
                            .mapToObj(this::column)
                            .toList());
            table.getItems().setAll(IntStream.range(0, next.size()).boxed().toList());
        }
        widenColumnsOfText();
        if (next.placeholders() != placeholdersBefore) {
            table.refresh();
        }
        display(table);
        setCaption(
                "Type into a cell, or paste a block from a spreadsheet. A station with no service time is one that the chain doesn't visit.");
    }

    private TableColumn<Integer, String> column(int index) {
        ModelGrid.Column spec = viewModel.grid().columns().get(index);
        TableColumn<Integer, String> column = new TableColumn<>();
        column.setGraphic(
                index == 0 ? null : Form.explained(spec.heading(), spec.part().help()));
        column.getStyleClass().add(spec.part().isNumeric() ? "numeric" : "textual");
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(width(spec, index));
        column.setCellValueFactory(row -> viewModel
                .gridProperty()
                .map(grid -> grid.at(row.getValue(), index).text()));
        column.setCellFactory(ignored -> {
            EntryCell cell = new EntryCell(workspace, viewModel, index, () -> firstKey);
            return index == 0 ? names.pin(cell) : cell;
        });
        return column;
    }

    /** A word that was chosen, or a shape, can be much longer than the one before it. */
    private void widenColumnsOfText() {
        List<ModelGrid.Column> specs = viewModel.grid().columns();
        for (int index = ModelGrid.FIRST_NUMBER_COLUMN; index < specs.size(); index++) {
            if (!specs.get(index).part().isNumeric()) {
                TableColumn<Integer, ?> column = table.getColumns().get(index);
                column.setPrefWidth(Math.max(column.getPrefWidth(), width(specs.get(index), index)));
            }
        }
    }

    private double width(ModelGrid.Column spec, int index) {
        ModelGrid grid = viewModel.grid();
        Stream<String> cells = IntStream.range(0, Math.min(ROWS_TO_MEASURE, grid.size()))
                .mapToObj(row -> grid.at(row, index).text());
        double widest = Stream.concat(spec.heading().lines(), cells)
                .mapToDouble(DataTable::textWidth)
                .max()
                .orElse(0);
        double narrowest = index == 0 || spec.part().isNumeric() ? NARROWEST_COLUMN : NARROWEST_COLUMN_OF_TEXT;
        return workspace.theme().get().textScale()
                * Math.min(WIDEST_COLUMN, Math.max(narrowest, widest + COLUMN_PADDING));
    }

    /** As in a spreadsheet, a printable key starts to edit the focused cell. */
    private void editOnTyping(KeyEvent event) {
        TablePosition<?, ?> focused = table.getFocusModel().getFocusedCell();
        boolean printable = !event.isShortcutDown() && event.getCharacter().matches("[^\\p{Cc}\\s]");
        if (table.isFocused() && printable && focused.getRow() >= 0 && focused.getColumn() >= 0) {
            firstKey = event.getCharacter();
            table.edit(focused.getRow(), table.getColumns().get(focused.getColumn()));
            firstKey = "";
        }
    }

    private List<Place> selectedCells() {
        List<Place> cells = new ArrayList<>();
        for (TablePosition<?, ?> cell : table.getSelectionModel().getSelectedCells()) {
            cells.add(new Place(cell.getRow(), cell.getColumn()));
        }
        return cells;
    }

    private void key(KeyEvent event) {
        List<Place> cells = selectedCells();
        if (!table.isFocused() || cells.isEmpty()) {
            return;
        }
        if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
            Exports.copy(viewModel.copy(cells));
        } else if (event.isShortcutDown() && event.getCode() == KeyCode.V) {
            String text =
                    Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
            workspace.attempt(() -> viewModel.paste(cells, text));
        } else if (event.getCode() == KeyCode.DELETE) {
            workspace.attempt(() -> viewModel.clear(cells));
        } else {
            return;
        }
        event.consume();
    }
}

package org.qanvas.app.teaching;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.Table;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DataTable;
import org.qanvas.app.ui.Workspace;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Step;

/** One table of a solver's working, with the present step's cell and the cells that it came from lit up. */
final class SheetView extends TableView<List<Cell>> {
    /** When the table scrolls to the written cell, this many rows and columns before it stay on view. */
    private static final int ROWS_ABOVE = 4;

    private static final int COLUMNS_BEFORE = 3;

    private final Workspace workspace;
    private String title = "";
    private List<String> headings = List.of();
    private Set<SheetCell> written = Set.of();
    private List<SheetCell> read = List.of();

    SheetView(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().addAll("dense", "bordered", "edge-to-edge", "sheet-view");
    }

    /** The finished table sets the columns' widths, so that they hold still while it fills. */
    void show(Table sheet, Table finished, Step step) {
        title = sheet.title();
        written = step.written().keySet();
        read = step.read();
        setAccessibleText(title);
        if (!sheet.headings().equals(headings)) {
            headings = sheet.headings();
            getColumns()
                    .setAll(IntStream.range(0, headings.size())
                            .mapToObj(this::column)
                            .toList());
        }
        for (int column = 0; column < headings.size(); column++) {
            getColumns().get(column).setPrefWidth(workspace.theme().get().textScale() * fittingWidth(finished, column));
        }
        getItems().setAll(sheet.rows());
        refresh();
        written.stream()
                .filter(place -> place.sheet().equals(title))
                .findFirst()
                .ifPresent(this::reveal);
    }

    private double fittingWidth(Table finished, int column) {
        Stream<String> cells =
                finished.rows().stream().map(row -> row.get(column).text());
        double widest = Stream.concat(Stream.of(headings.get(column)), cells)
                .mapToDouble(DataTable::textWidth)
                .max()
                .orElse(0);
        return DataTable.CELL_PADDING + widest;
    }

    /** A cell is addressed by its column's heading and by the text that its row begins with. */
    private void reveal(SheetCell place) {
        List<String> rowNames =
                getItems().stream().map(row -> row.get(0).text()).toList();
        scrollTo(Math.max(0, rowNames.indexOf(place.row()) - ROWS_ABOVE));
        scrollToColumnIndex(Math.max(0, headings.indexOf(place.column()) - COLUMNS_BEFORE));
    }

    private TableColumn<List<Cell>, List<Cell>> column(int index) {
        TableColumn<List<Cell>, List<Cell>> column = new TableColumn<>();
        String heading = headings.get(index);
        column.setGraphic(Controls.label(heading));
        column.getStyleClass().add(index == 0 ? "textual" : "numeric");
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        column.setCellFactory(ignored -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable List<Cell> row, boolean empty) {
                super.updateItem(row, empty);
                SheetCell place =
                        new SheetCell(title, row == null ? "" : row.get(0).text(), heading);
                setText(
                        row == null || index >= row.size()
                                ? null
                                : row.get(index).text());
                Controls.setState(this, "written", written.contains(place));
                Controls.setState(this, "read", read.contains(place));
            }
        });
        return column;
    }
}

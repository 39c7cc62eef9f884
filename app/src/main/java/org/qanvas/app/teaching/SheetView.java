package org.qanvas.app.teaching;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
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
    /** When the table scrolls to the written cell, this many rows before it stay on view. */
    private static final int ROWS_ABOVE = 3;

    private static final double CELL_PADDING = DataTable.CELL_PADDING;
    private static final double HEADING_PADDING = 28;

    /** Room for the border and the vertical scroll bar, which would otherwise bring on a horizontal one. */
    private static final double SCROLL_BAR_ROOM = 14;

    private final Workspace workspace;
    private final ReadOnlyDoubleWrapper wanted = new ReadOnlyDoubleWrapper();
    private SheetWidths widths = SheetWidths.NONE;
    private String title = "";
    private List<String> headings = List.of();
    private Set<SheetCell> written = Set.of();
    private List<SheetCell> read = List.of();

    SheetView(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().addAll("dense", "bordered", "edge-to-edge", "sheet-view");
        widthProperty().addListener((property, old, width) -> fitColumns());
        // A new size arrives in the middle of a layout, when the table can't scroll yet.
        layoutBoundsProperty().addListener((property, old, bounds) -> Platform.runLater(this::revealStep));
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
        widths = SheetWidths.of(finished, text -> width(text, CELL_PADDING), text -> width(text, HEADING_PADDING));
        wanted.set(widths.wanted() + SCROLL_BAR_ROOM);
        fitColumns();
        getItems().setAll(sheet.rows());
        refresh();
        revealStep();
    }

    private void revealStep() {
        Stream.concat(written.stream(), read.stream())
                .filter(place -> place.sheet().equals(title))
                .findFirst()
                .ifPresent(this::reveal);
    }

    /** The width at which no heading is wrapped. */
    ReadOnlyDoubleProperty wantedWidth() {
        return wanted.getReadOnlyProperty();
    }

    private double width(String text, double padding) {
        return workspace.theme().get().textScale() * (DataTable.textWidth(text) + padding);
    }

    private void fitColumns() {
        List<Double> fitted = widths.within(getWidth() - SCROLL_BAR_ROOM);
        Controls.setState(this, "wrapped", widths.wanted() > getWidth() - SCROLL_BAR_ROOM);
        for (int column = 0; column < fitted.size(); column++) {
            TableColumn<List<Cell>, ?> own = getColumns().get(column);
            own.setPrefWidth(Math.floor(fitted.get(column)));
            ((Label) own.getGraphic()).setText(widths.heading(column, fitted.get(column)));
        }
    }

    /** A cell is addressed by its column's heading and by the text that its row begins with. */
    private void reveal(SheetCell place) {
        applyCss();
        layout();
        List<String> rowNames =
                getItems().stream().map(row -> row.get(0).text()).toList();
        scrollTo(Math.max(0, rowNames.indexOf(place.row()) - ROWS_ABOVE));
        double end = getColumns().stream()
                .limit(headings.indexOf(place.column()) + 1L)
                .mapToDouble(TableColumn::getPrefWidth)
                .sum();
        // The table's own call moves a column to the left edge, which would hide the names of the rows for no reason.

        for (Node node : lookupAll(".scroll-bar")) {
            if (node instanceof ScrollBar bar && bar.getOrientation() == Orientation.HORIZONTAL) {
                bar.setValue(Math.max(0, Math.min(bar.getMax(), end + SCROLL_BAR_ROOM - getWidth())));
            }
        }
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
                setTooltip(
                        index == 0 && getText() != null && width(getText(), CELL_PADDING) > column.getPrefWidth() + 1
                                ? Controls.tooltip(getText())
                                : null);
                Controls.setState(this, "written", written.contains(place));
                Controls.setState(this, "read", read.contains(place));
            }
        });
        return column;
    }
}

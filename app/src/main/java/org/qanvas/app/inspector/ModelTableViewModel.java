package org.qanvas.app.inspector;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.qanvas.app.document.Document;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.util.Delimited;

/** The cells of the model table, and what typing, copying, pasting and deleting do to them. It touches no control. */
final class ModelTableViewModel {
    private final Document document;
    private final Supplier<SolveStatus> status;
    private final ReadOnlyObjectWrapper<ModelGrid> grid;

    private final BooleanProperty allFields = new SimpleBooleanProperty();

    record Place(int row, int column) {}

    ModelTableViewModel(Document document, Supplier<SolveStatus> status) {
        this.document = document;
        this.status = status;
        grid = new ReadOnlyObjectWrapper<>(currentGrid());
    }

    /** The cells as they were at the last {@link #refresh}. */
    ModelGrid grid() {
        return grid.get();
    }

    ReadOnlyObjectProperty<ModelGrid> gridProperty() {
        return grid.getReadOnlyProperty();
    }

    /** Whether the table also has the rows and columns that the model doesn't use. */
    BooleanProperty allFields() {
        return allFields;
    }

    private ModelGrid currentGrid() {
        return new ModelGrid(document.model(), status.get(), allFields.get());
    }

    void refresh() {
        grid.set(currentGrid());
    }

    /** Types into a cell, if it takes input. */
    void set(Place place, String typed) {
        set(currentGrid(), place, typed);
    }

    /** An earlier cell of the same action may have changed the model, and with it the rows and columns. */
    private void set(ModelGrid seen, Place place, String typed) {
        String action = "Change " + seen.at(place.row(), 0).text();
        currentGrid()
                .sameAs(seen, place.row(), place.column())
                .change()
                .ifPresent(change -> DetailEdits.edit(document, action, model -> change.apply(model, typed)));
    }

    void clear(List<Place> selected) {
        ModelGrid seen = currentGrid();
        selected.forEach(place -> set(seen, place, ""));
    }

    /** The smallest rectangle round some cells, as text for a spreadsheet. */
    String copy(List<Place> selected) {
        IntSummaryStatistics rows = span(selected, Place::row);
        IntSummaryStatistics columns = span(selected, Place::column);
        return Delimited.write(
                IntStream.rangeClosed(rows.getMin(), rows.getMax()).mapToObj(row -> texts(row, columns)), '\t');
    }

    /** Pastes a block at the top left corner of some cells, as one edit. */
    void paste(List<Place> selected, String text) {
        BlockPaste block = new BlockPaste(grid(), text);
        int top = span(selected, Place::row).getMin();
        int left = span(selected, Place::column).getMin();
        DetailEdits.edit(document, "Paste numbers", model -> block.into(model, top, left));
    }

    private List<String> texts(int row, IntSummaryStatistics columns) {
        return IntStream.rangeClosed(columns.getMin(), columns.getMax())
                .mapToObj(column -> Delimited.guard(grid().at(row, column).text()))
                .toList();
    }

    private static IntSummaryStatistics span(List<Place> places, ToIntFunction<Place> coordinate) {
        return places.stream().mapToInt(coordinate).summaryStatistics();
    }
}

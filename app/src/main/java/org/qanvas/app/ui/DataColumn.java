package org.qanvas.app.ui;

import java.util.Comparator;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.Column;

/** One column of a {@link DataTable}: the cells at one place of the rows, each with its change if one follows it. */
final class DataColumn extends TableColumn<List<Cell>, List<Cell>> {
    /** The width of a change's text, which the style sheet makes small, over that of a value's. */
    static final double CHANGE_SCALE = 0.92;

    private final ObjectProperty<Layout> layout = new SimpleObjectProperty<>(new Layout(0, false, 0, 0));

    /**
     * Where the column's cells are in a row, and how they are shown.
     *
     * @param marginWidth the room for the margins of estimates, which is the same in every row; 0 for none
     * @param changeWidth the room for the changes, which is the same in every row so that the values line up; 0 for none
     */
    private record Layout(int place, boolean numeric, double marginWidth, double changeWidth) {}

    DataColumn(Column column) {
        setGraphic(Controls.columnHeading(column.heading(), column.term()));
        setReorderable(false);
        setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        setCellFactory(ignored -> new ValueCell());
    }

    /**
     * Shows the cells at a place. If {@code steady}, the room for changes only grows, so that a slider shakes nothing. That for
     * margins always fits them, so that estimates end under the end of their heading.
     */
    void show(int place, boolean numeric, double marginWidth, double changeWidth, boolean steady) {
        String style = numeric ? "numeric" : "textual";
        if (!getStyleClass().contains(style)) {
            getStyleClass().removeAll("numeric", "textual");
            getStyleClass().add(style);
        }
        layout.set(new Layout(place, numeric, marginWidth, Math.max(steady ? changeWidth() : 0, changeWidth)));
    }

    double marginWidth() {
        return layout.get().marginWidth();
    }

    double changeWidth() {
        return layout.get().changeWidth();
    }

    /** The order that the heading shows. Rows with nothing to sort by come last in both directions. */
    Comparator<List<Cell>> order(boolean byChange) {
        Layout shown = layout.get();
        int place = byChange && shown.numeric() && shown.changeWidth() > 0 ? shown.place() + 1 : shown.place();
        Comparator<Cell> direction =
                getSortType() == SortType.ASCENDING ? Comparator.naturalOrder() : Comparator.reverseOrder();
        return Comparator.comparing(
                row -> at(row, place),
                Comparator.comparing((Cell cell) -> cell.text().isEmpty()).thenComparing(direction));
    }

    /** While the table changes, a row may still be one of the last table's. */
    private static Cell at(List<Cell> row, int place) {
        return place < row.size() ? row.get(place) : Cell.NONE;
    }

    private final class ValueCell extends TableCell<List<Cell>, List<Cell>> {
        private final Label change = Controls.label("", "cell-change");
        private final Label margin = Controls.label("", "cell-margin");
        private final HBox after = new HBox(margin, change);
        private final InvalidationListener layoutChanged = invalidated -> updateItem(getItem(), isEmpty());

        ValueCell() {
            setContentDisplay(ContentDisplay.RIGHT);
            after.setAlignment(Pos.CENTER_LEFT);
            layout.addListener(new WeakInvalidationListener(layoutChanged));
        }

        @Override
        protected void updateItem(@Nullable List<Cell> row, boolean empty) {
            super.updateItem(row, empty);
            Layout shown = layout.get();
            // A cell that is made for a row on view can miss the theme's alignment, and then sits at the row's top.
            setAlignment(shown.numeric() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
            setGraphic(row != null && shown.marginWidth() + shown.changeWidth() > 0 ? after : null);
            if (row == null) {
                setText(null);
                return;
            }
            Cell cell = at(row, shown.place());
            String text = shown.marginWidth() > 0 ? cell.lead() : cell.brief();
            setText(text.isEmpty() && shown.numeric() ? "–" : text);
            setAccessibleText(cell.margin().isEmpty() ? null : cell.text());
            margin.setText(cell.margin());
            margin.setMinWidth(shown.marginWidth());
            Controls.setPresent(margin, shown.marginWidth() > 0);
            Controls.setPresent(change, shown.changeWidth() > 0);
            change.setText(at(row, shown.place() + 1).text());
            change.setMinWidth(shown.numeric() ? shown.changeWidth() : USE_PREF_SIZE);
        }
    }
}

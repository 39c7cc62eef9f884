package org.qanvas.app.inspector;

import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Side;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.inspector.ModelTableViewModel.Place;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Workspace;

/** A cell of the model table, which is edited in a field or chosen from a menu. */
final class EntryCell extends TableCell<Integer, String> {
    private final Workspace workspace;
    private final ModelTableViewModel viewModel;
    private final int column;
    private final Supplier<String> firstKey;

    /** {@code firstKey} gives the key that began an edit, or an empty text. */
    EntryCell(Workspace workspace, ModelTableViewModel viewModel, int column, Supplier<String> firstKey) {
        this.workspace = workspace;
        this.viewModel = viewModel;
        this.firstKey = firstKey;
        this.column = column;
    }

    @Override
    protected void updateItem(@Nullable String text, boolean empty) {
        super.updateItem(text, empty);
        setText(isEditing() ? null : text);
        Entry entry = empty || getIndex() < 0 ? Entry.BLANK : viewModel.grid().at(getIndex(), column);
        setEditable(entry.change().isPresent());
        Controls.setState(this, "untyped", entry.placeholder());
        Controls.setState(this, "section", viewModel.grid().isSection(getIndex()));
        Controls.setState(this, "fixed", !empty && !isEditable() && column > 0);
    }

    @Override
    public void startEdit() {
        List<String> choices = viewModel.grid().at(getIndex(), column).choices();
        if (firstKey.get().isEmpty() && !choices.isEmpty()) {
            offer(choices);
            return;
        }
        super.startEdit();
        if (!isEditing()) {
            return;
        }
        int row = getIndex();
        CommittingField field = new CommittingField(
                "Cell", typed -> workspace.attempt(() -> viewModel.set(new Place(row, column), typed)));
        field.show(getItem(), viewModel.grid().at(row, column).placeholder());
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> leave(field, event, row));
        setText(null);
        setGraphic(field);
        applyCss();
        field.requestFocus();
        field.selectAll();
        if (!firstKey.get().isEmpty()) {
            field.replaceSelection(firstKey.get());
        }
    }

    /** A cell that takes one of a few words lists them, unless one is being typed. */
    private void offer(List<String> choices) {
        Place place = new Place(getIndex(), column);
        ContextMenu menu = new ContextMenu();
        choices.forEach(choice -> menu.getItems()
                .add(Controls.item(choice, () -> workspace.attempt(() -> viewModel.set(place, choice)))));
        menu.setOnHidden(event -> getTableView().edit(-1, null));
        menu.show(this, Side.BOTTOM, 0, 0);
    }

    private void leave(CommittingField field, KeyEvent event, int row) {
        KeyCode key = event.getCode();
        if (List.of(KeyCode.ENTER, KeyCode.TAB, KeyCode.UP, KeyCode.DOWN, KeyCode.ESCAPE)
                .contains(key)) {
            if (key == KeyCode.ESCAPE) {
                field.reset();
            }
            cancelEdit();
            getTableView().requestFocus();
            selectNeighbour(event, row);
            event.consume();
        }
    }

    private void selectNeighbour(KeyEvent event, int row) {
        int down = switch (event.getCode()) {
            case UP -> -1;
            case ENTER, DOWN -> 1;
            default -> 0;
        };
        int tabDirection = event.isShiftDown() ? -1 : 1;
        int right = event.getCode() == KeyCode.TAB ? tabDirection : 0;
        int toRow = Math.max(0, Math.min(getTableView().getItems().size() - 1, row + down));
        int toColumn = Math.min(getTableView().getColumns().size() - 1, column + right);
        getTableView()
                .getSelectionModel()
                .clearAndSelect(toRow, getTableView().getColumns().get(toColumn));
    }

    /** JavaFX calls this whenever an edit ends. What was typed is kept, unless Escape has reset the field. */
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

package org.qanvas.app.results;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.ui.Controls;

/** The headline figures, which are moved and removed by pointer, keys or their menu. The row is one stop for Tab. */
final class HeadlineTiles extends FlowPane {
    /** More tiles than this are made smaller, so that they still fit in one row. */
    private static final int MOST_LARGE_TILES = 4;

    private final HeadlinesViewModel viewModel;
    private final List<Slot> slots = new ArrayList<>();
    private final ContextMenu menu = new ContextMenu();

    HeadlineTiles(HeadlinesViewModel viewModel) {
        this.viewModel = viewModel;
        getStyleClass().add("figures");
        Controls.follow(viewModel.editing(), editing -> Controls.setState(this, "editing", editing));
    }

    void show(List<Tile> tiles) {
        while (slots.size() < tiles.size()) {
            slots.add(new Slot(slots.size()));
            getChildren().add(slots.get(slots.size() - 1));
        }
        List<Slot> spare = slots.subList(tiles.size(), slots.size());
        if (spare.stream().anyMatch(Node::isFocused)) {
            focus(tiles.size() - 1);
        }
        getChildren().removeAll(spare);
        spare.clear();
        Controls.setState(this, "crowded", tiles.size() > MOST_LARGE_TILES);
        slots.forEach(slot -> slot.show(tiles.get(slot.index)));
        if (!slots.isEmpty() && slots.stream().noneMatch(Node::isFocusTraversable)) {
            slots.get(0).setFocusTraversable(true);
        }
    }

    private void focus(int index) {
        if (index >= 0 && index < slots.size()) {
            slots.forEach(slot -> slot.setFocusTraversable(slot.index == index));
            slots.get(index).requestFocus();
        }
    }

    private void move(int from, int to) {
        viewModel.move(from, to);
        focus(to);
    }

    private ContextMenu menuFor(int index) {
        menu.hide();
        menu.getItems()
                .setAll(
                        item("Move left", index > 0, () -> move(index, index - 1)),
                        item("Move right", index < slots.size() - 1, () -> move(index, index + 1)),
                        item("Remove", true, () -> viewModel.remove(index)),
                        new SeparatorMenuItem(),
                        item("Add a headline…", true, () -> viewModel.editing().set(true)),
                        item("Reset the headlines", !viewModel.saved().get().isEmpty(), viewModel::reset));
        return menu;
    }

    private static MenuItem item(String text, boolean enabled, Runnable action) {
        MenuItem item = Controls.item(text, action);
        item.setDisable(!enabled);
        return item;
    }

    /** One place in the row, with the tile that is there. */
    private final class Slot extends StackPane {
        private final int index;
        private final TileBox box = new TileBox();

        Slot(int index) {
            this.index = index;
            Button remove = Controls.icon(Feather.X, "Remove headline " + (index + 1), () -> viewModel.remove(index));
            remove.setFocusTraversable(false);
            getStyleClass().add("headline");
            setAccessibleRole(AccessibleRole.TEXT);
            setAlignment(Pos.TOP_RIGHT);
            getChildren().addAll(box, remove);
            setOnKeyPressed(this::press);
            setOnContextMenuRequested(event -> {
                openMenu();
                event.consume();
            });
            setOnMousePressed(event -> {
                focus(index);
                // The tabs would take the focus.
                event.consume();
            });
            box.setOnMouseDragged(event -> showDrag(under(event), event.isPrimaryButtonDown()));
            box.setOnMouseReleased(this::drop);
        }

        void show(Tile tile) {
            box.show(tile);
            setAccessibleText(
                    (tile.name() + ": " + (tile.value() + " " + tile.margin()).strip() + " " + tile.change()).strip());
            Controls.setState(this, "misfit", !tile.fits());
        }

        private void openMenu() {
            menuFor(index).show(this, Side.BOTTOM, 0, 0);
        }

        private void press(KeyEvent event) {
            KeyCode key = event.getCode();
            if (key == KeyCode.LEFT || key == KeyCode.RIGHT) {
                int next = key == KeyCode.LEFT ? index - 1 : index + 1;
                if (event.isShiftDown()) {
                    viewModel.move(index, next);
                }
                focus(next);
            } else if (key == KeyCode.DELETE || key == KeyCode.BACK_SPACE) {
                viewModel.remove(index);
            } else if (key == KeyCode.ENTER
                    || key == KeyCode.CONTEXT_MENU
                    || (key == KeyCode.F10 && event.isShiftDown())) {
                openMenu();
            } else {
                return;
            }
            event.consume();
        }

        /** The place that the pointer is over; this one if it is over none, so that letting go there moves nothing. */
        private int under(MouseEvent event) {
            return slots.stream()
                    .filter(slot -> slot.contains(slot.sceneToLocal(event.getSceneX(), event.getSceneY())))
                    .findFirst()
                    .orElse(this)
                    .index;
        }

        private void showDrag(int target, boolean dragging) {
            Controls.setState(this, "dragged", dragging);
            slots.forEach(slot ->
                    Controls.setState(slot, "drop-target", dragging && slot.index == target && target != index));
        }

        private void drop(MouseEvent event) {
            showDrag(index, false);
            if (event.getButton() == MouseButton.PRIMARY) {
                move(index, under(event));
            }
        }
    }
}

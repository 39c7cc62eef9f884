package org.qanvas.app.ui;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** Gives a view of a picture its context menu, and the key that copies it. */
final class PictureMenu {
    private static final KeyCombination COPY = KeyCombination.valueOf("Shortcut+C");

    private PictureMenu() {}

    static void install(Region view, Supplier<List<MenuItem>> items, Runnable copy) {
        ContextMenu menu = new ContextMenu();

        view.setFocusTraversable(true);
        view.getStyleClass().add("picture-view");
        view.getStylesheets().add(ChartPane.STYLESHEET);
        view.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            view.requestFocus();
            // The tabs round the view would take the keyboard for themselves.
            event.consume();
        });
        view.addEventHandler(ContextMenuEvent.CONTEXT_MENU_REQUESTED, event -> {
            if (!menu.isShowing()) {
                menu.getItems().setAll(items.get());
                menu.show(view.getScene().getWindow(), event.getScreenX(), event.getScreenY());
            }
            event.consume();
        });
        view.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (COPY.match(event)) {
                copy.run();
                event.consume();
            }
        });
    }
}

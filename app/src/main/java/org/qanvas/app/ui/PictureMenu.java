package org.qanvas.app.ui;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** Gives a view of a picture its context menu, by mouse and by keyboard, and the key that copies it. */
final class PictureMenu {
    private static final KeyCombination COPY = KeyCombination.valueOf("Shortcut+C");
    private static final KeyCombination OPEN = KeyCombination.valueOf("Shift+F10");

    private PictureMenu() {}

    static void install(Region view, Supplier<List<MenuItem>> items, Runnable copy) {
        ContextMenu menu = new ContextMenu();
        Consumer<Point2D> open = place -> {
            if (!menu.isShowing()) {
                menu.getItems().setAll(items.get());
                menu.show(view.getScene().getWindow(), place.getX(), place.getY());
            }
        };
        Runnable openInMiddle = () -> open.accept(view.localToScreen(view.getWidth() / 2, view.getHeight() / 2));
        view.setFocusTraversable(true);
        view.getStyleClass().add("picture-view");
        view.getStylesheets().add(ChartPane.STYLESHEET);
        view.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            view.requestFocus();
            // The tabs round the view would take the keyboard for themselves.
            event.consume();
        });
        view.addEventHandler(ContextMenuEvent.CONTEXT_MENU_REQUESTED, event -> {
            open.accept(new Point2D(event.getScreenX(), event.getScreenY()));
            event.consume();
        });
        view.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (COPY.match(event)) {
                copy.run();
                event.consume();
            } else if (OPEN.match(event) || event.getCode() == KeyCode.CONTEXT_MENU) {
                openInMiddle.run();
                event.consume();
            }
        });
    }
}

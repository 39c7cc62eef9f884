package org.qanvas.app.shell;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TableView;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.PickResult;
import javafx.stage.Window;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.app.ui.PictureView;

/** Opens context menus with Shift+F10 and the Menu key, which JavaFX does only on Windows. */
final class ContextMenuKeys {
    private static final KeyCombination SHIFT_F10 = KeyCombination.valueOf("Shift+F10");

    private ContextMenuKeys() {}

    static boolean match(KeyEvent event) {
        return SHIFT_F10.match(event) || event.getCode() == KeyCode.CONTEXT_MENU;
    }

    /**
     * Opens the menu of the focused node, or else that of the first table or picture on view in a region around it.
     *
     * @return whether there was a menu to open
     */
    static boolean open(Node focused, Node region) {
        List<Node> results = visibleIn(region)
                .filter(node -> node instanceof TableView || node instanceof ChartPane || node instanceof PictureView)
                .toList();
        return opensMenu(focused)
                || results.stream().flatMap(ContextMenuKeys::visibleIn).anyMatch(ContextMenuKeys::opensMenu);
    }

    /** A node doesn't tell which handlers it has, so the only way to learn of its menu is to ask for it. */
    private static boolean opensMenu(Node node) {
        request(node);
        return Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance);
    }

    private static Stream<Node> visibleIn(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        Stream<Node> children =
                node instanceof Parent parent ? parent.getChildrenUnmodifiable().stream() : Stream.empty();
        return Stream.concat(Stream.of(node), children.flatMap(ContextMenuKeys::visibleIn));
    }

    private static void request(Node owner) {
        Point2D centre = new Point2D(
                owner.getLayoutBounds().getCenterX(), owner.getLayoutBounds().getCenterY());
        Point2D inScene = owner.localToScene(centre);
        Point2D onScreen = owner.localToScreen(centre);
        owner.fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                inScene.getX(),
                inScene.getY(),
                onScreen.getX(),
                onScreen.getY(),
                true,
                new PickResult(owner, inScene.getX(), inScene.getY())));
    }
}

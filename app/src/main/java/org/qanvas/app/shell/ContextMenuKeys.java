package org.qanvas.app.shell;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.PickResult;

/** Opens context menus with Shift+F10 and the Menu key, which JavaFX does only on Windows. */
final class ContextMenuKeys {
    private static final KeyCombination SHIFT_F10 = KeyCombination.valueOf("Shift+F10");

    private ContextMenuKeys() {}

    static boolean match(KeyEvent event) {
        return SHIFT_F10.match(event) || event.getCode() == KeyCode.CONTEXT_MENU;
    }

    /**
     * Opens the menu of the focused node, or else the first one on view in a region around it. That reaches a chart, which
     * takes no focus.
     *
     * @return whether there was a menu to open
     */
    static boolean open(Node focused, Node region) {
        Stream<Node> outwards = Stream.iterate(focused, Objects::nonNull, Node::getParent);
        Optional<Node> owner = Stream.concat(outwards, visibleIn(region))
                .filter(node -> hasMenu(node) || (node.equals(focused) && node instanceof TextInputControl))
                .findFirst();
        owner.ifPresent(ContextMenuKeys::request);
        return owner.isPresent();
    }

    private static boolean hasMenu(Node node) {
        return node.getOnContextMenuRequested() != null
                || (node instanceof Control control && control.getContextMenu() != null);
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

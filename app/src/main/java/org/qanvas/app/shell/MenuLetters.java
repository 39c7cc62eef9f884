package org.qanvas.app.shell;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.collections.ListChangeListener;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;

/** Gives every menu its mnemonics while it is open, whoever made it, and picks the item whose letter is typed. */
final class MenuLetters {
    private final Map<Window, Runnable> undoings = new HashMap<>();
    private final ListChangeListener<Window> listener = change -> {
        while (change.next()) {
            change.getRemoved().forEach(this::closed);
            change.getAddedSubList().forEach(this::opened);
        }
    };

    void start() {
        Window.getWindows().addListener(listener);
    }

    void stop() {
        Window.getWindows().removeListener(listener);
    }

    private void opened(Window window) {
        if (window instanceof ContextMenu menu) {
            Map<Character, MenuItem> items = Mnemonics.mark(menu.getItems());
            menu.getItems().forEach(MenuLetters::showMark);
            EventHandler<KeyEvent> keys = event -> key(event, menu, items);
            menu.addEventFilter(KeyEvent.ANY, keys);
            undoings.put(menu, () -> {
                menu.removeEventFilter(KeyEvent.ANY, keys);
                items.values().forEach(Mnemonics::unmark);
            });
        }
    }

    /** An item's label learns whether to look for a mark only when it is made, which is before the menu opens. */
    private static void showMark(MenuItem item) {
        if (item.getStyleableNode() instanceof Parent row) {
            for (Node part : row.getChildrenUnmodifiable()) {
                if (part instanceof Label label && Objects.equals(label.getText(), item.getText())) {
                    label.setMnemonicParsing(item.isMnemonicParsing());
                }
            }
        }
    }

    private void closed(Window window) {
        Optional.ofNullable(undoings.remove(window)).ifPresent(Runnable::run);
    }

    /**
     * A plain letter acts when it is typed, which follows its press: a menu that closed sooner would let it into the field
     * behind. With Alt it acts when it is pressed, since the letter that opened the menu has yet to be typed.
     */
    private static void key(KeyEvent event, ContextMenu menu, Map<Character, MenuItem> items) {
        boolean typed = event.getEventType() == KeyEvent.KEY_TYPED;
        String text = typed ? event.getCharacter() : event.getCode().getChar();
        boolean isLetter =
                typed || event.getCode().isLetterKey() || event.getCode().isDigitKey();
        if (!isLetter
                || text.length() != 1
                || event.isShortcutDown()
                || event.getEventType() == KeyEvent.KEY_RELEASED) {
            return;
        }
        event.consume();
        MenuItem item = items.get(Character.toLowerCase(text.charAt(0)));
        if (typed != event.isAltDown() && item != null && !item.isDisable()) {
            pick(item, menu);
        }
    }

    private static void pick(MenuItem item, ContextMenu menu) {
        if (item instanceof Menu) {
            Optional.ofNullable(item.getStyleableNode()).ifPresent(MenuLetters::enterSubmenu);
            return;
        }
        for (Window open = menu; open instanceof ContextMenu popup; open = popup.getOwnerWindow()) {
            popup.hide();
        }
        MenuCommands.perform(item);
    }

    /** The arrow key is the only way that JavaFX offers to open a submenu with the focus in it. */
    private static void enterSubmenu(Node row) {
        row.requestFocus();
        row.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.RIGHT, false, false, false, false));
    }
}

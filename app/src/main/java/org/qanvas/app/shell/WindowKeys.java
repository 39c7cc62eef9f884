package org.qanvas.app.shell;

import java.util.Map;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.qanvas.app.document.Document;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;

/** The keys that work wherever the focus is: undo and redo, the choice of a tab, and those that open a menu. */
final class WindowKeys {
    private static final KeyCombination FIRST_MENU = KeyCombination.valueOf("F10");

    /** On a Mac, Alt with a letter types a character. */
    private static final boolean ALT_OPENS_MENUS =
            !System.getProperty("os.name", "").startsWith("Mac");

    private final Workbench bench;
    private final MenuBar menuBar;
    private final Map<Character, MenuItem> menusByLetter;

    WindowKeys(Workbench bench, MenuBar menuBar) {
        this.bench = bench;
        this.menuBar = menuBar;
        menusByLetter = Mnemonics.mark(menuBar.getMenus());
    }

    void listenTo(Scene scene) {
        // The window hears of a key before its scene does, and so before JavaFX's own handling of mnemonics.
        bench.stage().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!Dialogs.isShowing(bench.stage())
                    && (isForTheMenus(event) || opensContextMenu(event) || runsShortcut(event))) {
                event.consume();
            }
        });
        scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.TAB && scene.getFocusOwner() != null) {
                Controls.reveal(scene.getFocusOwner());
            }
        });
    }

    private boolean isForTheMenus(KeyEvent event) {
        // The menu bar would take the release of Alt for a tap on it alone, and close the menu that Alt+letter has
        // opened.
        if (event.getCode() == KeyCode.ALT) {
            return true;
        }
        MenuItem wanted = FIRST_MENU.match(event) ? menuBar.getMenus().get(0) : null;
        if (ALT_OPENS_MENUS
                && event.isAltDown()
                && !event.isControlDown()
                && event.getCode().isLetterKey()) {
            wanted = menusByLetter.get(
                    Character.toLowerCase(event.getCode().getChar().charAt(0)));
        }
        if (wanted instanceof Menu menu) {
            boolean wasOpen = menu.isShowing();
            menuBar.getMenus().forEach(Menu::hide);
            if (!wasOpen) {
                menu.show();
            }
        }
        return wanted != null;
    }

    private boolean opensContextMenu(KeyEvent event) {
        Node focused = bench.stage().getScene().getFocusOwner();
        return ContextMenuKeys.match(event)
                && focused != null
                && ContextMenuKeys.open(focused, bench.tabs().isFocusWithin() ? bench.tabs() : focused);
    }

    private boolean runsShortcut(KeyEvent event) {
        if (!event.isShortcutDown() || event.isAltDown()) {
            return false;
        }
        KeyCode key = event.getCode();
        if ((key == KeyCode.Z || key == KeyCode.Y) && !isTyping()) {
            Document document = bench.workspace().document();
            if (key == KeyCode.Y || event.isShiftDown()) {
                document.redo();
            } else {
                document.undo();
            }
            return true;
        }
        // Zero belongs to the zoom.
        int digit = key.getCode() - KeyCode.DIGIT0.getCode();
        if (key.isDigitKey() && digit >= 1 && key.getCode() <= KeyCode.DIGIT9.getCode()) {
            bench.tabs().goToDigit(digit);
            return true;
        }
        return false;
    }

    /** Undo belongs to the model, except in a field that has typing of its own to take back. */
    private boolean isTyping() {
        Node focused = bench.stage().getScene().getFocusOwner();
        return focused instanceof CommittingField field ? field.isEdited() : focused instanceof TextInputControl;
    }
}

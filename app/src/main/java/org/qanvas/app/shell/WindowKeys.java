package org.qanvas.app.shell;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.qanvas.app.document.Document;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;

/** The keys that work wherever the focus is: undo, redo and the choice of a tab. */
record WindowKeys(Stage stage, Document document, PanelTabs tabs) {
    /** With the shortcut key, these select the first nine tabs. */
    private static final List<KeyCode> TAB_KEYS = List.of(
            KeyCode.DIGIT1,
            KeyCode.DIGIT2,
            KeyCode.DIGIT3,
            KeyCode.DIGIT4,
            KeyCode.DIGIT5,
            KeyCode.DIGIT6,
            KeyCode.DIGIT7,
            KeyCode.DIGIT8,
            KeyCode.DIGIT9);

    void listenTo(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::shortcut);
        scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.TAB && scene.getFocusOwner() != null) {
                Controls.reveal(scene.getFocusOwner());
            }
        });
    }

    private void shortcut(KeyEvent event) {
        if (Dialogs.isShowing(stage) || !event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        KeyCode key = event.getCode();
        if ((key == KeyCode.Z || key == KeyCode.Y) && !isTyping()) {
            if (key == KeyCode.Y || event.isShiftDown()) {
                document.redo();
            } else {
                document.undo();
            }
            event.consume();
        } else if (TAB_KEYS.contains(key)) {
            tabs.getSelectionModel().select(TAB_KEYS.indexOf(key));
            tabs.requestFocus();
            event.consume();
        }
    }

    /** Undo belongs to the model, except in a field that has typing of its own to take back. */
    private boolean isTyping() {
        Node focused = stage.getScene().getFocusOwner();
        return focused instanceof CommittingField field ? field.isEdited() : focused instanceof TextInputControl;
    }
}

package org.qanvas.app.ui;

import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.qanvas.model.ModelException;

/** A text field that hands its text over on Enter or when it is left. Text that is refused stays, with the reason. */
public class CommittingField extends TextField {
    private final Consumer<String> commit;
    private final ReadOnlyStringWrapper error = new ReadOnlyStringWrapper("");
    private String shown = "";
    private String flagged = "";

    public CommittingField(String name, Consumer<String> commit) {
        this.commit = commit;
        setAccessibleText(name);
        setPrefColumnCount(4);
        setOnAction(event -> commit());
        focusedProperty().addListener((property, old, focused) -> {
            if (!focused) {
                commit();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && isEdited()) {
                reset();
                event.consume();
            }
        });
        error.addListener((property, old, message) -> mark());
    }

    /** Shows the model's value, unless the user is in the middle of typing another. */
    public void show(String value) {
        boolean changed = !value.equals(shown);
        boolean typing = isFocused() && isEdited();
        shown = value;
        if (changed && !typing) {
            reset();
        }
    }

    /** The same, but a default that nobody has typed stands in the empty field as a prompt. */
    public void show(String value, boolean placeholder) {
        setPromptText(placeholder ? value : "");
        Controls.setState(this, "untyped", placeholder);
        show(placeholder ? "" : value);
    }

    public boolean isEdited() {
        return !getText().equals(shown);
    }

    /** Marks a value that was taken but can't be solved with; an empty reason clears the mark. */
    public void flag(String reason) {
        flagged = reason;
        mark();
    }

    private void mark() {
        String message = error.get().isEmpty() ? flagged : error.get();
        Controls.setState(this, "danger", !message.isEmpty());
        setTooltip(message.isEmpty() ? null : Controls.tooltip(message));
    }

    /** Why the text was refused; empty if it wasn't. */
    public ReadOnlyStringProperty error() {
        return error.getReadOnlyProperty();
    }

    public void commit() {
        String before = shown;
        try {
            error.set("");
            if (isEdited()) {
                shown = getText();
                commit.accept(shown);
            }
        } catch (ModelException refused) {
            shown = before;
            error.set(refused.getMessage());
        }
    }

    /** Drops what was typed and not entered. */
    public void reset() {
        error.set("");
        if (isEdited()) {
            setText(shown);
            positionCaret(isFocused() ? shown.length() : 0);
        }
    }
}

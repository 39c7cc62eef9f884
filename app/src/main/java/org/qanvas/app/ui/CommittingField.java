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
    private static final int PREFERRED_COLUMNS = 4;

    private final Consumer<String> commit;
    private final ReadOnlyStringWrapper error = new ReadOnlyStringWrapper("");

    /** The text that was last shown or committed. Any other text is an edit in progress. */
    private String shown = "";

    private String flaggedReason = "";

    public CommittingField(String name, Consumer<String> commit) {
        this.commit = commit;
        setAccessibleText(name);
        setPrefColumnCount(PREFERRED_COLUMNS);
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

    /** A field that shows a view model's entry, and hands it what the user enters. */
    public static CommittingField of(String name, TextEntry entry) {
        CommittingField field = new CommittingField(name, entry::enter);
        Controls.follow(entry.textProperty(), field::show);
        return field;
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

    /** Shows the model's value. A placeholder, which nobody has typed, appears as the prompt of an empty field. */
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
        flaggedReason = reason;
        mark();
    }

    private void mark() {
        String message = error.get().isEmpty() ? flaggedReason : error.get();
        Controls.setState(this, "danger", !message.isEmpty());
        setTooltip(message.isEmpty() ? null : Controls.tooltip(message));
    }

    /** Why the text was refused; empty if it wasn't. */
    public ReadOnlyStringProperty error() {
        return error.getReadOnlyProperty();
    }

    /** Hands the text over if it was edited. */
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

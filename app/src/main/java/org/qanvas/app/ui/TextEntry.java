package org.qanvas.app.ui;

import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.qanvas.model.ModelException;

/** The state of a text field, for a view model: the text that was last shown in it or entered. */
public final class TextEntry {
    private final Consumer<String> enteredByUser;
    private final ReadOnlyStringWrapper text = new ReadOnlyStringWrapper("");

    /** An empty entry. The listener hears only of what the user enters, and may refuse it with a {@link ModelException}. */
    public TextEntry(Consumer<String> enteredByUser) {
        this.enteredByUser = enteredByUser;
    }

    public String text() {
        return text.get();
    }

    public ReadOnlyStringProperty textProperty() {
        return text.getReadOnlyProperty();
    }

    /** Sets the text on the program's behalf. */
    public void show(String value) {
        text.set(value);
    }

    /** Sets the text on the user's behalf. */
    public void enter(String typed) {
        text.set(typed);
        enteredByUser.accept(typed);
    }
}

package org.qanvas.app.ui;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;

/** A drop-down list of texts that tells only of the user's own choices, and keeps the choice when the list changes. For values other than texts there is {@link ChoiceList}. */
public final class DropDown extends ComboBox<String> {
    static final int VISIBLE_ROWS = 12;

    private boolean updating;

    public DropDown(String name, Consumer<String> chosen) {
        setAccessibleText(name);
        setVisibleRowCount(VISIBLE_ROWS);
        valueProperty().addListener((property, old, value) -> {
            if (!updating && value != null) {
                chosen.accept(value);
            }
        });
    }

    /** The choice; empty if there is nothing to choose. */
    public String chosen() {
        return Objects.requireNonNullElse(getValue(), "");
    }

    public void offer(List<String> choices) {
        offer(choices, chosen());
    }

    /** Shows some choices, with the wanted one if it is among them, else the first. */
    public void offer(List<String> choices, String wanted) {
        updating = true;
        if (!getItems().equals(choices)) {
            getItems().setAll(choices);
        }
        setValue(
                choices.contains(wanted) ? wanted : choices.stream().findFirst().orElse(null));
        updating = false;
    }
}

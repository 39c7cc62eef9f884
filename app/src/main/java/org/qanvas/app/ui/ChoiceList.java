package org.qanvas.app.ui;

import javafx.scene.control.ComboBox;

/** A drop-down list that shows a {@link Choice}, and tells it what the user picks. */
public final class ChoiceList<T> extends ComboBox<Choice.Option<T>> {
    private static final int VISIBLE_ROWS = 12;

    private boolean updating;

    public ChoiceList(String name, Choice<T> choice) {
        setAccessibleText(name);
        setVisibleRowCount(VISIBLE_ROWS);
        valueProperty().addListener((property, old, option) -> {
            if (!updating && option != null) {
                choice.choose(option.value());
            }
        });
        Controls.follow(choice.state(), this::showState);
    }

    private void showState(Choice.State<T> state) {
        updating = true;
        if (!getItems().equals(state.options())) {
            getItems().setAll(state.options());
        }
        setValue(state.chosen().orElse(null));
        updating = false;
    }
}

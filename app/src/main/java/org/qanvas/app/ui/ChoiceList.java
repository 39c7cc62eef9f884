package org.qanvas.app.ui;

import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/**
 * A drop-down list that shows a {@link Choice}, and tells it what the user picks. A long one opens with a search field,
 * and typing on any one searches it.
 */
public final class ChoiceList<T> extends ComboBox<Choice.Option<T>> {
    private static final int VISIBLE_ROWS = 12;

    /** A list of more options than this is quicker to search than to read. */
    private static final int MOST_WITHOUT_SEARCH = 7;

    private @Nullable SearchPopup search;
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
        addEventFilter(KeyEvent.KEY_TYPED, this::searchForTyped);
    }

    @Override
    public void show() {
        if (search != null && search.isShowing()) {
            hide();
        } else if (getItems().size() > MOST_WITHOUT_SEARCH) {
            openSearch("").mark(getSelectionModel().getSelectedIndex());
        } else {
            super.show();
        }
    }

    @Override
    public void hide() {
        super.hide();
        if (search != null) {
            search.hide();
        }
    }

    private void searchForTyped(KeyEvent event) {
        String typed = event.getCharacter();
        if (!event.isShortcutDown() && !event.isAltDown() && typed.codePoints().anyMatch(Character::isLetterOrDigit)) {
            hide();
            openSearch(typed);
            event.consume();
        }
    }

    private SearchPopup openSearch(String typed) {
        SearchPopup opened = new SearchPopup("Type words in any order");
        search = opened;
        opened.openUnder(
                this,
                getItems().stream()
                        .map(option -> SearchEntry.of(option.label(), () -> setValue(option)))
                        .toList(),
                typed);
        return opened;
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

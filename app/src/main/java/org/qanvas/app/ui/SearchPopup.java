package org.qanvas.app.ui;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import org.jspecify.annotations.Nullable;

/** A field above a list that shrinks to what is typed. The arrow keys mark an entry, Enter picks it, and Escape closes. */
public final class SearchPopup extends Popup {
    private static final int MOST_ROWS = 12;

    /** With less room than for these rows under its control, the popup moves up over it. */
    private static final int FEWEST_ROWS = 5;

    /** The field and the margins are about as high as this many rows. */
    private static final int ROWS_FOR_FIELD = 2;

    private static final double ROW_HEIGHT_IN_EMS = 2.1;
    private static final double LEAST_WIDTH_IN_EMS = 20;
    private static final double GREATEST_WIDTH_IN_EMS = 42;

    /** A generous mean width of a character, and the room that a row needs beside its text. */
    private static final double CHARACTER_IN_EMS = 0.58;

    private static final double MARGINS_IN_EMS = 4;

    /** Keeps a list whose rows all fit from showing a scroll bar. */
    private static final double LIST_SLACK = 2;

    private final SearchViewModel viewModel = new SearchViewModel();
    private final TextField field = Controls.named(new TextField(), "Search for");
    private final ListView<SearchEntry> list = Controls.named(new ListView<>(), "Matches");
    private final VBox card = Controls.styled(new VBox(field, list), "search-popup");

    private int rows = MOST_ROWS;

    public SearchPopup(String prompt) {
        field.setPromptText(prompt);
        field.textProperty().bindBidirectional(viewModel.query());
        list.setFocusTraversable(false);
        list.setCellFactory(view -> new Row());
        list.setPlaceholder(Controls.label("Nothing has all these words.", "text-muted"));
        Controls.follow(viewModel.found(), this::showFound);
        Controls.follow(viewModel.marked(), index -> showMark());
        card.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        // A key that is left over would go on to the window behind, and edit the model.
        card.addEventHandler(KeyEvent.ANY, KeyEvent::consume);
        getContent().add(card);
        setAutoHide(true);
        // The entries' actions may refer to windows that close later.
        setOnHidden(event -> viewModel.offer(List.of()));
        setAnchorLocation(AnchorLocation.CONTENT_TOP_LEFT);
    }

    /** Opens under a control, with some text already typed. */
    public void openUnder(Region owner, List<SearchEntry> entries, String typed) {
        prepare(owner, entries, typed);
        Bounds place = owner.localToScreen(owner.getLayoutBounds());
        showAt(owner, place.getMinX(), place.getMaxY());
    }

    /** Opens in the place of a control that looks like a search field. */
    public void openOver(Region owner, List<SearchEntry> entries) {
        prepare(owner, entries, "");
        Bounds place = owner.localToScreen(owner.getLayoutBounds());
        showAt(
                owner,
                place.getCenterX() - card.getPrefWidth() / 2,
                place.getMinY() - card.getPadding().getTop());
    }

    private void prepare(Region owner, List<SearchEntry> entries, String typed) {
        // A popup has a scene of its own, which doesn't inherit the window's styles until it is shown, nor its size of
        // text.
        getScene().getStylesheets().setAll(owner.getScene().getStylesheets());
        getScene().getRoot().setStyle(owner.getScene().getRoot().getStyle());
        getScene().getRoot().applyCss();
        double em = field.getFont().getSize();
        list.setFixedCellSize(Math.rint(ROW_HEIGHT_IN_EMS * em));
        double below = owner.getScene().getHeight()
                - owner.localToScene(owner.getLayoutBounds()).getMaxY();
        rows = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, (int) (below / list.getFixedCellSize()) - ROWS_FOR_FIELD));
        card.setPrefWidth(Math.ceil(Math.max(owner.getWidth(), em * widthInEms(entries))));
        viewModel.query().set(typed);
        offer(entries);
    }

    private void showAt(Region owner, double x, double y) {
        show(owner, Math.rint(x), Math.rint(y));
        field.requestFocus();
        field.end();
    }

    /** Replaces the entries, and keeps what is typed. */
    public void offer(List<SearchEntry> entries) {
        viewModel.offer(entries);
    }

    /** Marks the entry at a place in the list. */
    public void mark(int index) {
        viewModel.move(index - viewModel.marked().get());
    }

    private static double widthInEms(List<SearchEntry> entries) {
        int longest = entries.stream()
                .mapToInt(entry -> entry.title().length()
                        + entry.detail().length()
                        + entry.shortcut().length())
                .max()
                .orElse(0);
        return Math.max(
                LEAST_WIDTH_IN_EMS, Math.min(GREATEST_WIDTH_IN_EMS, MARGINS_IN_EMS + CHARACTER_IN_EMS * longest));
    }

    private void showFound(List<SearchEntry> found) {
        list.getItems().setAll(found);
        list.setPrefHeight(Math.min(rows, Math.max(1, found.size())) * list.getFixedCellSize() + LIST_SLACK);
        showMark();
    }

    private void showMark() {
        int index = viewModel.marked().get();
        list.getSelectionModel().select(index);
        list.scrollTo(Math.max(0, index - rows / 2));
    }

    private void key(KeyEvent event) {
        switch (event.getCode()) {
            case DOWN -> viewModel.move(1);
            case UP -> viewModel.move(-1);
            case PAGE_DOWN -> viewModel.move(rows);
            case PAGE_UP -> viewModel.move(-rows);
            case ENTER -> viewModel.markedEntry().ifPresent(this::pick);
            case ESCAPE, TAB -> hide();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void pick(SearchEntry entry) {
        hide();
        entry.action().run();
    }

    /** An entry's title, its detail, and its shortcut at the right. */
    private final class Row extends ListCell<SearchEntry> {
        private final Label title = Controls.label("");
        private final Label detail = Controls.label("", "note");
        private final Label shortcut = Controls.label("", "key-cap");
        private final HBox line = Controls.row(title, Controls.sharing(detail), shortcut);

        Row() {
            // Without a width of its own, a row is as wide as the list and never scrolls sideways.
            setPrefWidth(0);
            setGraphic(line);
            line.setVisible(false);
            shortcut.setMinWidth(USE_PREF_SIZE);
            setOnMouseClicked(event -> Optional.ofNullable(getItem()).ifPresent(SearchPopup.this::pick));
        }

        @Override
        protected void updateItem(@Nullable SearchEntry entry, boolean empty) {
            super.updateItem(entry, empty);
            line.setVisible(entry != null);
            setAccessibleText(entry == null ? null : entry.title());
            if (entry != null) {
                title.setText(entry.title().replace('\n', ' '));
                detail.setText(entry.detail());
                Controls.showIfAny(shortcut, entry.shortcut());
            }
        }
    }
}

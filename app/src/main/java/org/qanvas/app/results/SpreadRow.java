package org.qanvas.app.results;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.TextEntry;

/** A field of {@link SpreadFields} above its table, with a note that gives way to an error. */
final class SpreadRow extends HBox {
    private static final int COLUMNS = 11;

    SpreadRow(String name, TextEntry entry, ObservableValue<String> example, String help) {
        CommittingField field = CommittingField.of(name, entry);
        field.setPrefColumnCount(COLUMNS);
        field.setMinWidth(USE_PREF_SIZE);
        field.promptTextProperty().bind(example);
        Label label = Controls.label(name);
        label.setMinWidth(USE_PREF_SIZE);
        Label note = Controls.paragraph(help, "note");
        Controls.follow(field.error(), error -> {
            note.setText(error.isEmpty() ? help : error);
            Controls.setState(note, "error", !error.isEmpty());
        });

        getStyleClass().addAll("row", "spread-row");
        getChildren().addAll(label, field, note);
    }
}

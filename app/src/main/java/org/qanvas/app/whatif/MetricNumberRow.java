package org.qanvas.app.whatif;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;

/** Lays out a {@link MetricNumber}, which takes no room while its metric has no number. */
final class MetricNumberRow {
    private MetricNumberRow() {}

    static Node of(MetricNumber viewModel) {
        Label label = Controls.label("", "word");
        label.setMinWidth(Region.USE_PREF_SIZE);
        HBox row = Controls.row(
                Controls.label("", "question-label"),
                label,
                Controls.sharing(CommittingField.of("Number of the result", viewModel.entry())));
        Controls.follow(viewModel.label(), words -> {
            label.setText(words);
            Controls.setPresent(row, !words.isEmpty());
        });
        return row;
    }
}

package org.qanvas.app.results;

import javafx.beans.property.BooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.analysis.Metric;
import org.qanvas.app.ui.ChoiceList;
import org.qanvas.app.ui.Controls;

/** A button that opens the controls for adding headlines and for going back to the automatic ones. */
final class HeadlinePicker extends HBox {
    HeadlinePicker(HeadlinesViewModel viewModel) {
        BooleanProperty editing = viewModel.editing();
        Button open = Controls.link("Headlines", Feather.EDIT_2, () -> editing.set(true));
        open.setTooltip(Controls.tooltip("Choose the figures that lead the results"));
        ChoiceList<Metric> metrics =
                Controls.styled(new ChoiceList<>("Headline to add", viewModel.candidates()), "headline-picker");
        Button reset = Controls.button("Reset", viewModel::reset, "flat", "accent", "link");
        reset.setTooltip(Controls.tooltip("Go back to the automatic headlines"));
        HBox controls = Controls.row(
                metrics,
                Controls.named(Controls.link("Add", Feather.PLUS, viewModel::addChosen), "Add the headline"),
                Controls.named(reset, "Reset the headlines"),
                Controls.button("Done", () -> editing.set(false), "flat", "accent", "link"));
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(open, controls);
        Controls.setPresent(controls, false);
        editing.addListener((property, old, on) -> {
            boolean takesFocus = on || controls.isFocusWithin();
            Controls.setPresent(open, !on);
            Controls.setPresent(controls, on);
            if (takesFocus) {
                (on ? metrics : open).requestFocus();
            }
        });
    }
}

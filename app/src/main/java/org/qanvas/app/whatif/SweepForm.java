package org.qanvas.app.whatif;

import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.qanvas.app.ui.ChoiceList;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.TextEntry;

/** The fields of one sweep, as a sentence to fill in. */
final class SweepForm extends VBox {
    SweepForm(SweepFormViewModel viewModel) {
        getStyleClass().add("question");
        addChoice("Plot", new ChoiceList<>("Result to plot", viewModel.metric()));
        getChildren().add(MetricNumberRow.of(viewModel.number()));
        addAxis("against", "First target", viewModel.first());
        addAxis("and", "Second target", viewModel.second());
    }

    private void addChoice(String label, ChoiceList<?> list) {
        getChildren().add(Controls.row(Controls.label(label, "question-label"), Controls.sharing(list)));
    }

    private void addAxis(String label, String name, SweepFormViewModel.Axis axis) {
        addChoice(label, new ChoiceList<>(name, axis.target()));
        CommittingField step = field(name + " step", axis.step());
        step.setPromptText("step");
        HBox range = Controls.row(
                Controls.label("from", "question-label"),
                field(name + " from", axis.from()),
                Controls.label("to", "word"),
                field(name + " to", axis.to()),
                Controls.label("by", "word"),
                step);
        Controls.follow(axis.used(), used -> Controls.setPresent(range, used));
        getChildren().add(range);
    }

    private static CommittingField field(String name, TextEntry entry) {
        return Controls.styled(Controls.sharing(CommittingField.of(name, entry)), "compact");
    }
}

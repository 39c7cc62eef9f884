package org.qanvas.app.ui;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.qanvas.app.plot.TargetLine;
import org.qanvas.util.Numbers;

/** The row above a chart in which its title or its target line is typed. Enter applies, and Escape cancels. */
final class ChartEditsForm extends VBox {
    private static final int VALUE_COLUMNS = 9;

    private final ChartEditsViewModel viewModel;
    private final TextField title = Controls.growing(Controls.named(new TextField(), "Chart title"));
    private final TextField value = Controls.named(new TextField(), "Value of the target line");
    private final TextField label = Controls.growing(Controls.named(new TextField(), "Label of the target line"));
    private final HBox row = Controls.row();

    /** A form that hands the keyboard back to the chart when it closes. */
    ChartEditsForm(ChartEditsViewModel viewModel, Node chart) {
        this.viewModel = viewModel;
        Label error = Controls.paragraph("", "chart-form-error");
        getStyleClass().add("chart-form");
        getChildren().addAll(row, error);
        value.setPrefColumnCount(VALUE_COLUMNS);
        label.setPromptText("Target");
        title.setOnAction(event -> applyTitle());
        value.setOnAction(event -> applyTarget());
        label.setOnAction(event -> applyTarget());
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                cancel();
                event.consume();
            }
        });
        Controls.follow(viewModel.error(), message -> Controls.showIfAny(error, message));
        Controls.follow(viewModel.form(), form -> {
            if (form == ChartEditsViewModel.Form.NONE && isFocusWithin()) {
                chart.requestFocus();
            }
            Controls.setPresent(this, form != ChartEditsViewModel.Form.NONE);
            if (form == ChartEditsViewModel.Form.TITLE) {
                viewModel.shown().get().ifPresent(this::askForTitle);
            } else if (form == ChartEditsViewModel.Form.TARGET) {
                viewModel.shown().get().ifPresent(this::askForTarget);
            }
        });
    }

    private void askForTitle(ChartEditsViewModel.Edited shown) {
        title.setText(shown.title());
        title.setPromptText(shown.chart().title());
        ask(title, this::applyTitle, word("Title"), title);
    }

    private void askForTarget(ChartEditsViewModel.Edited shown) {
        Optional<TargetLine> target = shown.edits().target();
        value.setText(target.map(line -> Numbers.exact(line.value())).orElse(""));
        label.setText(target.map(TargetLine::label).orElse(""));
        ask(value, this::applyTarget, word("Target line at"), value, word("Label"), label);
        if (target.isPresent()) {
            row.getChildren().add(Controls.button("Remove", viewModel::removeTarget));
        }
    }

    private void ask(TextField first, Runnable apply, Node... fields) {
        row.getChildren().setAll(fields);
        row.getChildren().addAll(Controls.button("Apply", apply, "accent"), Controls.button("Cancel", this::cancel));
        first.requestFocus();
        first.selectAll();
    }

    private static Label word(String text) {
        Label word = Controls.label(text);
        word.setMinWidth(USE_PREF_SIZE);
        return word;
    }

    private void applyTitle() {
        viewModel.setTitle(title.getText());
    }

    private void applyTarget() {
        viewModel.setTarget(value.getText(), label.getText());
    }

    private void cancel() {
        viewModel.open(ChartEditsViewModel.Form.NONE);
    }
}

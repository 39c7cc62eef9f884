package org.qanvas.app.inspector;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.qanvas.app.ui.ChoiceList;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Workspace;
import org.qanvas.util.Numbers;

/** A place to paste measured times, with what was read and the two ways to use it. It is hidden until it is opened. */
final class PastedTimesBox extends VBox {
    private static final int ROWS = 4;

    /** A text area lays out all its lines, so a longer text is read without being shown. */
    private static final int LONGEST_SHOWN = 10_000;

    private static final String PROMPT = "A column, a list or a table, with or without units";

    private final PastedTimesViewModel viewModel;
    private final TextArea area = new PasteArea();

    /** {@code closed} hears that the box has gone, whether or not its times were used. */
    PastedTimesBox(Workspace workspace, PastedTimesViewModel viewModel, Runnable closed) {
        this.viewModel = viewModel;
        getStyleClass().add("pasted-times");
        Controls.setPresent(this, false);
        Controls.named(area, "Measured times").setPrefRowCount(ROWS);
        area.setPromptText(PROMPT);
        area.setWrapText(true);
        area.textProperty().addListener((property, old, text) -> {
            area.setPromptText(PROMPT);
            viewModel.enter(text);
        });
        ChoiceList<Integer> column = Controls.growing(new ChoiceList<>("Column", viewModel.column()));
        Controls.follow(
                viewModel.column().state(),
                state -> Controls.setPresent(column, !state.options().isEmpty()));
        Consumer<Runnable> finish = action -> workspace.attempt(() -> {
            action.run();
            Controls.setPresent(this, false);
            closed.run();
        });
        Button use =
                Controls.button("Use as they are", () -> finish.accept(viewModel::useAsTheyAre), "small", "accent");
        Button fit = Controls.button("Fit mean and variance", () -> finish.accept(viewModel::fit), "small");
        Button cancel = Controls.button("Cancel", () -> finish.accept(() -> {}), "small", "flat");
        getChildren()
                .addAll(
                        area,
                        column,
                        sentence(List.of(use, fit)),
                        Controls.styled(new FlowPane(use, fit, cancel), "answers"));
    }

    private Label sentence(List<Button> needingTimes) {
        Label sentence = Controls.paragraph("", "note");
        Controls.follow(viewModel.reading(), reading -> {
            Controls.showIfAny(sentence, reading.sentence());
            Controls.setState(sentence, "fault", reading.found().isEmpty());
            needingTimes.forEach(button -> button.setDisable(reading.found().isEmpty()));
        });
        return sentence;
    }

    void open() {
        Controls.setPresent(this, true);
        area.requestFocus();
    }

    private final class PasteArea extends TextArea {
        @Override
        public void paste() {
            String text =
                    Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
            if (text.length() <= LONGEST_SHOWN) {
                super.paste();
            } else {
                clear();
                setPromptText(Numbers.count((double) text.lines().count(), "line") + " pasted");
                viewModel.enter(text);
            }
        }
    }
}

package org.qanvas.app.inspector;

import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.qanvas.app.ui.Controls;

/** A sentence with a button for each answer. It goes away when one is chosen. */
final class InlineQuestion extends VBox {
    /** A button's text, and what it does. */
    record Answer(String text, Runnable action) {}

    InlineQuestion() {
        getStyleClass().add("inline-question");
        dismiss();
    }

    /** The first answer is the one to recommend. */
    void ask(String sentence, Answer... answers) {
        FlowPane buttons = Controls.styled(new FlowPane(), "answers");
        for (Answer answer : answers) {
            Button button = Controls.button(
                    answer.text(),
                    () -> {
                        dismiss();
                        answer.action().run();
                    },
                    "small");
            buttons.getChildren().add(buttons.getChildren().isEmpty() ? Controls.styled(button, "accent") : button);
        }
        getChildren().setAll(Controls.paragraph(sentence), buttons);
        Controls.setPresent(this, true);
    }

    void dismiss() {
        Controls.setPresent(this, false);
    }
}

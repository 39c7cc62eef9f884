package org.qanvas.app.shell;

import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.qanvas.app.ui.Controls;

/** The few dialogs, in the window's look. */
final class Dialogs {
    private Dialogs() {}

    /** Asks a question; the first answer is the default. Nothing comes back for Cancel. */
    static Optional<String> ask(Window owner, String question, String detail, String... answers) {
        Dialog<ButtonType> dialog = create(owner, "Qanvas", message(question, detail));
        for (int i = 0; i < answers.length; i++) {
            dialog.getDialogPane()
                    .getButtonTypes()
                    .add(new ButtonType(answers[i], i == 0 ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.LEFT));
        }
        dialog.getDialogPane().getButtonTypes().add(new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));
        return dialog.showAndWait()
                .filter(answer -> !answer.getButtonData().isCancelButton())
                .map(ButtonType::getText);
    }

    static void tell(Window owner, String heading, String detail) {
        closable(owner, "Qanvas", message(heading, detail)).show();
    }

    static Dialog<ButtonType> closable(Window owner, String title, Node content) {
        Dialog<ButtonType> dialog = create(owner, title, content);
        dialog.getDialogPane().getButtonTypes().add(new ButtonType("Close", ButtonBar.ButtonData.CANCEL_CLOSE));
        return dialog;
    }

    private static Node message(String heading, String detail) {
        return Controls.styled(
                new VBox(
                        Controls.paragraph(heading, "title-4"),
                        Controls.paragraph(detail.lines().limit(12).collect(Collectors.joining("\n")))),
                "message");
    }

    private static Dialog<ButtonType> create(Window owner, String title, Node content) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        SizeGuard.watch(dialog.getDialogPane().getScene().getWindow());
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().setStyle(owner.getScene().getRoot().getStyle());
        return dialog;
    }
}

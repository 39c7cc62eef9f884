package org.qanvas.app.shell;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.qanvas.app.ui.Controls;

/**
 * The few dialogs. They lie over the window's own content, since window managers misplace and shrink separate ones.
 * The window's root must be a stack.
 */
final class Dialogs {
    private static final String CANCEL = "Cancel";
    private static final int MOST_LINES = 12;

    private Dialogs() {}

    static boolean isShowing(Window owner) {
        return layers(owner).size() > 1;
    }

    /** Asks a question and waits; the first answer is the default. Nothing comes back for Cancel. */
    static Optional<String> ask(Window owner, String question, String detail, String... answers) {
        Object key = new Object();
        show(
                owner,
                question,
                message(detail),
                Stream.concat(Arrays.stream(answers), Stream.of(CANCEL)).toList(),
                answer -> Platform.exitNestedEventLoop(key, answer));
        return Optional.of(String.valueOf(Platform.enterNestedEventLoop(key))).filter(answer -> !answer.equals(CANCEL));
    }

    static void tell(Window owner, String heading, String detail) {
        show(owner, heading, message(detail), List.of("Close"), answer -> {});
    }

    /** Shows a long page, and returns what closes it. */
    static Runnable page(Window owner, String title, Node content, double width) {
        ScrollPane scroll = Controls.growing(Controls.named(Controls.scrolling(content), title));
        scroll.setPrefViewportWidth(width);
        scroll.setPrefViewportHeight(760);
        scroll.setFocusTraversable(true);
        Runnable close = show(owner, title, scroll, List.of("Close"), answer -> {});
        scroll.requestFocus();
        return close;
    }

    private static Node message(String detail) {
        long more = detail.lines().count() - MOST_LINES;
        return Controls.paragraph(
                detail.lines().limit(MOST_LINES).collect(Collectors.joining("\n"))
                        + (more > 0 ? "\n… and " + more + " more." : ""),
                "message");
    }

    /** Escape, and what this returns, give the last answer. */
    private static Runnable show(
            Window owner, String title, Node content, List<String> answers, Consumer<String> answered) {
        List<Node> layers = layers(owner);
        Node below = layers.get(layers.size() - 1);
        Optional<Node> focused = Optional.ofNullable(owner.getScene().getFocusOwner());
        HBox buttons = Controls.row(Controls.spacer());
        VBox card = Controls.styled(
                new VBox(Controls.paragraph(title, "title-4"), content, buttons), "floating", "dialog-card");
        StackPane scrim = Controls.styled(new StackPane(card), "scrim");
        Consumer<String> close = answer -> {
            layers.remove(scrim);
            layers.get(layers.size() - 1).setDisable(false);
            focused.ifPresent(Node::requestFocus);
            answered.accept(answer);
        };
        answers.forEach(answer -> buttons.getChildren().add(Controls.button(answer, () -> close.accept(answer))));
        Runnable dismiss = () -> close.accept(answers.get(answers.size() - 1));
        card.setMinSize(0, 0);

        card.setAccessibleText(title);
        scrim.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                dismiss.run();
            }
            // The menus' shortcuts must not reach the model behind.
            if (event.getCode() != KeyCode.TAB && !event.getCode().isArrowKey()) {
                event.consume();
            }
        });
        below.setDisable(true);
        layers.add(scrim);
        scrim.applyCss();

        card.setMaxSize(
                Math.min(card.prefWidth(-1), owner.getScene().getWidth()),
                content instanceof ScrollPane ? card.prefHeight(-1) : Region.USE_PREF_SIZE);
        Controls.styled(buttons.getChildren().get(1), "accent").requestFocus();
        return dismiss;
    }

    private static List<Node> layers(Window owner) {
        return ((StackPane) owner.getScene().getRoot()).getChildren();
    }
}

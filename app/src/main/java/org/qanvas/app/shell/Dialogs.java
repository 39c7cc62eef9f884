package org.qanvas.app.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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
    private static final int MOST_LINES = 12;
    private static final double PAGE_HEIGHT = 760;
    private static final Choice CLOSE = new Choice("Close", () -> {});

    /** One answer to a question. */
    interface Answer {
        /** The text of its button. */
        String text();
    }

    /** A button, and what happens once it has closed its dialog. */
    private record Choice(String text, Runnable action) {}

    private Dialogs() {}

    static boolean isShowing(Window owner) {
        return layers(owner).size() > 1;
    }

    /** Cancels every dialog of a window. */
    static void dismissAll(Window owner) {
        while (isShowing(owner)) {
            List<Node> layers = layers(owner);
            ((Runnable) layers.get(layers.size() - 1).getUserData()).run();
        }
    }

    /** Asks a question; the first answer is the default. It doesn't wait, since other windows may ask theirs meanwhile. */
    static <A extends Answer> void ask(
            Window owner, String question, String detail, List<A> answers, Consumer<A> answered) {
        ask(owner, question, detail, answers, answered, () -> {});
    }

    static <A extends Answer> void ask(
            Window owner, String question, String detail, List<A> answers, Consumer<A> answered, Runnable cancelled) {
        List<Choice> choices = new ArrayList<>();
        answers.forEach(answer -> choices.add(new Choice(answer.text(), () -> answered.accept(answer))));
        choices.add(new Choice("Cancel", cancelled));
        show(owner, question, message(detail), choices);
    }

    /** Asks whether to do one thing, and waits. */
    static boolean confirm(Window owner, String question, String detail, String action) {
        Object loop = new Object();
        ask(
                owner,
                question,
                detail,
                List.<Answer>of(() -> action),
                answer -> Platform.exitNestedEventLoop(loop, true),
                () -> Platform.exitNestedEventLoop(loop, false));
        return (Boolean) Platform.enterNestedEventLoop(loop);
    }

    static void tell(Window owner, String heading, String detail) {
        show(owner, heading, message(detail), List.of(CLOSE));
    }

    /** Shows a long page, and returns what closes it. */
    static Runnable page(Window owner, String title, Node content, double width) {
        ScrollPane scroll = Controls.growing(Controls.named(Controls.scrolling(content), title));
        scroll.setPrefViewportWidth(width);
        scroll.setPrefViewportHeight(PAGE_HEIGHT);
        scroll.setFocusTraversable(true);
        Runnable close = show(owner, title, scroll, List.of(CLOSE));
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

    /** Shows a dialog with the focus on its first choice. Escape, and the action that is returned, take the last one. */
    private static Runnable show(Window owner, String title, Node content, List<Choice> choices) {
        List<Node> layers = layers(owner);
        Node below = layers.get(layers.size() - 1);
        Optional<Node> focused = Optional.ofNullable(owner.getScene().getFocusOwner());
        HBox buttons = Controls.row(Controls.spacer());
        VBox card = Controls.styled(
                new VBox(Controls.paragraph(title, "title-4"), content, buttons), "floating", "dialog-card");
        StackPane scrim = Controls.styled(new StackPane(card), "scrim");
        Consumer<Choice> close = choice -> {
            layers.remove(scrim);
            layers.get(layers.size() - 1).setDisable(false);
            focused.ifPresent(Node::requestFocus);
            choice.action().run();
        };
        choices.forEach(
                choice -> buttons.getChildren().add(Controls.button(choice.text(), () -> close.accept(choice))));
        Runnable dismiss = () -> close.accept(choices.get(choices.size() - 1));
        scrim.setUserData(dismiss);
        card.setMinSize(0, 0);

        card.setAccessibleText(title);
        scrim.addEventHandler(KeyEvent.KEY_PRESSED, event -> key(event, dismiss));
        below.setDisable(true);
        layers.add(scrim);
        scrim.applyCss();

        card.setMaxSize(
                Math.min(card.prefWidth(-1), owner.getScene().getWidth()),
                content instanceof ScrollPane ? card.prefHeight(-1) : Region.USE_PREF_SIZE);
        Node firstAfterSpacer = buttons.getChildren().get(1);
        Controls.styled(firstAfterSpacer, "accent").requestFocus();
        return dismiss;
    }

    private static void key(KeyEvent event, Runnable dismiss) {
        if (event.getCode() == KeyCode.ESCAPE) {
            dismiss.run();
        }
        // The menus' shortcuts must not reach the model behind.
        if (event.getCode() != KeyCode.TAB && !event.getCode().isArrowKey()) {
            event.consume();
        }
    }

    private static List<Node> layers(Window owner) {
        return ((StackPane) owner.getScene().getRoot()).getChildren();
    }
}

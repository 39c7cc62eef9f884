package org.qanvas.app.canvas;

import java.awt.geom.Point2D;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.qanvas.app.drawing.AnnotationShape;

/** A field of several lines over a note. Enter keeps the text, Shift+Enter starts a line, and Escape drops the change. */
final class NoteEditor extends TextArea {
    private static final double LEAST_WIDTH = 240;
    private static final double LEAST_HEIGHT = 100;

    private final CanvasView canvas;
    private final Consumer<String> commit;
    private boolean closed;

    private NoteEditor(CanvasView canvas, String text, Consumer<String> commit) {
        super(text);
        this.canvas = canvas;
        this.commit = commit;
        setAccessibleText("Text of the note");
        setWrapText(true);
        addEventHandler(MouseEvent.ANY, MouseEvent::consume);
        addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        focusedProperty().addListener((property, old, focused) -> {
            if (!focused) {
                close(true);
            }
        });
    }

    static void open(CanvasView canvas, AnnotationShape note, Consumer<String> commit) {
        NoteEditor editor = new NoteEditor(canvas, note.annotation().text(), commit);
        double zoom = canvas.viewport().zoom();
        double width = Math.max(LEAST_WIDTH, zoom * note.box().getWidth());
        double height = Math.min(
                canvas.getHeight(), Math.max(LEAST_HEIGHT, zoom * note.box().getHeight()));
        Point2D corner = canvas.viewport()
                .toScreen(new Point2D.Double(note.box().getX(), note.box().getY()));
        editor.setPrefSize(width, height);
        editor.relocate(
                Math.max(0, Math.min(corner.getX(), canvas.getWidth() - width)),
                Math.max(0, Math.min(corner.getY(), canvas.getHeight() - height)));
        canvas.getChildren().add(editor);
        editor.applyCss();
        editor.requestFocus();
        editor.selectAll();
    }

    private void key(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER && event.isShiftDown()) {
            replaceSelection("\n");
            event.consume();
        } else if (event.getCode() == KeyCode.ENTER
                || event.getCode() == KeyCode.ESCAPE
                || event.getCode() == KeyCode.TAB) {
            close(event.getCode() != KeyCode.ESCAPE);
            canvas.requestFocus();
            event.consume();
        }
    }

    private void close(boolean keep) {
        if (!closed) {
            closed = true;
            if (keep) {
                commit.accept(getText());
            }
            Platform.runLater(() -> canvas.getChildren().remove(this));
        }
    }
}

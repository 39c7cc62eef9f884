package org.qanvas.app.canvas;

import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.ui.Workspace;

/** The canvas's keys. Space has two jobs: a tap selects the next thing, and held it lets a drag move the view. */
final class CanvasKeys {
    private static final int GRID_STEPS_WITH_SHIFT = 5;

    /** An arrow key moves the view by this many times the step of a station. */
    private static final double PAN_PER_NUDGE = 2;

    private final CanvasView canvas;

    private final Workspace workspace;
    private final KeyboardViewModel keyboard;
    private boolean spaceHeld;
    private boolean spaceUsed;

    CanvasKeys(CanvasView canvas) {
        this.canvas = canvas;

        workspace = canvas.workspace();
        keyboard = new KeyboardViewModel(workspace.document(), canvas.viewModel());
    }

    void install() {
        canvas.setOnKeyPressed(event -> {
            if (canvas.isFocused() && pressed(event)) {
                event.consume();
            }
        });
        canvas.setOnKeyReleased(this::released);
        canvas.focusedProperty().addListener((property, old, focused) -> spaceHeld = false);
    }

    boolean isSpaceHeld() {
        return spaceHeld;
    }

    /** Tells that Space was held for a drag, so that its release selects nothing. */
    void useSpace() {
        spaceUsed = true;
    }

    private boolean pressed(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key.isArrowKey()) {
            return arrow(event);
        }
        if (event.isShortcutDown() || event.isAltDown()) {
            return false;
        }
        switch (key) {
            case ESCAPE -> escape();
            case SPACE -> holdSpace();
            case F2, ENTER -> InlineEditor.open(canvas);

            case DELETE, BACK_SPACE -> workspace.editor().delete();
            default -> {
                return false;
            }
        }
        return true;
    }

    private void escape() {
        if (canvas.isBusy()) {
            canvas.cancelGesture();
        } else {
            workspace.document().select(Selection.NONE);
        }
    }

    private void holdSpace() {
        if (!spaceHeld) {
            spaceHeld = true;
            spaceUsed = canvas.isBusy();

            canvas.setCursor(Cursor.MOVE);
        }
    }

    private void released(KeyEvent event) {
        if (event.getCode() == KeyCode.SPACE && spaceHeld) {
            spaceHeld = false;
            canvas.setCursor(Cursor.DEFAULT);
            if (!spaceUsed) {
                keyboard.selectNext(event.isShiftDown() ? -1 : 1).ifPresent(next -> showSelection());
            }
        }
    }

    private boolean arrow(KeyEvent event) {
        int dx = switch (event.getCode()) {
            case LEFT, KP_LEFT -> -1;
            case RIGHT, KP_RIGHT -> 1;
            default -> 0;
        };
        int dy = switch (event.getCode()) {
            case UP, KP_UP -> -1;
            case DOWN, KP_DOWN -> 1;
            default -> 0;
        };
        double step = AutoLayout.GRID * (event.isShiftDown() ? GRID_STEPS_WITH_SHIFT : 1);
        if (event.isShortcutDown()
                && workspace.document().selection().annotation().isPresent()) {
            keyboard.resize(dx * step, dy * step);
        } else if (event.isShortcutDown()) {
            keyboard.selectTowards(dx, dy, event.isShiftDown()).ifPresent(next -> showSelection());
        } else if (!event.isAltDown() && !keyboard.nudge(dx * step, dy * step)) {
            canvas.setViewport(canvas.viewport().panned(-PAN_PER_NUDGE * dx * step, -PAN_PER_NUDGE * dy * step));
        }
        return !event.isAltDown();
    }

    private void showSelection() {
        canvas.viewModel().selectedBox().ifPresent(canvas::reveal);
        workspace.say(keyboard.announcement());
    }
}

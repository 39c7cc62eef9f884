package org.qanvas.app.canvas;

import java.awt.geom.Point2D;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.Cursor;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.util.Duration;
import org.qanvas.app.ui.Controls;

/** Turns the mouse into gestures and edits. */
final class CanvasInput {
    /** Scrolling by this many pixels zooms by the factor e. */
    private static final double SCROLL_PER_ZOOM = 300;

    /** A pointer that only passes over a link doesn't make the drawing flicker. */
    private static final Duration REST_BEFORE_POINTING = Duration.millis(220);

    private final CanvasView canvas;
    private final CanvasViewModel viewModel;
    private final CanvasKeys keys;
    private final PauseTransition rest = new PauseTransition(REST_BEFORE_POINTING);
    private final CanvasMenu menu;
    private final Tooltip tooltip = Controls.tooltip("");

    CanvasInput(CanvasView canvas) {
        this.canvas = canvas;
        viewModel = canvas.viewModel();
        menu = new CanvasMenu(canvas);
        keys = new CanvasKeys(canvas);
    }

    void install() {
        canvas.setOnMousePressed(this::press);
        canvas.setOnMouseDragged(event -> {
            if (!event.isStillSincePress()) {
                canvas.dragTo(event);
            }
        });
        canvas.setOnMouseReleased(event -> canvas.finishGesture());
        canvas.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2
                    && event.getButton() == MouseButton.PRIMARY
                    && event.isStillSincePress()
                    && !viewModel.removeBendAt(point(event), canvas.viewport().zoom())) {
                InlineEditor.open(canvas);
            }
        });
        canvas.setOnMouseMoved(this::hover);
        canvas.setOnMouseExited(event -> {
            canvas.hover(Optional.empty());
            pointAt("");
        });
        canvas.setOnScroll(this::scroll);
        canvas.setOnZoom(event ->
                canvas.setViewport(canvas.viewport().zoomed(event.getZoomFactor(), event.getX(), event.getY())));
        canvas.setOnContextMenuRequested(event -> {
            if (event.isKeyboardTrigger()) {
                menu.showAtSelection();
            } else {
                menu.show(canvas.viewport().toModel(event.getX(), event.getY()));
            }
        });
        keys.install();
    }

    private Point2D point(MouseEvent event) {
        return canvas.viewport().toModel(event.getX(), event.getY());
    }

    private void scroll(ScrollEvent event) {
        Viewport viewport = canvas.viewport();
        canvas.setViewport(
                event.isShortcutDown()
                        ? viewport.zoomed(Math.exp(event.getDeltaY() / SCROLL_PER_ZOOM), event.getX(), event.getY())
                        : viewport.panned(event.getDeltaX(), event.getDeltaY()));
    }

    private void press(MouseEvent event) {
        canvas.requestFocus();
        tooltip.hide();
        pointAt("");
        Point2D point = point(event);
        double zoom = canvas.viewport().zoom();
        boolean primary = event.getButton() == MouseButton.PRIMARY;
        if (event.getButton() == MouseButton.MIDDLE || (primary && (event.isAltDown() || keys.isSpaceHeld()))) {
            keys.useSpace();
            canvas.begin(pointer -> pan(point, pointer));
            return;
        }
        Optional<Gesture> fromHandle = primary
                ? viewModel.handleGestureAt(point, zoom).or(() -> viewModel.linkGestureAt(point, zoom))
                : Optional.empty();
        if (fromHandle.isPresent()) {
            canvas.begin(fromHandle.get());
            return;
        }
        viewModel.selectAt(point, zoom, event.isShortcutDown() || event.isShiftDown());
        if (primary) {
            viewModel.startDragAt(point, zoom).ifPresent(canvas::begin);
        }
    }

    /** Moves the view so that the point that was grabbed is under the pointer again. */
    private void pan(Point2D grabbed, Point2D pointer) {
        Viewport viewport = canvas.viewport();
        canvas.setViewport(viewport.panned(
                (pointer.getX() - grabbed.getX()) * viewport.zoom(),
                (pointer.getY() - grabbed.getY()) * viewport.zoom()));
    }

    private void hover(MouseEvent event) {
        Point2D point = point(event);
        double zoom = canvas.viewport().zoom();
        CanvasViewModel.Hover hover = viewModel.hoverAt(point, zoom);
        pointAt(viewModel.chainAt(point, zoom));
        canvas.hover(hover.boxWithPorts());
        canvas.setCursor(
                keys.isSpaceHeld()
                        ? Cursor.MOVE
                        : switch (hover.under()) {
                            case PORT -> Cursor.CROSSHAIR;
                            case STATION -> Cursor.OPEN_HAND;
                            case OTHER -> Cursor.DEFAULT;
                        });
        showTooltip(hover.tooltip());
    }

    private void showTooltip(String text) {
        if (!text.equals(tooltip.getText())) {
            tooltip.hide();
            tooltip.setText(text);
            if (text.isEmpty()) {
                Tooltip.uninstall(canvas, tooltip);
            } else {
                Tooltip.install(canvas, tooltip);
            }
        }
    }

    private void pointAt(String chain) {
        rest.stop();
        if (chain.isEmpty()) {
            canvas.pointAt("");
        } else {
            rest.setOnFinished(event -> canvas.pointAt(chain));
            rest.playFromStart();
        }
    }
}

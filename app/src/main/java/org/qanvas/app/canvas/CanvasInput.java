package org.qanvas.app.canvas;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Placement;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Workspace;

/** Turns the mouse and keys into gestures and edits. */
final class CanvasInput {
    /** Scrolling by this many pixels zooms by the factor e. */
    private static final double SCROLL_PER_ZOOM = 300;

    private static final int GRID_STEPS_WITH_SHIFT = 5;

    /** An arrow key moves the view by this many times the step of a station. */
    private static final double PAN_PER_NUDGE = 2;

    private final CanvasView canvas;
    private final CanvasViewModel viewModel;
    private final Workspace workspace;
    private final Document document;
    private final CanvasMenu menu;
    private final Tooltip tooltip = Controls.tooltip("");

    CanvasInput(CanvasView canvas) {
        this.canvas = canvas;
        viewModel = canvas.viewModel();
        workspace = canvas.workspace();
        document = workspace.document();
        menu = new CanvasMenu(canvas);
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
            if (event.getClickCount() == 2 && event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                InlineEditor.open(canvas);
            }
        });
        canvas.setOnMouseMoved(this::hover);
        canvas.setOnMouseExited(event -> canvas.hover(Optional.empty()));
        canvas.setOnScroll(this::scroll);
        canvas.setOnZoom(event ->
                canvas.setViewport(canvas.viewport().zoomed(event.getZoomFactor(), event.getX(), event.getY())));
        canvas.setOnContextMenuRequested(event -> menu.show(canvas.viewport().toModel(event.getX(), event.getY())));
        canvas.setOnKeyPressed(this::key);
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
        Point2D point = canvas.viewport().toModel(event.getX(), event.getY());
        boolean primary = event.getButton() == MouseButton.PRIMARY;
        if (event.getButton() == MouseButton.MIDDLE || (primary && event.isAltDown())) {
            canvas.begin(pointer -> pan(point, pointer));
            return;
        }
        Optional<Gesture> linking = primary ? viewModel.linkGestureAt(point) : Optional.empty();
        if (linking.isPresent()) {
            canvas.begin(linking.get());
            return;
        }
        double zoom = canvas.viewport().zoom();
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
        Point2D point = canvas.viewport().toModel(event.getX(), event.getY());
        CanvasViewModel.Hover hover = viewModel.hoverAt(point);
        canvas.hover(hover.boxWithPorts());
        canvas.setCursor(
                switch (hover.under()) {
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

    private void key(KeyEvent event) {
        if (!canvas.isFocused() || event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        double step = AutoLayout.GRID * (event.isShiftDown() ? GRID_STEPS_WITH_SHIFT : 1);
        switch (event.getCode()) {
            case ESCAPE -> {
                if (canvas.isBusy()) {
                    canvas.cancelGesture();
                } else {
                    document.select(Selection.NONE);
                }
            }
            case LEFT -> nudge(-step, 0);
            case RIGHT -> nudge(step, 0);
            case UP -> nudge(0, -step);
            case DOWN -> nudge(0, step);
            case SPACE -> selectNext(event.isShiftDown() ? -1 : 1);
            case F2, ENTER -> InlineEditor.open(canvas);
            case DELETE, BACK_SPACE -> workspace.editor().delete();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void nudge(double dx, double dy) {
        List<String> stations = document.selection().stations();
        if (stations.isEmpty()) {
            canvas.setViewport(canvas.viewport().panned(-PAN_PER_NUDGE * dx, -PAN_PER_NUDGE * dy));
        } else {
            document.edit("Move", model -> Placement.moved(model, stations, dx, dy));
        }
    }

    private void selectNext(int direction) {
        viewModel.selectNext(direction).ifPresent(next -> {
            next.stations().stream()
                    .map(canvas.diagram().cards()::get)
                    .filter(Objects::nonNull)
                    .forEach(canvas::reveal);
            workspace.say(CanvasViewModel.announcement(next));
        });
    }
}

package org.qanvas.app.ui;

import java.awt.Graphics2D;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.ScrollEvent;
import org.qanvas.app.drawing.Picture;

/** Shows a picture in the middle, as large as fits. One that would be too small to read is dragged or scrolled instead. */
public final class PictureView extends Java2dSurface {
    private static final double LARGEST_SCALE = 1.5;
    private static final double SMALLEST_SCALE = 0.7;

    /** How many pixels an arrow key scrolls. */
    private static final double KEY_STEP = 80;

    private Picture picture = new Picture(1, 1, graphics -> {});

    /** How far the picture is scrolled. */
    private Point2D offset = Point2D.ZERO;

    /** The point of the scaled picture that a drag holds. */
    private Point2D grip = Point2D.ZERO;

    public PictureView(String name) {
        setAccessibleText(name);
        setOnMousePressed(event -> grip = offset.add(event.getX(), event.getY()));
        setOnMouseDragged(event -> moveTo(grip.subtract(event.getX(), event.getY())));
        setOnScroll(this::scroll);
        setOnKeyPressed(event -> {
            if (event.getCode().isArrowKey()) {
                moveTo(offset.add(stepOf(event.getCode())));
                event.consume();
            }
        });
        setPainter(this::paint);
    }

    /** Adds a menu that copies or saves the picture on view, under a title. */
    public void offerExports(Workspace workspace, String title) {
        Exports exports = new Exports(workspace);
        PictureMenu.install(this, () -> exports.pictureItems(title, () -> picture), () -> exports.copy(picture));
    }

    /** The wheel scrolls sideways if the picture's whole height is on view. */
    private void scroll(ScrollEvent event) {
        double sideways = hidden().getY() > 0 ? 0 : event.getDeltaY();
        moveTo(offset.subtract(event.getDeltaX() + sideways, event.getDeltaY()));
    }

    private static Point2D stepOf(KeyCode key) {
        return switch (key) {
            case LEFT -> new Point2D(-KEY_STEP, 0);
            case RIGHT -> new Point2D(KEY_STEP, 0);
            case UP -> new Point2D(0, -KEY_STEP);
            case DOWN -> new Point2D(0, KEY_STEP);
            default -> Point2D.ZERO;
        };
    }

    private void paint(Graphics2D graphics) {
        Point2D hidden = hidden();
        graphics.translate(shift(offset.getX(), hidden.getX()), shift(offset.getY(), hidden.getY()));
        graphics.scale(scale(), scale());
        picture.painter().accept(graphics);
    }

    /** Along one axis, a picture that doesn't fit is scrolled, and one that fits is centred. */
    private static double shift(double scrolled, double hidden) {
        return hidden > 0 ? -Math.min(scrolled, hidden) : -hidden / 2;
    }

    public void show(Picture next) {
        picture = next;
        repaint();
    }

    private double scale() {
        return Math.max(
                SMALLEST_SCALE,
                Math.min(LARGEST_SCALE, Math.min(getWidth() / picture.width(), getHeight() / picture.height())));
    }

    /** How much of the picture doesn't fit; negative where there is room to spare. */
    private Point2D hidden() {
        return new Point2D(scale() * picture.width() - getWidth(), scale() * picture.height() - getHeight());
    }

    private void moveTo(Point2D wanted) {
        offset = new Point2D(
                Math.max(0, Math.min(wanted.getX(), hidden().getX())),
                Math.max(0, Math.min(wanted.getY(), hidden().getY())));
        repaint();
    }
}

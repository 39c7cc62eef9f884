package org.qanvas.app.ui;

import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.qanvas.app.drawing.Picture;

/** Shows a picture in the middle, as large as fits. One that would be too small to read is dragged or scrolled instead. */
public final class PictureView extends Java2dSurface {
    private static final double LARGEST = 1.5;
    private static final double SMALLEST = 0.7;
    private static final double KEY_STEP = 80;
    private Picture picture = new Picture(1, 1, graphics -> {});
    private Point2D offset = Point2D.ZERO;
    private Point2D grip = Point2D.ZERO;

    public PictureView(String name) {
        setAccessibleText(name);
        setOnMousePressed(event -> grip = offset.add(event.getX(), event.getY()));
        setOnMouseDragged(event -> moveTo(grip.subtract(event.getX(), event.getY())));
        setOnScroll(event -> moveTo(
                offset.subtract(event.getDeltaX() + (hidden().getY() > 0 ? 0 : event.getDeltaY()), event.getDeltaY())));
        setOnKeyPressed(event -> {
            if (event.getCode().isArrowKey()) {
                KeyCode key = event.getCode();
                moveTo(offset.add(
                        key == KeyCode.LEFT ? -KEY_STEP : key == KeyCode.RIGHT ? KEY_STEP : 0,
                        key == KeyCode.UP ? -KEY_STEP : key == KeyCode.DOWN ? KEY_STEP : 0));
                event.consume();
            }
        });
        setPainter(graphics -> {
            Point2D hidden = hidden();
            graphics.translate(
                    hidden.getX() > 0 ? -Math.min(offset.getX(), hidden.getX()) : -hidden.getX() / 2,
                    hidden.getY() > 0 ? -Math.min(offset.getY(), hidden.getY()) : -hidden.getY() / 2);
            graphics.scale(scale(), scale());
            picture.painter().accept(graphics);
        });
    }

    public void show(Picture next) {
        picture = next;
        repaint();
    }

    private double scale() {
        return Math.max(
                SMALLEST, Math.min(LARGEST, Math.min(getWidth() / picture.width(), getHeight() / picture.height())));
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

package org.qanvas.app.ui;

import org.qanvas.app.drawing.Picture;

/** Shows a picture in the middle, as large as fits. */
public final class PictureView extends Surface {
    private static final double LARGEST = 1.5;

    public PictureView(String name) {
        setAccessibleText(name);
    }

    public void show(Picture picture) {
        setPainter(graphics -> {
            double scale = Math.min(LARGEST, Math.min(getWidth() / picture.width(), getHeight() / picture.height()));
            if (scale > 0) {
                graphics.translate(
                        (getWidth() - scale * picture.width()) / 2, (getHeight() - scale * picture.height()) / 2);
                graphics.scale(scale, scale);
                picture.painter().accept(graphics);
            }
        });
    }
}

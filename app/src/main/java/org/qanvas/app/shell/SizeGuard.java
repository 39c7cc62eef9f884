package org.qanvas.app.shell;

import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/** With some window managers, JavaFX lets GTK's default of 200 by 200 replace a new window's size. This puts it back. */
final class SizeGuard {
    /** A window narrower than this has that default, with its frame. */
    private static final double FRAMED_DEFAULT = 224;

    private static final double MILLIS_BETWEEN_CHECKS = 60;
    private static final int CHECKS = 40;

    private SizeGuard() {}

    static void watch(Window window) {
        window.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> {
            double width = window.getWidth();
            double height = window.getHeight();
            Timeline checks = new Timeline(new KeyFrame(javafx.util.Duration.millis(MILLIS_BETWEEN_CHECKS), tick -> {
                if (window.getWidth() < FRAMED_DEFAULT) {
                    window.setWidth(width);
                    window.setHeight(height);
                }
            }));
            checks.setCycleCount(CHECKS);
            checks.play();
        });
    }
}

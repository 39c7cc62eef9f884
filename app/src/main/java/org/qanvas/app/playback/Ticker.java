package org.qanvas.app.playback;

import java.util.OptionalLong;
import java.util.function.DoubleConsumer;
import javafx.animation.AnimationTimer;

/** Tells of the seconds from each frame of the screen to the next, while it runs. */
final class Ticker extends AnimationTimer {
    private static final double NANOS_A_SECOND = 1e9;

    private final DoubleConsumer elapsed;
    private boolean running;
    private OptionalLong lastFrame = OptionalLong.empty();

    Ticker(DoubleConsumer elapsed) {
        this.elapsed = elapsed;
    }

    void setRunning(boolean wanted) {
        if (wanted == running) {
            return;
        }
        running = wanted;
        lastFrame = OptionalLong.empty();
        if (wanted) {
            start();
        } else {
            stop();
        }
    }

    @Override
    public void handle(long now) {
        double seconds = (now - lastFrame.orElse(now)) / NANOS_A_SECOND;
        lastFrame = OptionalLong.of(now);
        elapsed.accept(seconds);
    }
}

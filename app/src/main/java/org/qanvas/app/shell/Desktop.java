package org.qanvas.app.shell;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import org.qanvas.app.solving.Job;

/** Starts JavaFX and the workbench, or says why that can't be done here. */
public final class Desktop {
    /** The size of a new window, where the screen has room for it. */
    private static final double WIDTH = 1560;

    private static final double HEIGHT = 960;

    private Desktop() {}

    /** Returns once the last window is closed, or at once with the reason why there can be none. */
    public static Optional<String> open(Optional<Path> file) {
        if (System.getProperty("os.name", "").equals("Linux")
                && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
            return Optional.of("There is no display (DISPLAY is not set), so the window can't open.");
        }
        CountDownLatch closed = new CountDownLatch(1);
        try {
            startToolkit();

        } catch (RuntimeException | LinkageError failure) {
            return Optional.of(
                    isDisplayUnreachable(failure)
                            ? "The display " + System.getenv("DISPLAY") + " can't be reached, so the window can't open."
                            : "The window can't open, because JavaFX didn't start. On Linux it needs GTK 3: install the package libgtk-3-0 or gtk3.");
        }
        AtomicReference<Optional<String>> obstacle = new AtomicReference<>(Optional.empty());
        Platform.runLater(() -> {
            try {
                show(file, closed);
            } catch (RuntimeException | LinkageError failure) {
                obstacle.set(Optional.of(
                        "The window can't open: " + failure + ". On Linux it needs GTK 3, fontconfig and a font."));
                closed.countDown();
            }
        });
        try {
            closed.await();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return requireNonNull(obstacle.get());
    }

    /**
     * JavaFX throws a plain {@link UnsupportedOperationException}, from one method, both for a display that can't be
     * opened and for a missing GTK. Only its message tells them apart, and only the advice to the user depends on it.
     */
    private static boolean isDisplayUnreachable(Throwable failure) {
        return String.valueOf(failure.getMessage()).contains("DISPLAY");
    }

    public static void startToolkit() {
        // Without a graphics card, stretching a cached picture of a flat background takes twice as long as filling it.
        System.setProperty("prism.disableRegionCaching", "true");
        // JavaFX 21 can stop repainting a pane once it has skipped a covered part of it (JDK-8322619), and leave old
        // figures on view.
        System.setProperty("prism.occlusion.culling", "false");
        Platform.startup(() -> {});
    }

    private static void show(Optional<Path> file, CountDownLatch closed) {
        Settings settings = new Settings(Settings.defaultFolder());
        Workbenches windows = new Workbenches(
                settings, stage -> new SystemPrompts(stage, settings), () -> Platform.runLater(closed::countDown));
        Thread.currentThread().setUncaughtExceptionHandler((thread, bug) -> {
            String apology = Job.unexpected(bug);
            windows.active().ifPresent(bench -> bench.workspace().say(apology));
        });
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(WIDTH, screen.getWidth());
        double height = Math.min(HEIGHT, screen.getHeight());
        double x = screen.getMinX() + (screen.getWidth() - width) / 2;
        double y = screen.getMinY() + (screen.getHeight() - height) / 2;
        windows.show(new Rectangle2D(x, y, width, height)).start(file);
    }
}

package org.qanvas.app.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Subscription;
import org.qanvas.app.ui.FilePrompts;

/** The open windows, one for each model, and what they share. */
final class Workbenches {
    /** A new window lies this far down and to the right of the one that opened it, where the screen has room. */
    private static final double CASCADE = 32;

    private final Settings settings;
    private final Function<Stage, FilePrompts> prompts;
    private final Runnable lastClosed;
    private final Appearance appearance;
    private final MenuLetters letters = new MenuLetters();
    private final ObservableList<Workbench> open = FXCollections.observableArrayList();

    Workbenches(Settings settings, Function<Stage, FilePrompts> prompts, Runnable lastClosed) {
        this.settings = settings;
        this.prompts = prompts;
        this.lastClosed = lastClosed;
        appearance = new Appearance(settings.flag("dark", false), settings.flag("largeText", false));
    }

    Settings settings() {
        return settings;
    }

    Appearance appearance() {
        return appearance;
    }

    FilePrompts promptsFor(Stage stage) {
        return prompts.apply(stage);
    }

    /** The oldest first. */
    List<Workbench> all() {
        return List.copyOf(open);
    }

    /** The window that has the focus, or else the newest. */
    Optional<Workbench> active() {
        return open.stream()
                .filter(bench -> bench.stage().isFocused())
                .findFirst()
                .or(() -> open.stream().reduce((older, newer) -> newer));
    }

    /** Runs an action whenever a window has opened or closed. */
    Subscription subscribe(Runnable action) {
        return open.subscribe(action);
    }

    void opened(Workbench bench) {
        if (open.isEmpty()) {
            letters.start();
        }
        open.add(bench);
    }

    void closed(Workbench bench) {
        if (open.remove(bench) && open.isEmpty()) {
            letters.stop();
            lastClosed.run();
        }
    }

    /** Shows an empty window at a place on the screen. */
    Workbench show(Rectangle2D place) {
        Stage stage = new Stage();
        Workbench bench = new Workbench(this, stage, place.getWidth(), place.getHeight());
        stage.setX(place.getMinX());
        stage.setY(place.getMinY());
        SizeGuard.watch(stage);
        stage.show();
        bench.canvas().requestFocus();
        return bench;
    }

    /** Shows an empty window of another's size, on the same screen. */
    Workbench showBeside(Workbench other) {
        Stage stage = other.stage();
        Rectangle2D screen =
                Screen.getScreensForRectangle(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight()).stream()
                        .findFirst()
                        .orElse(Screen.getPrimary())
                        .getVisualBounds();
        double x = stage.getX() + CASCADE;
        double y = stage.getY() + CASCADE;
        return show(new Rectangle2D(
                x + stage.getWidth() <= screen.getMaxX() ? x : screen.getMinX(),
                y + stage.getHeight() <= screen.getMaxY() ? y : screen.getMinY(),
                stage.getWidth(),
                stage.getHeight()));
    }

    /** Asks about each unsaved model in its own window, and closes all. Cancel leaves open what hasn't been answered for. */
    void quit() {
        all().forEach(bench -> {
            Dialogs.dismissAll(bench.stage());
            bench.saver().commitTyping();
        });
        open.stream()
                .filter(bench -> bench.workspace().document().isModified())
                .findFirst()
                .ifPresentOrElse(
                        this::closeAndQuit,
                        () -> all().forEach(bench -> bench.stage().close()));
    }

    private void closeAndQuit(Workbench unsaved) {
        unsaved.bringToFront();
        unsaved.saver().whenSafe(() -> {
            unsaved.stage().close();
            quit();
        });
    }
}

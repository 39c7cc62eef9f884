package org.qanvas.app.ui;

import javafx.application.Platform;
import javafx.beans.value.ObservableValue;

/** Runs an update once after any number of changes, before the next frame. */
public final class Refresher {
    private final Runnable update;
    private boolean due;

    public Refresher(Runnable update) {
        this.update = update;
    }

    /** Updates soon, and after every change of these. */
    public void follow(ObservableValue<?>... sources) {
        for (ObservableValue<?> source : sources) {
            source.addListener((property, old, value) -> request());
        }
        request();
    }

    /** Keeps something up to date with some values. */
    public static void keep(Runnable update, ObservableValue<?>... sources) {
        new Refresher(update).follow(sources);
    }

    public void request() {
        if (!due) {
            due = true;
            Platform.runLater(() -> {
                due = false;
                update.run();
            });
        }
    }
}

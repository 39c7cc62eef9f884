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

    public Refresher on(ObservableValue<?>... sources) {
        for (ObservableValue<?> source : sources) {
            source.addListener((property, old, value) -> request());
        }
        request();
        return this;
    }

    /** Keeps something up to date with some values. */
    public static void keep(Runnable update, ObservableValue<?>... sources) {
        new Refresher(update).on(sources).request();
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

package org.qanvas.app.ui;

import java.util.concurrent.Executor;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;

/** Runs an update once after any number of changes, when the event that made them has been handled. */
public final class Refresher {
    private final Executor later;
    private final Runnable update;
    private boolean due;

    Refresher(Executor later, Runnable update) {
        this.later = later;
        this.update = update;
    }

    /** Keeps a view up to date with some values. A view model uses {@link Workspace#refresher} instead. */
    public static void keep(Runnable update, ObservableValue<?>... sources) {
        new Refresher(Platform::runLater, update).follow(sources);
    }

    /** Updates soon, and after every change of these. */
    public void follow(ObservableValue<?>... sources) {
        for (ObservableValue<?> source : sources) {
            source.addListener((property, old, value) -> request());
        }
        request();
    }

    /** Updates soon, unless an update is due already. */
    public void request() {
        if (!due) {
            due = true;
            later.execute(() -> {
                due = false;
                update.run();
            });
        }
    }
}

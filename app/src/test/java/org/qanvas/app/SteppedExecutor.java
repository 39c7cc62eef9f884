package org.qanvas.app;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;

/** Holds tasks until the test runs them, on its own thread, so that the test decides what happens first. */
public final class SteppedExecutor implements Executor {
    /** A solver's parallel threads add tasks too. */
    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
    }

    public boolean isIdle() {
        return tasks.isEmpty();
    }

    /** Runs the oldest task. */
    public void runNext() {
        tasks.remove().run();
    }

    /** Runs the tasks, and those that they add. */
    public void runAll() {
        while (!isIdle()) {
            runNext();
        }
    }
}

package org.qanvas.app.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** All background work of one window. */
public final class Jobs implements AutoCloseable {
    private final ObservableList<Job> running = FXCollections.observableArrayList();
    private final List<ExecutorService> executors = new ArrayList<>();
    private final GestureThrottle rightOfWay = new GestureThrottle();

    /** A place for one piece of work at a time, with a thread that ends when it is idle. */
    public Job create(String activity) {
        ThreadPoolExecutor executor = new ThreadPoolExecutor(
                0,
                1,
                10,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                work -> {
                    Thread thread = new Thread(work, "qanvas: " + activity);
                    thread.setDaemon(true);
                    return thread;
                },
                new ThreadPoolExecutor.DiscardPolicy());
        executors.add(executor);
        return new Job(activity, executor, running, rightOfWay);
    }

    /** Slows background work for a moment, so that a gesture stays smooth. */
    public void giveWay() {
        rightOfWay.claim();
    }

    public ObservableList<Job> running() {
        return running;
    }

    public void cancelAll() {
        List.copyOf(running).forEach(Job::cancel);
    }

    @Override
    public void close() {
        List.copyOf(running).forEach(Job::abandon);
        executors.forEach(ExecutorService::shutdown);
    }
}

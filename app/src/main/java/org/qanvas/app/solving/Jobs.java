package org.qanvas.app.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** All background work of one window. */
public final class Jobs implements AutoCloseable {
    /** A window has dozens of jobs, most of them idle, so a job's thread ends after this long without work. */
    private static final long IDLE_SECONDS = 10;

    private final Function<String, Executor> backgroundForActivity;
    private final Executor delivery;
    private final List<ExecutorService> ownedExecutors;
    private final ObservableList<Job> running = FXCollections.observableArrayList();
    private final GestureThrottle throttle = new GestureThrottle();

    /**
     * Jobs that all work on one executor, which stays the caller's to shut down.
     *
     * @param delivery hands over results, one at a time, on the thread that starts the jobs
     */
    public Jobs(Executor background, Executor delivery) {
        this(activity -> background, delivery, List.of());
    }

    private Jobs(
            Function<String, Executor> backgroundForActivity, Executor delivery, List<ExecutorService> ownedExecutors) {
        this.backgroundForActivity = backgroundForActivity;
        this.delivery = delivery;
        this.ownedExecutors = ownedExecutors;
    }

    /** Jobs that each have a thread of their own, so that a slow one holds up no other. */
    public static Jobs withOwnThreads(Executor delivery) {
        List<ExecutorService> executors = new ArrayList<>();
        Function<String, Executor> newExecutor = activity -> {
            ExecutorService executor = singleThread("qanvas: " + activity);
            executors.add(executor);
            return executor;
        };
        return new Jobs(newExecutor, delivery, executors);
    }

    /** Work that is started after the window has closed is dropped. */
    private static ExecutorService singleThread(String name) {
        ThreadFactory daemons = work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
        return new ThreadPoolExecutor(
                0,
                1,
                IDLE_SECONDS,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                daemons,
                new ThreadPoolExecutor.DiscardPolicy());
    }

    /** A place for one piece of work at a time. The activity names it in the status bar. */
    public Job create(String activity) {
        return new Job(activity, backgroundForActivity.apply(activity), delivery, running, throttle);
    }

    /** Runs tasks on the thread that results arrive on. */
    public Executor delivery() {
        return delivery;
    }

    /** Slows background work for a moment, so that a gesture stays smooth. */
    public void giveWay() {
        throttle.claim();
    }

    /** The jobs whose outcome is still to come, the oldest first. */
    public ObservableList<Job> running() {
        return running;
    }

    public void cancelAll() {
        List.copyOf(running).forEach(Job::cancel);
    }

    @Override
    public void close() {
        List.copyOf(running).forEach(Job::abandon);
        ownedExecutors.forEach(ExecutorService::shutdown);
    }
}

package org.qanvas.app.solving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.qanvas.app.SteppedExecutor;
import org.qanvas.solution.SolveOptions;

class JobsTest {
    private final SteppedExecutor queue = new SteppedExecutor();
    private final List<String> heard = new ArrayList<>();

    private Jobs twoRunning() {
        Jobs jobs = new Jobs(queue, queue);
        jobs.create("First").start(attempt -> "first", heard::add, heard::add);
        jobs.create("Second").start(attempt -> "second", heard::add, heard::add);
        return jobs;
    }

    @Test
    void onOneThreadAResultArrivesAtOnce() {
        Jobs jobs = new Jobs(Runnable::run, Runnable::run);
        jobs.create("Counting").start(attempt -> "done", heard::add, heard::add);
        assertThat(heard).containsExactly("done");
        assertThat(jobs.running()).isEmpty();
    }

    @Test
    void cancellingAllTellsEveryCaller() {
        Jobs jobs = twoRunning();
        assertThat(jobs.running()).extracting(Job::activity).containsExactly("First", "Second");
        jobs.cancelAll();
        queue.runAll();
        assertThat(heard).containsExactly("Cancelled.", "Cancelled.");
    }

    @Test
    void closingTellsNobody() {
        Jobs jobs = twoRunning();
        jobs.close();
        queue.runAll();
        assertThat(heard).isEmpty();
        assertThat(jobs.running()).isEmpty();
    }

    @Test
    void eachJobHasADaemonThreadNamedForIt() throws InterruptedException {
        BlockingQueue<Runnable> deliveries = new LinkedBlockingQueue<>();
        List<Thread> threads = new ArrayList<>();
        try (Jobs jobs = Jobs.withOwnThreads(deliveries::add)) {
            jobs.create("Counting").start(attempt -> Thread.currentThread(), threads::add, heard::add);
            deliveries.take().run();
        }
        assertThat(threads)
                .allMatch(Thread::isDaemon)
                .extracting(Thread::getName)
                .containsExactly("qanvas: Counting");
    }

    @Test
    void workThatGaveWayToAGestureGoesOn() {
        Jobs jobs = new Jobs(Runnable::run, Runnable::run);
        List<Integer> done = new ArrayList<>();
        jobs.giveWay();
        jobs.create("Counting")
                .start(
                        attempt -> attempt.run(SolveOptions.DEFAULT).parallel(200, task -> task),
                        done::addAll,
                        heard::add);
        assertThat(done).hasSize(200).isSorted();
    }
}

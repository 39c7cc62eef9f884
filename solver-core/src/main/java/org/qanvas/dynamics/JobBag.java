package org.qanvas.dynamics;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Jobs in no order, of which any can be picked or taken out at once. */
class JobBag {
    private Job[] jobs = new Job[1];
    private int size;

    /** The jobs that crowds in the bag stand for, beyond themselves. A crowd is never removed, only split. */
    int followers;

    /** The jobs, with all of each crowd. */
    int jobCount() {
        return size + followers;
    }

    int size() {
        return size;
    }

    Job get(int slot) {
        return jobs[slot];
    }

    void add(Job job) {
        if (size == jobs.length) {
            jobs = Arrays.copyOf(jobs, 2 * size);
        }
        job.slot = size;
        jobs[size++] = job;
    }

    public void remove(Job job) {
        Job last = jobs[--size];
        if (last != job) {
            last.slot = job.slot;
            jobs[job.slot] = last;
        }
    }

    public Stream<Job> stream() {
        return Arrays.stream(jobs, 0, size);
    }

    /** Adds a job that may stand for a crowd. */
    public void append(Job crowd) {
        add(crowd);
        followers += crowd.followers;
    }

    public void forEach(Consumer<Job> action) {
        for (int slot = 0; slot < size; slot++) {
            action.accept(jobs[slot]);
        }
    }

    public void clear() {
        size = 0;
        followers = 0;
    }
}

package org.qanvas.dynamics;

import java.util.function.Consumer;
import java.util.stream.Stream;

/** Jobs in order, linked through themselves, so that any of them can leave at once and nothing is allocated. */
class JobLine {
    /** Stands before the first job and after the last, so that no step has to tell the ends from the middle. */
    private final Job ends = new Job();

    private int size;

    JobLine() {
        ends.ahead = ends;
        ends.behind = ends;
    }

    int size() {
        return size;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void addLast(Job job) {
        insert(job, ends.ahead, ends);
    }

    void addFirst(Job job) {
        insert(job, ends, ends.behind);
    }

    private void insert(Job job, Job ahead, Job behind) {
        job.ahead = ahead;
        job.behind = behind;
        ahead.behind = job;
        behind.ahead = job;
        size++;
    }

    public void remove(Job job) {
        job.ahead.behind = job.behind;
        job.behind.ahead = job.ahead;
        size--;
    }

    /** The line must not be empty. */
    Job removeFirst() {
        Job job = ends.behind;
        if (job.followers > 0) {
            return job.splitOff();
        }
        remove(job);
        return job;
    }

    public Stream<Job> stream() {
        return Stream.iterate(ends.behind, job -> job != ends, job -> job.behind);
    }

    public void append(Job crowd) {
        addLast(crowd);
    }

    public void forEach(Consumer<Job> action) {
        for (Job job = ends.behind; job != ends; job = job.behind) {
            action.accept(job);
        }
    }

    public void clear() {
        ends.ahead = ends;
        ends.behind = ends;
        size = 0;
    }
}

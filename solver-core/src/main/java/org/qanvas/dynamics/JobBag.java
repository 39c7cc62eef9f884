package org.qanvas.dynamics;

import java.util.Arrays;
import java.util.stream.Stream;

/** Jobs in no order, of which any can be picked or taken out at once. */
class JobBag {
    private Job[] jobs = new Job[1];
    private int size;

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
}

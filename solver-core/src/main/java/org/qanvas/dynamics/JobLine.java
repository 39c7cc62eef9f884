package org.qanvas.dynamics;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Jobs in order, linked through themselves, so that any of them can leave at once and nothing is allocated. */
class JobLine {
    private @Nullable Job first;
    private @Nullable Job last;
    private int size;

    int size() {
        return size;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void addLast(Job job) {
        insert(job, last, null);
    }

    void addFirst(Job job) {
        insert(job, null, first);
    }

    private void insert(Job job, @Nullable Job ahead, @Nullable Job behind) {
        job.ahead = ahead;
        job.behind = behind;
        if (ahead == null) {
            first = job;
        } else {
            ahead.behind = job;
        }
        if (behind == null) {
            last = job;
        } else {
            behind.ahead = job;
        }
        size++;
    }

    public void remove(Job job) {
        Job ahead = job.ahead;
        Job behind = job.behind;
        if (ahead == null) {
            first = behind;
        } else {
            ahead.behind = behind;
        }
        if (behind == null) {
            last = ahead;
        } else {
            behind.ahead = ahead;
        }
        size--;
    }

    Job removeFirst() {
        Job job = requireNonNull(first);
        remove(job);
        return job;
    }

    public Stream<Job> stream() {
        return Stream.iterate(first, Objects::nonNull, job -> requireNonNull(job).behind)
                .map(job -> requireNonNull(job));
    }
}

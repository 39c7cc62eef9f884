package org.qanvas.dynamics;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Makes jobs, and uses those that have left again, so that a long run allocates nothing. */
final class JobSupply {
    /** Jobs that are made together lie together in memory, apart from those of a state that another thread works on. */
    private static final int SPARES_AT_A_TIME = 256;

    private final Clocks clocks;
    /** The top of a stack. */
    private @Nullable Job spare;

    private long taken;
    private long returned;

    JobSupply(Clocks clocks) {
        this.clocks = clocks;
        makeSpares();
    }

    /** The jobs and tasks that are in use. */
    int inUse() {
        return (int) (taken - returned);
    }

    /** A job with a new id, at a stop. */
    Job take(Stop stop) {
        if (spare == null) {
            makeSpares();
        }
        Job job = requireNonNull(spare);
        spare = job.behind;
        job.id = taken++;
        job.stop = stop;
        return job;
    }

    /** Takes back a job that is in no line, at no node and in no region. */
    void giveBack(Job job) {
        job.family = null;
        job.borrowedRegions = 0;
        job.isArriving = false;
        returned++;
        push(job);
    }

    private void makeSpares() {
        for (int i = 0; i < SPARES_AT_A_TIME; i++) {
            push(clocks.newJob());
        }
    }

    private void push(Job job) {
        job.behind = spare;
        spare = job;
    }
}

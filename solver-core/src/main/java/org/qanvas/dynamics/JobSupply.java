package org.qanvas.dynamics;

/** Makes jobs, and uses those that have left again, so that a long run allocates nothing. */
final class JobSupply {
    /** Jobs that are made together lie together in memory, apart from those of a state that another thread works on. */
    private static final int SPARES_AT_A_TIME = 256;

    private final Clocks clocks;
    private Job[] spares = new Job[0];
    private int spareCount;

    private long taken;
    private int made;

    JobSupply(Clocks clocks) {
        this.clocks = clocks;
        makeSpares();
    }

    /** The jobs and tasks that are in use. */
    int inUse() {
        return made - spareCount;
    }

    /** A job with a new id, at a stop. */
    Job take(Stop stop) {
        if (spareCount == 0) {
            makeSpares();
        }
        Job job = spares[--spareCount];
        job.id = taken++;
        job.stop = stop;
        return job;
    }

    /** Takes back a job that is in no line, at no node and in no region. */
    void giveBack(Job job) {
        job.family = null;
        job.borrowedRegions = 0;
        job.isArriving = false;
        spares[spareCount++] = job;
    }

    /** Takes back a job or a crowd from a state that is being cleared. */
    void reclaim(Job job) {
        job.mark = 0;
        job.followers = 0;
        job.node = null;
        job.targetNode = null;
        job.isBlocked = false;
        job.cyclesEnding = 0;
        job.regions = 0;
        giveBack(job);
    }

    private void makeSpares() {
        made += SPARES_AT_A_TIME;
        if (spares.length < made) {
            spares = new Job[2 * made];
        }
        while (spareCount < SPARES_AT_A_TIME) {
            Job job = clocks.newJob();
            job.supply = this;
            spares[spareCount++] = job;
        }
    }
}

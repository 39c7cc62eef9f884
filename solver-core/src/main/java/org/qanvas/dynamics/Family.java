package org.qanvas.dynamics;

/** The tasks that one fork made of one job. */
final class Family {
    final Job parent;
    /** The tasks that wait at the join. */
    final JobLine gathered = new JobLine();

    final int needed;
    /** How many more tasks can be lost before the job is. */
    int spare;
    /** Whether the job has gone on or is lost, so that its other tasks no longer matter to it. */
    boolean isOver;

    Family(Job parent, int tasks, int needed) {
        this.parent = parent;
        this.needed = needed;
        spare = tasks - needed;
    }
}

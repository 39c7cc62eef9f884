package org.qanvas.simulation;

/**
 * Jobs that are served at one speed. The pool keeps the work that each of them has been given since the start, and each job
 * the amount at which it is finished, so a change of speed touches no job.
 */
final class ServicePool {
    final JobHeap jobs = new JobHeap();

    private double speed = 1;
    private double changedAt;
    private double givenThen;

    private double given(double now) {
        return givenThen + speed * (now - changedAt);
    }

    void add(TimedJob job, double now) {
        jobs.add(job, given(now) + job.workLeft);
    }

    double workLeft(int position, double now) {
        return Math.max(0, jobs.key(position) - given(now));
    }

    /** Sets the speed from now on, and returns when the next job is finished at that speed. */
    double retime(double newSpeed, double now) {
        if (newSpeed != speed) {
            givenThen = given(now);
            changedAt = now;
            speed = newSpeed;
        }
        if (jobs.size() == 0 || speed == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double work = jobs.key(0) - givenThen;
        double due = changedAt + (speed == 1 ? work : work / speed);
        return due > now ? due : now;
    }
}

package org.qanvas.simulation;

import org.qanvas.dynamics.Job;
import org.qanvas.dynamics.ServiceClock;

/**
 * Jobs that are served at one speed. The pool keeps the work that each of them has been given since the start, and each job
 * the amount at which it is finished, so a change of speed touches no job.
 */
final class ServicePool extends JobHeap implements ServiceClock {
    private final int slot;
    private final Calendar calendar;
    private final Tallies tallies;
    /** By stop. */
    private final RandomTimes[] service;

    /** Until the speed first differs from 1, the work given is the time itself. */
    private boolean hasVaried;

    private double speed = 1;
    private double changedAt;
    private double givenThen;

    ServicePool(int slot, Calendar calendar, Tallies tallies, RandomTimes[] service) {
        this.slot = slot;
        this.calendar = calendar;
        this.tallies = tallies;
        this.service = service;
    }

    private double given() {
        return hasVaried ? givenThen + speed * (tallies.now - changedAt) : tallies.now;
    }

    @Override
    public void start(Job job) {
        TimedJob timed = (TimedJob) job;
        if (timed.demand < 0) {
            timed.demand = service[job.stop().index].next();
            timed.workLeft = timed.demand;
        }
        add(timed, given() + timed.workLeft);
    }

    @Override
    public void interrupt(Job job) {
        int position = ((TimedJob) job).heapPosition;
        countWork(position);
        remove(position);
    }

    @Override
    public void runAt(double newSpeed) {
        if (newSpeed != speed) {
            givenThen = given();
            changedAt = tallies.now;
            speed = newSpeed;
            hasVaried = true;
        }
        calendar.set(slot, size() == 0 ? Double.POSITIVE_INFINITY : hasVaried ? dueAtVariedSpeed() : key(0));
    }

    private double dueAtVariedSpeed() {
        double due = speed > 0 ? changedAt + (key(0) - givenThen) / speed : Double.POSITIVE_INFINITY;
        return due > tallies.now ? due : tallies.now;
    }

    /** Takes out the job that is due. */
    TimedJob finishNext() {
        TimedJob job = job(0);
        remove(0);
        tallies.finished(job);
        return job;
    }

    /** Counts the work that is under way. */
    void flush() {
        for (int position = 0; position < size(); position++) {
            countWork(position);
        }
    }

    private void countWork(int position) {
        tallies.worked(job(position), Math.max(0, key(position) - given()));
    }
}

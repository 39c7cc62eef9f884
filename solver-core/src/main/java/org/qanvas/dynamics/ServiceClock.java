package org.qanvas.dynamics;

/** Keeps the times of a group of jobs that one node serves at one speed, and so decides which of them finishes next. */
public interface ServiceClock {
    /** A job gets a server, for the first time at its node or after an interruption. */
    void start(Job job);

    /** A job loses its server before it is finished. */
    void interrupt(Job job);

    /** Ends every change to the group, with the work that each of its jobs now gets done per unit of time. */
    void runAt(double speed);
}

package org.qanvas.dynamics;

/** Keeps the times, and so decides which job finishes or gives up next. It is told which of them can. */
public interface Clocks {
    Job newJob();

    /** The clock of one more group of jobs in service. */
    ServiceClock newServiceClock();

    /** A job that may lose patience begins to wait. */
    void startPatience(Job job);

    /** Such a job gets a server in time. */
    void stopPatience(Job job);
}

package org.qanvas.dynamics;

/** Keeps the times, and so decides which job finishes or gives up next. It is told which of them can. */
public interface Clocks {
    Job newJob();

    /** A job gets a server, for the first time at its node or after an interruption. */
    void startService(Job job);

    /** A job loses its server before it is finished. */
    void interruptService(Job job);

    /** A job that may lose patience begins to wait. */
    void startPatience(Job job);

    /** Such a job gets a server in time. */
    void stopPatience(Job job);

    /** The jobs that a node serves, or its {@link Node#speed speeds}, have changed. */
    void retime(Node node);
}

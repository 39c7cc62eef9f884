package org.qanvas.dynamics;

/** Is told what the jobs do, as they do it. It changes nothing. */
public interface Observer {
    /** Why a job is gone. */
    enum Fate {
        SERVED,
        DROPPED,
        ABANDONED
    }

    /** A job is in the network from now on. Tasks aren't told of. */
    void admitted(Job job);

    /** A job or a task is about to join those at its node. */
    void entering(Job job, Node node);

    /** A job or a task is about to leave its node. */
    void leaving(Job job, Node node);

    /** A job or a task passes a router, or a job passes its fork or its join. */
    void passed(Job job, Stop junction);

    /** A job that is finished at its node must stay there, or one that is at no node has found its target full. */
    void blocked(Job job);

    /** A job or a task finds no room at its target station, and is lost. */
    void droppedAtStation(Job job);

    /** The same at a region. */
    void droppedAtRegion(Job job, int region);

    /** A job or a task loses patience. */
    void abandoned(Job job);

    /** A job or a task begins to wait outside a region. */
    void heldOutside(Job job, int region);

    /** It ceases to. */
    void releasedFromOutside(int region);

    /** A region gets one more job, or one fewer. */
    void regionChanged(int region, int change);

    /** A job or a task is about to go to its target, which may be the way out. */
    default void moving(Job job) {}

    /** A closed job has come round. */
    void cycleEnded(Job job, int chain);

    /** An open job is gone, as a job of a chain. One that was never admitted has no response time. */
    void gone(Job job, int chain, Fate fate, boolean wasAdmitted);
}

package org.qanvas.simulation;

/** A job or a task as a playback shows it at a station, where it is at one of the copies. */
public record JobSight(long job, int chain, int copy, Activity activity) {
    /** What it is doing. */
    public enum Activity {
        SERVED,
        /** It waits for a server, or at a join for the other tasks. */
        WAITING,
        BLOCKED,
        /** It waits outside a region, to get to the station. */
        HELD_OUTSIDE
    }
}

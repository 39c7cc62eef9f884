package org.qanvas.simulation;

import java.util.List;

/**
 * Something that a job or a task does in a playback.
 *
 * @param job tells it from all others of the run
 * @param chain its chain, after any change
 * @param path the stations from the one that it is at to the one that it heads for, with the routers between them. The
 *     outside is {@link Move#OUTSIDE}
 */
public record Happening(Kind kind, long job, int chain, List<Integer> path) {
    /** How it ends. */
    public enum Kind {
        /** It goes along the whole path. */
        MOVED,
        /** The end of the path is full, so it stays at the start. It is MOVED once there is room. */
        BLOCKED,
        /** It goes along the path, and waits outside the region that the end is in. From there its path is that one station. */
        HELD_OUTSIDE,
        /** It goes along the path, finds no room, and is lost. */
        DROPPED,
        /** It loses patience at the one station of the path. */
        ABANDONED
    }
}

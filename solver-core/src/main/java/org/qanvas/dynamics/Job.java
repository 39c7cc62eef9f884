package org.qanvas.dynamics;

import org.jspecify.annotations.Nullable;

/** A job, or one of the tasks that a fork made of it. Whoever keeps the clocks extends it with its times. */
// A job gets its stop, its target and its neighbours before anything reads them, and is used again once it has left.
@SuppressWarnings("NullAway.Init")
public class Job {
    /** What a job is doing. */
    public enum Activity {
        SERVED,
        /** It waits for a server, or at a join for the other tasks. */
        WAITING,
        /** It is finished where it is, and the next station is full. */
        BLOCKED,
        /** It waits outside a region, to get to a station in it. */
        HELD_OUTSIDE
    }

    long id;
    /** Where it is, or was last. */
    Stop stop;

    Stop target;

    @Nullable
    Node node;

    @Nullable
    Node targetNode;
    /** Null unless it is a task. */
    @Nullable
    Family family;

    boolean isBlocked;
    boolean isWaiting;
    boolean hasWaitedOutside;
    /** Whether it has come from outside, and has found no place yet. */
    boolean isArriving;

    /** The cycles that end when it leaves its node, and the chain that they count for. */
    int cyclesEnding;

    int cycleChain;

    /** The regions in which it has a place, one bit for each. */
    long regions;
    /** The regions in which the job that it is a task of has a place. */
    long borrowedRegions;

    /** Its number in the order of arrival at its node. */
    long ticket;
    /** Its position in the one {@link JobBag} that it is in. */
    int slot;
    /** Its neighbours in the one {@link JobLine} that it is in. */
    Job ahead;

    Job behind;

    /** Tells it from all others that the same state has had. */
    public final long id() {
        return id;
    }

    /** Where it is, or was last. */
    public final Stop stop() {
        return stop;
    }

    /** Where it is going, once it is finished at its stop. */
    public final Stop target() {
        return target;
    }

    /** Whether it has left its stop already, to wait outside a region on the way to its target. */
    public final boolean hasWaitedOutside() {
        return hasWaitedOutside;
    }

    public final boolean isBlocked() {
        return isBlocked;
    }

    public final Activity activity() {
        if (node == null) {
            return Activity.HELD_OUTSIDE;
        }
        return isBlocked ? Activity.BLOCKED : isWaiting ? Activity.WAITING : Activity.SERVED;
    }
}

package org.qanvas.dynamics;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A job, or one of the tasks that a fork made of it. Whoever keeps the clocks extends it with its times. In a state that was
 * read from its code it can stand for a crowd of jobs that are just like it, so that a long queue costs no more than a short one.
 */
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

    /** What the keeper of the clocks must remember of it. Jobs with different marks never form a crowd. */
    public int mark;

    /** The other jobs of the crowd that it stands for. */
    int followers;

    JobSupply supply;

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

    /** The position of its node among all. It must be at one. */
    public final int nodeIndex() {
        return requireNonNull(node).index;
    }

    /** One job of the crowd that this stands for. It has its place at the servers if the crowd is there, but is in no line. */
    final Job splitOff() {
        followers--;
        Job job = supply.take(stop);
        job.mark = mark;
        job.target = target;
        job.node = node;
        job.targetNode = targetNode;
        job.isBlocked = isBlocked;
        job.isWaiting = isWaiting;
        job.cyclesEnding = cyclesEnding;
        job.cycleChain = cycleChain;
        job.regions = regions;
        job.ticket = ticket++;
        if (node != null && !isWaiting) {
            node.atServers.followers--;
            node.atServers.add(job);
        }
        return job;
    }

    /** This job if it stands for itself alone, and else one of its crowd. */
    final Job single() {
        return followers == 0 ? this : splitOff();
    }
}

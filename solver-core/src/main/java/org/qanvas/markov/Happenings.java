package org.qanvas.markov;

import org.jspecify.annotations.Nullable;
import org.qanvas.dynamics.Job;
import org.qanvas.dynamics.Node;
import org.qanvas.dynamics.Observer;
import org.qanvas.dynamics.Stop;
import org.qanvas.util.IntList;

/** Notes what one event does: which parts of the state it touches, and which totals it adds to. */
class Happenings implements Observer {
    /** The chain whose job caused the event, then the position of a {@link Tally} for each thing that happened. */
    final IntList counted = new IntList();

    /** The nodes whose jobs may have changed; some more than once. */
    final IntList touched = new IntList();

    boolean holdsAJob;

    /** The job that this event let in. If it is dropped in the same instant, it was turned away. */
    private @Nullable Job newcomer;

    /** A new play of an event begins. */
    void begin(int chain) {
        counted.clear();
        counted.add(chain);
        touched.clear();
        holdsAJob = false;
        newcomer = null;
    }

    /** A job gets a server. */
    void started(Job job) {}

    /** A job's response time ends, and counts for a chain. */
    void responded(Job job, int chain) {
        counted.add(Tally.RESPONSES.of(chain));
    }

    /** A job has left the network, with a response time or without. */
    void vanished(Job job) {}

    final void finished(Job job) {
        counted.add(Tally.SERVED.of(job.stop().index));
    }

    @Override
    public void admitted(Job job) {
        newcomer = job;
    }

    @Override
    public void entering(Job job, Node node) {
        touched.add(node.index);
        counted.add(Tally.ADMITTED.of(job.stop().index));
        if (node.isBusy()) {
            counted.add(Tally.FOUND_BUSY.of(job.stop().index));
        }
    }

    @Override
    public final void leaving(Job job, Node node) {
        touched.add(node.index);
    }

    @Override
    public final void passed(Job job, Stop junction) {
        counted.add(Tally.ADMITTED.of(junction.index));
        counted.add(Tally.SERVED.of(junction.index));
    }

    @Override
    public final void blocked(Job job) {
        holdsAJob = true;
    }

    @Override
    public final void droppedAtStation(Job job) {
        counted.add(Tally.DROPPED.of(job.target().index));
    }

    @Override
    public final void droppedAtRegion(Job job, int region) {
        counted.add(Tally.REGION_DROPPED.of(region));
    }

    @Override
    public void abandoned(Job job) {
        counted.add(Tally.ABANDONED.of(job.stop().index));
    }

    @Override
    public final void heldOutside(Job job, int region) {
        holdsAJob = true;
        counted.add(Tally.REGION_HELD.of(region));
    }

    @Override
    public final void releasedFromOutside(int region) {}

    @Override
    public final void regionChanged(int region, int change) {
        if (change > 0) {
            counted.add(Tally.REGION_ADMITTED.of(region));
        }
    }

    @Override
    public void cycleEnded(Job job, int chain) {
        counted.add(Tally.CHAIN_SERVED.of(chain));
        responded(job, chain);
    }

    @Override
    public final void gone(Job job, int chain, Fate fate, boolean wasAdmitted) {
        Tally tally = switch (fate) {
            case SERVED -> Tally.CHAIN_SERVED;
            case DROPPED -> Tally.CHAIN_DROPPED;
            case ABANDONED -> Tally.CHAIN_ABANDONED;
        };
        counted.add(tally.of(chain));
        if (wasAdmitted && !(fate == Fate.DROPPED && job.equals(newcomer))) {
            responded(job, chain);
        }
        vanished(job);
        job.mark = 0;
    }
}

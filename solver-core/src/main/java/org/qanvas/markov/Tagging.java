package org.qanvas.markov;

import java.util.List;
import org.qanvas.dynamics.Job;
import org.qanvas.dynamics.Node;
import org.qanvas.dynamics.Stop;
import org.qanvas.network.Network;

/** Follows one job through the events, from the beginning of a time that is measured to its end. */
abstract class Tagging extends Happenings {
    /** How far the measured time has come in the event that is being played. */
    enum Stage {
        /** No job has the tag, and any at which such a time begins may get it. */
        UNTAGGED,
        RUNNING,
        COUNTED,
        /** It has ended in a way that doesn't count. */
        UNCOUNTED
    }

    final Branches branches = new Branches();

    /** The stage in which each event begins. */
    Stage first = Stage.UNTAGGED;

    Stage stage = first;

    @Override
    final void begin(int chain) {
        super.begin(chain);
        stage = first;
    }

    /** The event is played both with this job tagged and without, since other jobs' times may begin in it too. */
    final void offer(Job job) {
        if (stage == Stage.UNTAGGED && branches.choose(2) == 0) {
            job.mark |= Marks.TAG;
            stage = Stage.RUNNING;
        }
    }

    final void end(Job job, boolean counts) {
        if (stage == Stage.RUNNING && Marks.isTagged(job.mark)) {
            stage = counts ? Stage.COUNTED : Stage.UNCOUNTED;
        }
    }

    /** Whether the time is sure to end by the end of the tagged job's service at a stop. */
    abstract boolean endsAt(Stop stop);

    /** The wait at a queue, from admission to the start of service. */
    static final class OfWait extends Tagging {
        private final List<Stop> visits;

        OfWait(List<Stop> visits) {
            this.visits = visits;
        }

        @Override
        public void entering(Job job, Node node) {
            super.entering(job, node);
            if (visits.contains(job.stop())) {
                offer(job);
            }
        }

        @Override
        void started(Job job) {
            end(job, true);
        }

        @Override
        public void abandoned(Job job) {
            end(job, false);
        }

        @Override
        boolean endsAt(Stop stop) {
            return true;
        }
    }

    /** The response of any job of a chain's family. It counts if the job is of that chain at its end. */
    static final class OfResponse extends Tagging {
        private final int chain;
        private final boolean isOpen;
        private final List<Integer> family;

        OfResponse(Network network, int chain) {
            this.chain = chain;
            isOpen = network.chains().get(chain).open();
            family = network.chains().get(chain).family().chains();
        }

        @Override
        public void admitted(Job job) {
            super.admitted(job);
            if (family.contains(job.stop().chain)) {
                offer(job);
            }
        }

        @Override
        public void entering(Job job, Node node) {
            super.entering(job, node);
            if (!isOpen && job.stop().isThinking()) {
                end(job, job.stop().chain == chain);
            }
        }

        @Override
        void responded(Job job, int asChain) {
            end(job, asChain == chain);
        }

        @Override
        public void cycleEnded(Job job, int asChain) {
            super.cycleEnded(job, asChain);
            if (family.contains(asChain)) {
                offer(job);
            }
        }

        /** A job that is turned away in the instant of its arrival has no response. */
        @Override
        void vanished(Job job) {
            end(job, false);
        }

        @Override
        boolean endsAt(Stop stop) {
            return (stop.endsCycle() && !stop.isThinking())
                    || stop.next().stream()
                            .allMatch(next -> next.kind == Stop.Kind.EXIT || (!isOpen && next.isThinking()));
        }
    }
}

package org.qanvas.markov;

import java.util.Arrays;
import org.qanvas.dynamics.Job;
import org.qanvas.dynamics.Node;
import org.qanvas.dynamics.NodeCode;

/** Lists what can happen in a state: each phase that can end and each job that can give up, in all the ways that chance can go. */
final class Events {
    /** A loop that chance has no part in is cut off after so many services that take no time. */
    private static final int MOST_INSTANTS = 1_000_000;

    /** Is given each transition, while the live state and its happenings still show it. */
    interface Outcomes {
        /** The array of the next state is used again. */
        void accept(int[] next, double rate, boolean isArrival);
    }

    private final LiveState live;
    private final StateLayout layout;
    private final Times times;
    private final Node[] withInstants;

    Events(LiveState live) {
        this.live = live;
        layout = live.layout;
        times = layout.times;
        withInstants = Arrays.stream(live.nodes)
                .filter(node -> times.hasInstants(node.station))
                .toArray(Node[]::new);
    }

    void ofSources(int[] state, Outcomes outcomes) {
        for (int source = 0; source < times.sources.length; source++) {
            ofSource(state, source, outcomes);
        }
    }

    void ofSource(int[] state, int source, Outcomes outcomes) {
        int[] memory = layout.parts.get(state[layout.memory]);
        int at = live.counters().size() + source;
        for (PhasedTime.Move move :
                times.arrivals(source).movesFrom(at < memory.length ? memory[at] : PhasedTime.FRESH)) {
            do {
                live.load(state);
                live.happenings.begin(times.sources[source]);
                live.clocks.moveSource(source, move.to());
                if (move.ends()) {
                    live.dynamics.arrive(times.sources[source]);
                }
            } while (report(state, move.rate(), true, outcomes));
        }
    }

    void ofJobs(int[] state, Outcomes outcomes) {
        for (int node = 0; node < layout.held; node++) {
            ofNode(state, node, outcomes);
        }
    }

    void ofNode(int[] state, int node, Outcomes outcomes) {
        int[] code = layout.parts.get(state[node]);
        for (int crowd = 0; crowd < NodeCode.crowds(code); crowd++) {
            int stop = NodeCode.stop(code, crowd);
            if (NodeCode.waits(code, crowd)) {
                abandon(state, node, crowd, NodeCode.size(code, crowd) * times.impatience(stop), outcomes);
            } else {
                for (PhasedTime.Move move : times.service(stop).movesFrom(Marks.phase(NodeCode.mark(code, crowd)))) {
                    serve(state, node, crowd, move, outcomes);
                }
            }
        }
    }

    private void abandon(int[] state, int node, int crowd, double rate, Outcomes outcomes) {
        if (rate == 0) {
            return;
        }
        do {
            live.dynamics.abandon(begin(state, node, crowd));
        } while (report(state, rate, false, outcomes));
    }

    private void serve(int[] state, int node, int crowd, PhasedTime.Move move, Outcomes outcomes) {
        int jobs = NodeCode.size(layout.parts.get(state[node]), crowd);
        double rate;
        do {
            Job job = begin(state, node, crowd);
            rate = jobs * live.clocks.speed(node, job.stop().chain) * move.rate();
            if (rate == 0) {
                return;
            }
            if (move.ends()) {
                live.finish(job, move.to());
            } else {
                job.mark = Marks.withPhase(job.mark, move.to());
            }
        } while (report(state, rate, false, outcomes));
    }

    private Job begin(int[] state, int node, int crowd) {
        Job job = live.loadSingling(state, node, crowd);
        live.happenings.begin(job.stop().chain);
        live.happenings.touched.add(node);
        return job;
    }

    /** Ends one play of an event, and returns whether chance could have gone another way. */
    private boolean report(int[] state, double rate, boolean isArrival, Outcomes outcomes) {
        for (int count = 0; finishAnInstant(); count++) {
            if (count > MOST_INSTANTS) {
                throw Branches.endless();
            }
        }
        int[] next = live.after(state);
        if (rate * live.branches.probability() > 0) {
            outcomes.accept(next, rate * live.branches.probability(), isArrival);
        }
        return live.branches.next();
    }

    /** Finishes one service that takes no time, if there is any. */
    boolean finishAnInstant() {
        for (Node node : withInstants) {
            Job job = NodeCode.anyServed(
                    node,
                    served -> times.service(served.stop().index).isInstant
                            && live.clocks.speed(node.index, served.stop().chain) > 0);
            if (job != null) {
                live.finish(job, PhasedTime.FRESH);
                return true;
            }
        }
        return false;
    }
}

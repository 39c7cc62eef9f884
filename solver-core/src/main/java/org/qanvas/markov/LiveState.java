package org.qanvas.markov;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.qanvas.dynamics.Counters;
import org.qanvas.dynamics.HeldCode;
import org.qanvas.dynamics.Job;
import org.qanvas.dynamics.NetworkState;
import org.qanvas.dynamics.Node;
import org.qanvas.dynamics.NodeCode;
import org.qanvas.util.IntList;

/** One state of the dynamics, which is set to a state of the chain, changed by an event, and written down again. Not thread-safe. */
final class LiveState {
    /** Stands for a part whose jobs are not those of any number. */
    private static final int STALE = -1;

    private static final int NO_NODE = -1;

    final StateLayout layout;
    final Branches branches;
    final Happenings happenings;
    final PhaseClocks clocks;
    final NetworkState dynamics;
    final Node[] nodes;

    private final NodeCode nodeCode;
    private final HeldCode heldCode;
    private final Counters counters;

    /** By position, the part that the dynamics hold. Only those that differ are read again. */
    private final int[] loaded;

    private final int[] next;
    private final IntList memory = new IntList();

    LiveState(StateLayout layout, Branches branches, Happenings happenings) {
        this.layout = layout;
        this.branches = branches;
        this.happenings = happenings;

        clocks = new PhaseClocks(layout.stops, layout.times, branches, happenings);
        dynamics = new NetworkState(layout.stops, clocks, branches, happenings);
        nodes = dynamics.nodes().all().toArray(Node[]::new);
        nodeCode = new NodeCode(dynamics, layout.times::hasPhases);
        heldCode = new HeldCode(dynamics);
        counters = new Counters(dynamics);

        loaded = new int[layout.length()];
        next = new int[layout.length()];
    }

    LiveState(StateLayout layout) {
        this(layout, new Branches(), new Happenings());
    }

    Counters counters() {
        return counters;
    }

    void load(int[] state) {
        load(state, NO_NODE, NodeCode.NO_CROWD);
    }

    /** Sets the state, and returns one job of a crowd at a node, which stands for itself alone. */
    Job loadSingling(int[] state, int node, int crowd) {
        loaded[node] = STALE;
        return requireNonNull(load(state, node, crowd));
    }

    private @Nullable Job load(int[] state, int singledNode, int crowd) {
        boolean startedServices = clocks.startsServices;
        clocks.startsServices = false;
        if (loaded[layout.held] != StateLayout.EMPTY) {
            heldCode.clear();
        }
        Job single = null;
        for (int node = 0; node < nodes.length; node++) {
            if (loaded[node] != state[node]) {
                Job job = nodeCode.read(
                        nodes[node], layout.parts.get(state[node]), node == singledNode ? crowd : NodeCode.NO_CROWD);
                single = job == null ? single : job;
                loaded[node] = state[node];
            }
        }
        loadHeld(state[layout.held]);
        loadMemory(layout.parts.get(state[layout.memory]));
        clocks.startsServices = startedServices;
        return single;
    }

    private void loadHeld(int part) {
        loaded[layout.held] = part;
        int[] code = layout.parts.get(part);
        heldCode.read(code);
        for (int crowd = 0; crowd < HeldCode.crowds(code); crowd++) {
            if (HeldCode.node(code, crowd) != HeldCode.NOWHERE) {
                loaded[HeldCode.node(code, crowd)] = STALE;
            }
        }
    }

    /** The code leaves out the zeros at its end, so that most networks have none. */
    private void loadMemory(int[] code) {
        for (int i = 0; i < counters.size(); i++) {
            counters.set(i, i < code.length ? code[i] : 0);
        }
        for (int i = 0, at = counters.size(); i < clocks.remembered.length; i++, at++) {
            clocks.remembered[i] = at < code.length ? code[at] : 0;
        }
    }

    /** The state after an event that began in another. The array is used again for the next. */
    int[] after(int[] before) {
        System.arraycopy(before, 0, next, 0, next.length);
        for (int i = 0; i < happenings.touched.size(); i++) {
            next[happenings.touched.get(i)] = STALE;
        }
        for (int i = 0; i < happenings.touched.size(); i++) {
            int node = happenings.touched.get(i);
            if (next[node] == STALE) {
                next[node] = layout.parts.numberOf(nodeCode.write(nodes[node]));
                loaded[node] = STALE;
            }
        }
        if (happenings.holdsAJob || before[layout.held] != StateLayout.EMPTY) {
            next[layout.held] = layout.parts.numberOf(heldCode.write());
            loaded[layout.held] = STALE;
        }
        next[layout.memory] = memory();
        layout.sortCopies(next);
        return next;
    }

    private int memory() {
        memory.clear();
        for (int i = 0; i < counters.size(); i++) {
            memory.add(counters.get(i));
        }
        for (int phase : clocks.remembered) {
            memory.add(phase);
        }
        while (memory.size() > 0 && memory.get(memory.size() - 1) == 0) {
            memory.truncate(memory.size() - 1);
        }
        return memory.size() == 0 ? StateLayout.EMPTY : layout.parts.numberOf(memory);
    }

    /** A job has had all its service, which ended by a move to a stored phase. */
    void finish(Job job, int nextPhase) {
        happenings.touched.add(job.nodeIndex());
        clocks.end(job, nextPhase);
        happenings.finished(job);
        dynamics.finish(job);
    }

    /** Throws the error that names the stations, if some jobs in a state wait for each other for ever. */
    void requireNoDeadlock(int[] state) {
        load(state);
        dynamics.deadlock().ifPresent(deadlock -> {
            throw deadlock;
        });
    }
}

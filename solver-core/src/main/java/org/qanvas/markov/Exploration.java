package org.qanvas.markov;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qanvas.ctmc.RateMatrix;
import org.qanvas.method.Run;
import org.qanvas.util.IntList;

/** Finds a chain's states breadth first, with their transitions. */
final class Exploration implements KnownMoves.Receiver {
    private static final int STATES_BETWEEN_CHECKS = 1024;

    final Numbering states;

    /** What the transitions count for; see {@link Happenings#counted}. */
    final Parts effects = new Parts();

    final IntList effectOf = new IntList();
    final RateMatrix.Builder matrix = new RateMatrix.Builder();

    /** By state, the rate of the arrivals that the cut leaves out, and that of the other moves. */
    final Map<Integer, Double> arrivalsBeyond = new LinkedHashMap<>();

    final Map<Integer, Double> movesBeyond = new LinkedHashMap<>();

    private final StateLayout layout;
    private final Cut cut;
    private final LiveState live;
    private final List<KnownMoves> ofSources;
    private final List<KnownMoves> ofNodes;

    /** The parts with held jobs that have been looked at for a deadlock. */
    private final BitSet checked = new BitSet();

    private int visited;

    Exploration(StateLayout layout, Cut cut) {
        this.layout = layout;
        this.cut = cut;
        states = new Rows(layout.length());
        live = new LiveState(layout);
        Events events = new Events(live);
        ofSources = IntStream.range(0, layout.times.sources.length)
                .mapToObj(source -> new KnownMoves(
                        layout,
                        List.of(layout.stops.source(layout.times.sources[source])),
                        (state, receiver) -> events.ofSource(state, source, numbered(receiver))))
                .toList();
        ofNodes = Arrays.stream(live.nodes)
                .map(node -> new KnownMoves(
                        layout,
                        layout.stops.at(node.station),
                        (state, receiver) -> events.ofNode(state, node.index, numbered(receiver))))
                .toList();
        checked.set(StateLayout.EMPTY);
    }

    private Events.Outcomes numbered(KnownMoves.Receiver receiver) {
        return (next, rate, isArrival) ->
                receiver.transition(next, effects.numberOf(live.happenings.counted), rate, isArrival);
    }

    /** Numbers the states at time 0, and returns their probabilities. */
    double[] start(Run run) {
        Map<IntBuffer, Double> start = Start.of(live, run);
        start.keySet().forEach(state -> numberOf(state.array()));
        return start.values().stream().mapToDouble(probability -> probability).toArray();
    }

    void visitAll(Size expected, Run run) {
        for (; visited < states.size(); visited++) {
            if (visited % STATES_BETWEEN_CHECKS == 0) {
                run.progress(Math.min(1, visited / Math.max(expected.states(), states.size())));
                new Size(visited, matrix.transitions(), layout.length()).requireRoomForMore(run.options());
            }
            int[] state = states.get(visited);
            for (KnownMoves moves : ofSources) {
                moves.forEach(state, this);
            }
            for (int node = 0; node < layout.held; node++) {
                if (state[node] != StateLayout.EMPTY) {
                    ofNodes.get(node).forEach(state, this);
                }
            }
            matrix.endState();
        }
    }

    @Override
    public void transition(int[] next, int effect, double rate, boolean isArrival) {
        if (cut.keeps(layout, next)) {
            matrix.add(numberOf(next), rate);
            effectOf.add(effect);
        } else {
            (isArrival ? arrivalsBeyond : movesBeyond).merge(visited, rate, Double::sum);
        }
    }

    private int numberOf(int[] state) {
        // A deadlock in one part would else hide behind the growth of the queues that feed it.
        if (!checked.get(state[layout.held])) {
            checked.set(state[layout.held]);
            live.requireNoDeadlock(state);
        }
        return states.numberOf(state);
    }
}

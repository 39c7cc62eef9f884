package org.qanvas.markov;

import java.nio.IntBuffer;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.ctmc.RateMatrix;
import org.qanvas.dynamics.HeldCode;
import org.qanvas.dynamics.Stops;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Network;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.IntList;
import org.qanvas.util.Numbers;

/**
 * The states that a network can reach from its start, within a cut, and the transitions between them. They are found breadth
 * first, by playing every event on the network's dynamics. Each transition costs about as much as the network has nodes,
 * however many jobs there are. Thread-safe.
 */
public final class StateSpace {
    private static final int STATES_BETWEEN_CHECKS = 1024;

    /** The start is laid out job by job. */
    private static final int MOST_CLOSED_JOBS = 2_000_000;

    final StateLayout layout;
    final Cut cut;

    private final Numbering states = new Numbering();

    /** What the transitions count for; see {@link Happenings#counted}. */
    private final Numbering effects = new Numbering();

    private final IntList effectOf = new IntList();
    private final double[] start;
    private final RateMatrix rates;

    /** By state, the rate of the arrivals that the cut leaves out, and that of the other moves. */
    private final Map<Integer, Double> arrivalsBeyond = new LinkedHashMap<>();

    private final Map<Integer, Double> movesBeyond = new LinkedHashMap<>();

    private StateSpace(Network network, Cut cut, Size expected, Run run) {
        this.cut = cut;
        layout = new StateLayout(network);
        LiveState live = new LiveState(layout);
        Map<IntBuffer, Double> first = Start.of(live, run);
        first.keySet().forEach(state -> states.numberOf(state.array()));
        start = first.values().stream().mapToDouble(probability -> probability).toArray();
        rates = transitions(live, expected, run);
    }

    /** Why no chain of a network can be listed, as a clause; absent if one can. */
    public static Optional<SolverRefusal> obstacle(Network network) {
        if (network.population() > MOST_CLOSED_JOBS) {
            return Optional.of(new SolverRefusal(
                    Cause.TOO_LARGE, "it takes at most " + Numbers.count(MOST_CLOSED_JOBS) + " closed jobs"));
        }
        return Unsupported.in(new Stops(network));
    }

    /**
     * Lists a network's chain.
     *
     * @throws SolverRefusal with a clause, if there is an {@link #obstacle} or the chain is past the run's limits
     * @throws ModelException if the network can deadlock
     */
    public static StateSpace explore(Network network, Cut cut, Run run) {
        obstacle(network).ifPresent(refusal -> {
            throw refusal;
        });
        Size expected = SizeEstimate.of(new Stops(network), cut);
        expected.refusal(run.options()).ifPresent(refusal -> {
            throw refusal;
        });
        return new StateSpace(network, cut, expected, run);
    }

    private RateMatrix transitions(LiveState live, Size expected, Run run) {
        RateMatrix.Builder matrix = new RateMatrix.Builder();
        Events events = new Events(live);
        BitSet checked = new BitSet();
        checked.set(StateLayout.EMPTY);
        for (int number = 0; number < states.size(); number++) {
            if (number % STATES_BETWEEN_CHECKS == 0) {
                run.progress(Math.min(1, number / Math.max(expected.states(), states.size())) / 2);
                Size soFar = new Size(number, matrix.transitions(), layout.length());
                soFar.requireRoomForMore(soFar.cost(), run.options());
            }
            int from = number;
            int[] state = states.get(number);
            // A deadlock in one part would else hide behind the growth of the queues that feed it.
            if (!checked.get(state[layout.held])) {
                checked.set(state[layout.held]);
                live.requireNoDeadlock(state);
            }
            Events.Outcomes outcomes = (next, rate, isArrival) -> {
                if (cut.keeps(layout, next)) {
                    matrix.add(states.numberOf(next), rate);
                    effectOf.add(effects.numberOf(live.happenings.counted));
                } else {
                    (isArrival ? arrivalsBeyond : movesBeyond).merge(from, rate, Double::sum);
                }
            };
            events.ofSources(state, outcomes);
            events.ofJobs(state, outcomes);
            matrix.endState();
        }
        return matrix.build();
    }

    public int size() {
        return states.size();
    }

    /** The transitions between the states that are kept. */
    public RateMatrix rates() {
        return rates;
    }

    /** The probabilities of the first states at time 0. The others have none. */
    public double[] start() {
        return start.clone();
    }

    /** The jobs that a coordinate counts in a state, over all copies of its station. */
    public int count(int state, Coordinate count) {
        return layout.count(states.get(state), count);
    }

    /** The open jobs that are at no station in a state, because they wait for a region or for room in one. */
    public int openJobsOutside(int state) {
        int[] held = layout.parts.get(states.get(state)[layout.held]);
        return IntStream.range(0, HeldCode.crowds(held))
                .filter(crowd -> HeldCode.node(held, crowd) == HeldCode.NOWHERE
                        && layout.network
                                .chains()
                                .get(layout.stop(HeldCode.stop(held, crowd)).chain)
                                .open())
                .map(crowd -> HeldCode.size(held, crowd))
                .sum();
    }

    /** The chain of the job or the source whose event a transition is. */
    public int chainOf(int transition) {
        return effects.get(effectOf.get(transition))[0];
    }

    /** The rate of a state's transitions that the cut leaves out. */
    public double rateBeyondCut(int state) {
        return arrivalsBeyond.getOrDefault(state, 0.0) + movesBeyond.getOrDefault(state, 0.0);
    }

    /** What a state holds beyond its counts, in a few words: the order in line, phases, blocked jobs and turns. It may be empty. */
    public String detail(int state) {
        return new StateWords(layout).of(states.get(state));
    }

    int[] state(int number) {
        return states.get(number);
    }

    Numbering effects() {
        return effects;
    }

    int effectOf(int transition) {
        return effectOf.get(transition);
    }

    /** The states that have a transition which the cut leaves out. */
    int[] edge() {
        return Stream.concat(arrivalsBeyond.keySet().stream(), movesBeyond.keySet().stream())
                .mapToInt(state -> state)
                .distinct()
                .toArray();
    }

    /**
     * The chain whose steady state stands for the network's. An arrival beyond the cut doesn't happen. Another move beyond it leads
     * back to the start, since a state that had no other would else keep the chain for ever.
     */
    RateMatrix closedAtTheCut() {
        if (movesBeyond.isEmpty()) {
            return rates;
        }
        RateMatrix.Builder matrix = new RateMatrix.Builder();
        for (int state = 0; state < size(); state++) {
            for (int at = rates.first(state); at < rates.first(state + 1); at++) {
                matrix.add(rates.target(at), rates.rate(at));
            }
            Double beyond = movesBeyond.get(state);
            if (beyond != null) {
                matrix.add(0, beyond);
            }
            matrix.endState();
        }
        return matrix.build();
    }
}

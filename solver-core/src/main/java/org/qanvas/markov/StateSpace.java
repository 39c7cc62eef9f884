package org.qanvas.markov;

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
import org.qanvas.util.Numbers;

/**
 * The states that a network can reach from its start, within a cut, and the transitions between them. They are found breadth
 * first, by playing every event on the network's dynamics. Each transition costs about as much as the network has nodes,
 * however many jobs there are. Thread-safe.
 */
public final class StateSpace {

    /** The start is laid out job by job. */
    private static final int MOST_CLOSED_JOBS = 2_000_000;

    final StateLayout layout;
    final Cut cut;

    private final Numbering states;
    private final Numbering effects;
    private final int[] effectOf;
    private final double[] start;
    private final RateMatrix rates;
    private final Map<Integer, Double> arrivalsBeyond;
    private final Map<Integer, Double> movesBeyond;

    private StateSpace(Network network, Cut cut, Size expected, Run run) {
        this.cut = cut;
        layout = new StateLayout(network);
        Exploration found = new Exploration(layout, cut);
        start = found.start(run);
        found.visitAll(expected, run);
        states = found.states;
        effects = found.effects;
        effectOf = found.effectOf.toArray();
        rates = found.matrix.build();
        arrivalsBeyond = found.arrivalsBeyond;
        movesBeyond = found.movesBeyond;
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
        return effects.get(effectOf[transition])[0];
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
        return effectOf[transition];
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

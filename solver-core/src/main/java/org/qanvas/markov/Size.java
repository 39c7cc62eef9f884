package org.qanvas.markov;

import java.util.Optional;
import org.qanvas.ctmc.SteadyState;
import org.qanvas.method.Cost;
import org.qanvas.model.Cause;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/** The size of a Markov chain, known or estimated, and what it costs to list and solve. */
record Size(double states, double transitions, double partsOfAState) {
    private static final double NANOS_PER_TRANSITION = 600;
    private static final double NANOS_PER_PART = 4;

    /** A state's entries in the numbering and in the vectors of results. */
    private static final double BYTES_PER_STATE = 50;

    /** A target, a rate and what it counts for. */
    private static final double BYTES_PER_TRANSITION = 16;

    /** The arrays of transitions have room to grow, and are copied at the end. */
    private static final double GROWTH = 2.5;

    /** The factor by which an estimate is often too high. */
    private static final double DOUBT = 2;

    Cost cost() {
        if (!Double.isFinite(transitions)) {
            return Cost.IMPOSSIBLE;
        }
        Cost listing = Cost.ofNanos(
                transitions * (NANOS_PER_TRANSITION + NANOS_PER_PART * partsOfAState),
                states * (BYTES_PER_STATE + Integer.BYTES * partsOfAState));
        Cost solving = SteadyState.cost(states, transitions);
        double listed = transitions * BYTES_PER_TRANSITION;
        return listing.plus(new Cost(solving.seconds(), Math.max(GROWTH * listed, listed + solving.bytes())));
    }

    Size times(double factor) {
        return new Size(factor * states, factor * transitions, partsOfAState);
    }

    /** The refusal of a chain that is estimated at this size. It gets the benefit of the doubt, since listing it will tell. */
    Optional<SolverRefusal> refusal(SolveOptions options) {
        return times(1 / DOUBT).cost().fits(options)
                ? Optional.empty()
                : Optional.of(refusal("about", cost(), options));
    }

    /** The refusal of a chain of this size; {@code howMany} is "about" or "more than". */
    private SolverRefusal refusal(String howMany, Cost cost, SolveOptions options) {
        String count = Double.isFinite(states) ? howMany + " " + Numbers.count(states) : "more than 1e308";
        return new SolverRefusal(Cause.TOO_LARGE, "it has " + count + " states to solve, and " + cost.excess(options));
    }

    /** Refuses a chain that is known to be larger than this, if that is past the limits. */
    void requireRoomForMore(SolveOptions options) {
        Cost cost = cost();
        if (!cost.fits(options)) {
            throw refusal("more than", cost, options);
        }
    }
}

package org.qanvas.markov;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.ctmc.RateMatrix;
import org.qanvas.ctmc.SteadyState;
import org.qanvas.method.Run;
import org.qanvas.method.StateVisitor;
import org.qanvas.model.Cause;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/** A network's chain within one cut, with its steady state. Thread-safe. */
final class SolvedChain {
    private static final int STATES_BETWEEN_CHECKS = 4096;

    final StateSpace space;
    final SteadyState steady;
    final double[] probabilities;
    final Totals totals;

    /**
     * The largest share of the probability, or of any total, that is taken to lie beyond the cut. It continues the share of the
     * edge as a geometric series, which falls by no less than the longest tail implies, in steps as long as the overshoot.
     */
    final double leftOut;

    SolvedChain(Network network, Cut cut, Run run) {
        space = StateSpace.explore(network, cut, run);
        steady = steadyState(space, run);
        probabilities = steady.probabilities();
        LiveState live = new LiveState(space.layout);
        Arrays.stream(steady.closedClasses()).forEach(state -> live.requireNoDeadlock(space.state(state)));
        totals = new Totals(space, probabilities, IntStream.range(0, space.size()), run);
        int[] edge = space.edge();
        double edgeShare = edge.length == 0
                ? 0
                : Math.max(
                        Arrays.stream(edge)
                                .mapToDouble(state -> probabilities[state])
                                .sum(),
                        new Totals(space, probabilities, Arrays.stream(edge), run).largestShareOf(totals));
        leftOut = Math.min(1, edgeShare * Math.max(1, cut.longestTail() / Settling.LEAST_DEPTH) * overshoot(edge));
    }

    private static SteadyState steadyState(StateSpace space, Run run) {
        try {
            return SteadyState.of(space.closedAtTheCut(), space.start(), run);
        } catch (SolverRefusal clause) {
            throw clause.cause().equals(Cause.TIMED_OUT)
                    ? clause
                    : new SolverRefusal(
                            clause.cause(),
                            clause.element(),
                            "it has " + Numbers.count(space.size()) + " states to solve, and " + clause.getMessage());
        }
    }

    /** The moves that are left out during one stay at the edge, and at least 1. A rare and very long service makes them many. */
    private double overshoot(int[] edge) {
        RateMatrix rates = space.rates();
        double beyond = 0;
        double back = 0;
        for (int state : edge) {
            beyond += probabilities[state] * space.rateBeyondCut(state);
            for (int at = rates.first(state); at < rates.first(state + 1); at++) {
                back += space.rateBeyondCut(rates.target(at)) == 0 ? probabilities[state] * rates.rate(at) : 0;
            }
        }
        return back > 0 ? Math.max(1, beyond / back) : 1;
    }

    /** The part of a measure's size that its values at the edge make up. */
    double sizeAtTheEdge(Measure measure, Run run) {
        int[] counts = new int[measure.coordinates().size()];
        return Arrays.stream(space.edge())
                .filter(state -> probabilities[state] > 0)
                .mapToDouble(state ->
                        probabilities[state] * Math.abs(measure.at(counts(state, measure.coordinates(), counts, run))))
                .sum();
    }

    /** The distribution of the jobs in one of the cut's queues. */
    double[] marginal(Cut.Queue queue) {
        double[] marginal = new double[queue.base() + queue.tail() + 1];
        for (int state = 0; state < probabilities.length; state++) {
            marginal[Math.min(marginal.length - 1, queue.jobs(space.layout, space.state(state)))] +=
                    probabilities[state];
        }
        return marginal;
    }

    /** Visits each state that has a probability, with its counts. */
    void forEach(List<Coordinate> coordinates, Run run, StateVisitor visitor) {
        int[] counts = new int[coordinates.size()];
        for (int state = 0; state < probabilities.length; state++) {
            if (probabilities[state] > 0) {
                visitor.visit(counts(state, coordinates, counts, run), probabilities[state]);
            }
        }
    }

    int[] counts(int state, List<Coordinate> coordinates, int[] into, Run run) {
        if (state % STATES_BETWEEN_CHECKS == 0) {
            run.check();
        }
        int[] parts = space.state(state);
        for (int i = 0; i < into.length; i++) {
            into[i] = space.layout.count(parts, coordinates.get(i));
        }
        return into;
    }
}

package org.qanvas.markov;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.ctmc.SteadyState;
import org.qanvas.method.Run;
import org.qanvas.method.StateVisitor;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Network;

/** A network's chain within one cut, with its steady state. Thread-safe. */
final class SolvedChain {
    private static final int STATES_BETWEEN_CHECKS = 4096;

    final StateSpace space;
    final SteadyState steady;
    final double[] probabilities;
    final Totals totals;

    /**
     * The largest share of the probability, or of any total, that is taken to lie beyond the cut. It continues the share of the
     * edge as a geometric series, which falls by no less than the longest tail implies.
     */
    final double leftOut;

    SolvedChain(Network network, Cut cut, Run run) {
        space = StateSpace.explore(network, cut, run);
        steady = SteadyState.of(space.closedAtTheCut(), space.start(), run);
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
        leftOut = Math.min(1, edgeShare * Math.max(1, cut.longestTail() / Settling.LEAST_DEPTH));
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
        for (int i = 0; i < into.length; i++) {
            into[i] = space.count(state, coordinates.get(i));
        }
        return into;
    }
}

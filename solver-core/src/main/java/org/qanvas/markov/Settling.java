package org.qanvas.markov;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qanvas.dynamics.Stop;
import org.qanvas.dynamics.Stops;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.network.Network;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/**
 * Moves the cut of a network's unbounded queues out until what it leaves out is negligible. Each round solves the chain, measures how
 * fast each queue's distribution falls, and takes the tails to where that makes it small enough. A depth is the natural logarithm of
 * the factor by which it has fallen.
 */
final class Settling {
    /** Smaller totals may be given as 0. */
    static final double LEAST_PROMISED = 1e-290;

    /** A hundredth of the promise, for the share of any total beyond the cut. */
    static final double MOST_LEFT_OUT = 1e-11;

    /** No cut that passes is shallower, even in the outer half of its tails, where they may fall more slowly. */
    static final double LEAST_DEPTH = 8;

    static final double USUAL_DEPTH = 32;

    /** One queue alone is cheap to follow until even states of probability 1e-16 have all their digits. */
    private static final double LEFT_OUT_OF_ONE_QUEUE = 1e-27;

    private static final double CHEAP_SECONDS = 0.2;

    /** Aims a little further than seems needed, which mostly saves a round. */
    private static final double SPARE_DEPTH = 4;

    private static final double LEAST_GROWTH = 1.15;
    private static final double MOST_GROWTH = 8;

    /** By how much a tail grows along which the distribution doesn't fall yet. */
    private static final double BLIND_GROWTH = 4;

    /** A queue with a fixed speed whose distribution hasn't begun to fall over so many jobs is overloaded, or all but. */
    private static final int LONGEST_RISE = 1_000;

    private Settling() {}

    /** The cut that a network is first solved with. */
    static Cut firstCut(Stops stops) {
        Cut usual = Cut.first(stops.network());
        if (usual.queues.size() != 1) {
            return usual;
        }
        Cut deep = Cut.guessed(stops.network(), depth(LEFT_OUT_OF_ONE_QUEUE, usual));
        return SizeEstimate.of(stops, deep).cost().seconds() < CHEAP_SECONDS ? deep : usual;
    }

    private static double depth(double leftOut, Cut cut) {
        return Math.log(Math.max(1, cut.longestTail() / LEAST_DEPTH) / leftOut) + SPARE_DEPTH;
    }

    static SolvedChain of(Network network, Run run) {
        SolvedChain chain = until(MOST_LEFT_OUT, new SolvedChain(network, firstCut(new Stops(network)), run), run);
        Size size = new Size(chain.space.size(), chain.space.rates().transitions(), chain.space.layout.length());
        return chain.space.cut.queues.size() == 1 && size.cost().seconds() < CHEAP_SECONDS
                ? until(LEFT_OUT_OF_ONE_QUEUE, chain, run)
                : chain;
    }

    /** The same network's chain, cut where no more than a share of any total is left out. */
    static SolvedChain until(double leftOut, SolvedChain first, Run run) {
        SolvedChain chain = first;
        while (chain.leftOut > leftOut) {
            chain = new SolvedChain(chain.space.layout.network, wider(chain, depth(leftOut, chain.space.cut)), run);
        }
        return chain;
    }

    private static Cut wider(SolvedChain chain, double depth) {
        Cut cut = chain.space.cut;
        Cut next = new Cut(cut.queues.stream()
                .map(queue -> queue.withTail(neededTail(chain, queue, depth)))
                .toList());
        boolean grows = IntStream.range(0, cut.queues.size())
                .anyMatch(i -> next.queues.get(i).tail()
                        >= LEAST_GROWTH * cut.queues.get(i).tail());
        // Queues that are long at the same time reach the edge together, each well short of its own tail.
        return grows
                ? next
                : next.widened(Math.max(LEAST_GROWTH, Math.min(2, depth / Math.max(1, -Math.log(chain.leftOut)))));
    }

    /** The fall is measured over the second quarter of the tail, which neither the base nor the edge bends much. */
    private static double neededTail(SolvedChain chain, Cut.Queue queue, double depth) {
        double[] marginal = chain.marginal(queue);
        int near = queue.base() + queue.tail() / 4;
        int far = queue.base() + queue.tail() / 2;
        double peak =
                Arrays.stream(marginal, queue.base(), marginal.length).max().orElseThrow();
        if (marginal[far] == 0) {
            return queue.tail();
        }
        double fall = Math.log(marginal[near] / marginal[far]) / (far - near);
        if (!(fall > 0)) {
            requireNotOverloaded(chain.space.layout.network, queue);
            return BLIND_GROWTH * queue.tail();
        }
        double needed = far - queue.base() + (depth - Math.log(peak / marginal[far])) / fall;
        return Math.max(queue.tail(), Math.min(needed, MOST_GROWTH * queue.tail()));
    }

    private static void requireNotOverloaded(Network network, Cut.Queue queue) {
        int station = queue.station();
        boolean drainsFaster = station != Stop.NO_STATION
                && (network.rates().get(station).isDelay()
                        || network.rules().chains().stream()
                                .anyMatch(chain -> chain.patience().containsKey(station)));
        if (queue.tail() >= LONGEST_RISE && !drainsFaster) {
            throw new SolverRefusal(
                    Cause.OVERLOAD,
                    station == Stop.NO_STATION ? Element.MODEL : Element.station(network.stationName(station)),
                    "it finds no end to the queue " + queue.place(network) + " within "
                            + Numbers.count(queue.base() + queue.tail()) + " jobs, so that is overloaded or all but");
        }
    }
}

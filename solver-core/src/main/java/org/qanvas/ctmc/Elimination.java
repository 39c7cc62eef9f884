package org.qanvas.ctmc;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.IntStream;
import org.qanvas.method.Run;

/**
 * Eliminates the states of a chain front by front, from the leaves of a {@link FrontTree} up. Whichever thread ends a block's last
 * child goes on with the block, and adds the children in a fixed order, so the threads change no digit.
 */
final class Elimination {
    private static final int TASKS = 16;
    private static final double SHORTEST_SHARED_SECONDS = 0.005;
    private static final double PROGRESS_STEP = 1e-3;
    private static final double[] TAKEN = {};

    private final Inflows chain;
    private final FrontTree tree;
    private final EliminationOrder order;
    private final Run run;
    private final double[] inflowRates;

    /** The square root of the scale of the rates, which itself may be too large for a double. */
    private final double rootOfScale;

    private final double[][] remainingRates;
    private final double[][] inflowsAndStays;
    private final AtomicIntegerArray childrenLeft;
    private final DoubleAdder done = new DoubleAdder();
    private volatile boolean lossy;

    private Elimination(Inflows chain, FrontTree tree, Run run) {
        this.chain = chain;
        this.tree = tree;
        this.run = run;
        order = tree.order;
        inflowRates = new double[chain.sources.length];
        chain.copyRates(inflowRates);
        double fastest = 0;
        for (int state = 0; state < chain.states(); state++) {
            fastest = Math.max(fastest, chain.leavingRate(state));
        }
        rootOfScale = Math.scalb(1.0, Math.floorDiv(Front.TOP_EXPONENT - 1 - Math.getExponent(fastest), 2));
        remainingRates = new double[order.blocks()][];
        inflowsAndStays = new double[order.blocks()][];
        int[] children = new int[order.blocks() + 1];
        for (int parent : tree.parents) {
            children[parent]++;
        }
        childrenLeft = new AtomicIntegerArray(children);
    }

    static EliminatedChain of(Inflows chain, FrontTree tree, Run run) {
        Elimination elimination = new Elimination(chain, tree, run);
        int blocks = tree.order.blocks();
        if (tree.cost().seconds() < SHORTEST_SHARED_SECONDS) {
            elimination.climbFromLeaves(0, blocks);
        } else {
            int each = blocks / TASKS + 1;
            IntStream.range(0, TASKS)
                    .parallel()
                    .forEach(task -> elimination.climbFromLeaves(task * each, Math.min(blocks, (task + 1) * each)));
        }
        return new EliminatedChain(tree, elimination.inflowsAndStays, elimination.lossy, run);
    }

    private void climbFromLeaves(int from, int to) {
        Front front = new Front();
        double untold = 0;
        for (int leaf = from; leaf < to; leaf++) {
            boolean ready = tree.firstChildren[leaf] == FrontTree.NONE;
            for (int block = leaf; ready; block = tree.parents[block]) {
                eliminate(block, front);
                untold += tree.share(block);
                if (untold > PROGRESS_STEP) {
                    done.add(untold);
                    untold = 0;
                    run.progress(Math.min(1, done.sum()));
                }
                ready = childrenLeft.decrementAndGet(tree.parents[block]) == 0 && tree.parents[block] < order.blocks();
            }
        }
        if (front.isLossy()) {
            lossy = true;
        }
    }

    private void eliminate(int block, Front front) {
        front.clear(tree.borders[block].length, order.pivots(block));
        for (int position = order.firsts[block]; position < order.firsts[block + 1]; position++) {
            addTransitions(block, position, front);
        }
        for (int child = tree.firstChildren[block]; child != FrontTree.NONE; child = tree.nextSiblings[child]) {
            front.addAll(remainingRates[child], placesOf(tree.borders[child], block));
            remainingRates[child] = TAKEN;
        }
        front.eliminate(run);
        remainingRates[block] = front.remainingRates();
        inflowsAndStays[block] = front.inflowsAndStays();
    }

    /** Adds the transitions between a pivot and the states after it. */
    private void addTransitions(int block, int position, Front front) {
        RateMatrix out = chain.outflows;
        int state = order.states[position];
        int pivot = placeOf(position, block);
        for (int t = out.firsts[state]; t < out.firsts[state + 1]; t++) {
            int target = order.positions[out.targets[t]];
            if (target > position) {
                front.add(pivot, placeOf(target, block), out.rates[t] * rootOfScale * rootOfScale);
            }
        }
        for (int t = chain.firsts[state]; t < chain.firsts[state + 1]; t++) {
            int source = order.positions[chain.sources[t]];
            if (source > position) {
                front.add(placeOf(source, block), pivot, inflowRates[t] * rootOfScale * rootOfScale);
            }
        }
    }

    private int[] placesOf(int[] positions, int block) {
        int[] border = tree.borders[block];
        int[] places = new int[positions.length];
        int place = 0;
        for (int i = 0; i < places.length; i++) {
            while (place < border.length && border[place] > positions[i]) {
                place++;
            }
            places[i] = place < border.length ? place : placeOf(positions[i], block);
        }
        return places;
    }

    /** Where a position is in a block's front, which holds its positions from the last down. */
    private int placeOf(int position, int block) {
        int[] border = tree.borders[block];
        int end = order.firsts[block + 1];
        if (position < end) {
            return border.length + end - 1 - position;
        }
        int low = 0;
        int high = border.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (border[middle] > position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}

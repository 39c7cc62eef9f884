package org.qanvas.ctmc;

import java.util.Arrays;
import java.util.Optional;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;

/**
 * Which states each block of an elimination touches, and so what the elimination costs. A block's border is the later states that
 * it is linked to, directly or through earlier ones. Its parent is the block of the first of them, and takes over their rates.
 */
final class FrontTree {
    static final int NONE = -1;

    private static final double NANOS_PER_PRODUCT = 0.2;
    private static final double NANOS_PER_CELL = 5;
    private static final double NANOS_PER_STATE = 300;
    private static final double BYTES_PER_STATE = 90;

    /** The largest front, with the rates that wait for it and another thread's front. */
    private static final double LARGEST_FRONTS_HELD = 3;

    private static final int BLOCKS_PER_CHECK = 256;

    final EliminationOrder order;

    /** By block, the positions of its border, from the last down. */
    final int[][] borders;

    final int[] parents;
    final int[] firstChildren;
    final int[] nextSiblings;

    private final Inflows chain;
    private double products;
    private double cells;
    private double keptNumbers;
    private double largestFront;

    private FrontTree(Inflows chain, EliminationOrder order) {
        this.chain = chain;
        this.order = order;
        borders = new int[order.blocks()][];
        parents = new int[order.blocks()];
        nextSiblings = new int[order.blocks()];
        firstChildren = new int[order.blocks() + 1];
        Arrays.fill(firstChildren, NONE);
    }

    /** The tree of an order, unless its elimination would take longer than so many seconds or not fit the heap. */
    static Optional<FrontTree> within(double seconds, Inflows chain, EliminationOrder order, Run run) {
        FrontTree tree = new FrontTree(chain, order);
        Border border = tree.new Border();
        for (int block = 0; block < order.blocks(); block++) {
            tree.add(block, border.of(block));
            if (block % BLOCKS_PER_CHECK == 0 || block == order.blocks() - 1) {
                run.check();
                Cost cost = tree.cost();
                if (cost.seconds() > seconds || !new Cost(0, cost.bytes()).fits(run.options())) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(tree);
    }

    /** Eliminating a chain whose widest level has so many states seldom takes less. */
    static double leastSeconds(double width) {
        return Cost.ofNanos(NANOS_PER_PRODUCT * width * width * width, 0).seconds();
    }

    Cost cost() {
        return Cost.ofNanos(
                NANOS_PER_PRODUCT * products + NANOS_PER_CELL * cells + NANOS_PER_STATE * chain.states(),
                Double.BYTES * (keptNumbers + LARGEST_FRONTS_HELD * largestFront + chain.sources.length)
                        + BYTES_PER_STATE * chain.states());
    }

    /** The share of all the work that one block takes. */
    double share(int block) {
        double size = borders[block].length + order.pivots(block);
        return (NANOS_PER_PRODUCT * productsOf(block) + NANOS_PER_CELL * size * size)
                / (NANOS_PER_PRODUCT * products + NANOS_PER_CELL * cells);
    }

    /** The rates into a block's pivots from the states after each, which are kept for the way back. */
    long inflowCount(int block) {
        long pivots = order.pivots(block);
        return pivots * borders[block].length + pivots * (pivots - 1) / 2;
    }

    private double productsOf(int block) {
        double border = borders[block].length;
        double size = border + order.pivots(block);
        return (size * size * size - border * border * border) / 3;
    }

    private void add(int block, int[] border) {
        borders[block] = border;
        int found = Arrays.binarySearch(order.firsts, border[border.length - 1]);
        int parent = found >= 0 ? found : -found - 2;
        parents[block] = parent;
        nextSiblings[block] = firstChildren[parent];
        firstChildren[parent] = block;
        double size = border.length + order.pivots(block);
        products += productsOf(block);
        cells += size * size;
        keptNumbers += (double) inflowCount(block);
        largestFront = Math.max(largestFront, size * size);
    }

    /** Collects the border of one block after another. */
    private final class Border {
        /** By position, the end of the last block whose border it was in. */
        private final int[] marks = new int[chain.states()];

        private final int[] found = new int[chain.states()];
        private int count;
        private int end;

        int[] of(int block) {
            count = 0;
            end = order.firsts[block + 1];
            for (int child = firstChildren[block]; child != NONE; child = nextSiblings[child]) {
                for (int position : borders[child]) {
                    include(position);
                }
            }
            for (int position = order.firsts[block]; position < end; position++) {
                includeNeighbours(order.states[position], chain.outflows.firsts, chain.outflows.targets);
                includeNeighbours(order.states[position], chain.firsts, chain.sources);
            }
            Arrays.sort(found, 0, count);
            int[] border = new int[count];
            for (int i = 0; i < count; i++) {
                border[i] = -found[i];
            }
            return border;
        }

        private void includeNeighbours(int state, int[] firsts, int[] neighbours) {
            for (int t = firsts[state]; t < firsts[state + 1]; t++) {
                include(order.positions[neighbours[t]]);
            }
        }

        private void include(int position) {
            if (position >= end && marks[position] != end) {
                marks[position] = end;
                // The sign makes the sort descend.
                found[count++] = -position;
            }
        }
    }
}

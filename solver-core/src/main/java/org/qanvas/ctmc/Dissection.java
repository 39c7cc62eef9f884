package org.qanvas.ctmc;

import java.util.stream.IntStream;
import org.qanvas.method.Run;

/**
 * An order of elimination by nested dissection: a narrow level near the middle separates the chain, and comes after the two
 * sides, which are ordered in the same way. Eliminating a plane grid of n states then takes n^1.5 steps and n·log n numbers.
 */
final class Dissection {
    /** A part of so few states is eliminated as if all were neighbours. */
    private static final int LARGEST_LEAF = 12;

    private static final double LARGEST_SIDE = 0.75;

    private static final int SMALLEST_SHARED = 20_000;

    private final LevelSets levels;
    private final boolean[] begins;

    private Dissection(Inflows chain, int last, Run run) {
        levels = new LevelSets(chain, last, run);
        begins = new boolean[chain.states()];
    }

    /** The order that ends with a given state. */
    static EliminationOrder of(Inflows chain, int last, Run run) {
        Dissection dissection = new Dissection(chain, last, run);
        dissection.begins[dissection.levels.ordinary] = true;
        dissection.orderPart(0, dissection.levels.ordinary);
        return new EliminationOrder(dissection.levels.order, dissection.begins);
    }

    private void orderPart(int from, int to) {
        if (to - from <= LARGEST_LEAF) {
            begins[from] |= from < to;
            return;
        }

        levels.sort(from, to);
        for (int begin = from, end; begin < to; begin = end) {
            end = levels.endOfComponent(begin, to);
            begins[begin] = true;
            if (end - begin > LARGEST_LEAF) {
                split(begin, end);
            }
        }
    }

    private void split(int from, int to) {
        levels.sortFromFarEnd(from, to);
        int level = bestLevel(from, to);
        if (level == from) {
            return;
        }
        int end = levels.endOfLevel(level, to);
        int middle = levels.gatherSeparator(level, end);
        levels.moveAside(middle, end, to);
        int separator = to - (end - middle);
        begins[separator] = true;
        if (to - from < SMALLEST_SHARED) {
            orderPart(from, middle);
            orderPart(middle, separator);
        } else {
            int[] bounds = {from, middle, separator};
            IntStream.range(0, 2).parallel().forEach(side -> orderPart(bounds[side], bounds[side + 1]));
        }
    }

    /** Where the level begins that is smallest for the sides that it leaves; {@code from} if there are only two levels. */
    private int bestLevel(int from, int to) {
        double largestSide = LARGEST_SIDE * (to - from);
        int best = from;
        double bestScore = Double.POSITIVE_INFINITY;
        for (int level = from + 1, end; level - from <= largestSide; level = end) {
            end = levels.endOfLevel(level, to);
            if (end == to) {
                break;
            }
            double score = to - end > largestSide
                    ? Double.POSITIVE_INFINITY
                    : (end - level) / ((double) (level - from) * (to - end));
            if (score <= bestScore) {
                best = level;
                bestScore = score;
            }
        }
        return best;
    }
}

package org.qanvas.productform.solver.contour;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Nodes on a product of circles, as boxes of indices. Index j on a circle with K steps is the angle 2πj/K.
 *
 * @param steps K for each chain; 1 for a chain whose z stays real
 * @param mirroredChain the chain of which only the upper half circle is listed, since the lower half is its conjugate;
 *     or {@link #NOT_MIRRORED}
 * @param leftOutBound a bound on the absolute error that omitted nodes and aliased terms cause in the sum for N − 1
 *     jobs
 */
record ContourGrid(int[] steps, int mirroredChain, List<Box> boxes, double leftOutBound) {
    static final int NOT_MIRRORED = -1;

    /** The indices from {@code low} to {@code high}, both included. */
    record Box(int[] low, int[] high) {
        double count() {
            double count = 1;
            for (int r = 0; r < low.length; r++) {
                count *= high[r] - low[r] + 1;
            }
            return count;
        }

        /** The highest index less the lowest, on each circle. */
        int[] extent() {
            int[] extent = new int[low.length];
            Arrays.setAll(extent, r -> high[r] - low[r]);
            return extent;
        }
    }

    /** All nodes of the periodic rule. */
    static ContourGrid whole(int[] steps) {
        int mirroredChain = IntStream.range(0, steps.length)
                .boxed()
                .max(Comparator.comparingInt(r -> steps[r]))
                .orElseThrow();
        int[] low = IntStream.range(0, steps.length)
                .map(r -> r == mirroredChain ? 0 : -(steps[r] - 1) / 2)
                .toArray();
        return new ContourGrid(
                steps,
                mirroredChain,
                List.of(new Box(low, Arrays.stream(steps).map(k -> k / 2).toArray())),
                0);
    }

    /** The steps that make the rule exact: the smallest chain stays real, and every other gets Nᵣ + 1 nodes. */
    static int[] exactSteps(int[] populations) {
        int smallest = IntStream.range(0, populations.length)
                .boxed()
                .min(Comparator.comparingInt(r -> populations[r]))
                .orElseThrow();
        return IntStream.range(0, populations.length)
                .map(r -> r == smallest ? 1 : populations[r] + 1)
                .toArray();
    }

    double count() {
        return boxes.stream().mapToDouble(Box::count).sum();
    }

    /** The weight of a node in the mean over the grid. It is doubled if the node also stands for its mirror image. */
    double weight(int[] node) {
        boolean countsOnce = mirroredChain == NOT_MIRRORED
                || node[mirroredChain] == 0
                || 2 * node[mirroredChain] == steps[mirroredChain];
        double weight = countsOnce ? 1 : 2;
        for (int k : steps) {
            weight /= k;
        }
        return weight;
    }
}

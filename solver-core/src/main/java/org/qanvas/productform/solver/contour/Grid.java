package org.qanvas.productform.solver.contour;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Nodes on a product of circles, as boxes of indices. Index j on a circle with K steps is the angle 2πj/K.
 *
 * @param steps K for each chain; 1 for a chain whose z stays real
 * @param mirrored the chain of which only the upper half circle is listed, since the lower half is its conjugate; or -1
 * @param leftOut a bound on what omitted nodes and aliased terms add to the mean of the constant for N − 1 jobs
 */
record Grid(int[] steps, int mirrored, List<Box> boxes, double leftOut) {

    /** The indices from {@code low} to {@code high}, both included. */
    record Box(int[] low, int[] high) {
        double count() {
            double count = 1;
            for (int r = 0; r < low.length; r++) {
                count *= high[r] - low[r] + 1;
            }
            return count;
        }

        int[] extent() {
            int[] extent = new int[low.length];
            Arrays.setAll(extent, r -> high[r] - low[r]);
            return extent;
        }
    }

    /** All nodes of the periodic rule. */
    static Grid whole(int[] steps) {
        int mirrored = IntStream.range(0, steps.length)
                .boxed()
                .max(Comparator.comparingInt(r -> steps[r]))
                .orElseThrow();
        int[] low = IntStream.range(0, steps.length)
                .map(r -> r == mirrored ? 0 : -(steps[r] - 1) / 2)
                .toArray();
        return new Grid(
                steps,
                mirrored,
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

    /** The share of the mean that one node has. */
    double weight(int[] node) {
        double weight = mirrored < 0 || node[mirrored] == 0 || 2 * node[mirrored] == steps[mirrored] ? 1 : 2;
        for (int k : steps) {
            weight /= k;
        }
        return weight;
    }
}

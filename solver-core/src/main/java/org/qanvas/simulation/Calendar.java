package org.qanvas.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The time at which each of a fixed number of slots is next due, in a tournament tree. A change costs log n steps with no
 * branch that could be mispredicted: the bits of times that aren't negative are ordered as the times are, and the lowest few
 * give way to the slot's number. So of two times that differ in those bits alone, the lower slot comes first.
 */
final class Calendar {
    private final int leaves;
    private final double[] due;
    private final long[] tree;
    private int firstSlot;

    Calendar(int slots) {
        leaves = Integer.highestOneBit(2 * Math.max(2, slots) - 1);
        due = new double[leaves];
        tree = new long[2 * leaves];
        Arrays.fill(tree, Long.MAX_VALUE);
        IntStream.range(0, leaves).forEach(slot -> set(slot, Double.POSITIVE_INFINITY));
    }

    int firstSlot() {
        return firstSlot;
    }

    double due(int slot) {
        return due[slot];
    }

    /** The least difference that it tells apart near a time. */
    double resolution(double time) {
        return Math.ulp(time) * leaves;
    }

    void set(int slot, double time) {
        due[slot] = time;
        long least = (Double.doubleToRawLongBits(time) & -leaves) | slot;
        int node = leaves + slot;
        do {
            tree[node] = least;
            long excess = tree[node ^ 1] - least;
            least += excess & (excess >> (Long.SIZE - 1));
            node >>= 1;
        } while (node > 1);
        firstSlot = (int) least & (leaves - 1);
    }
}

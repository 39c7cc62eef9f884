package org.qanvas.numeric;

import java.util.function.Consumer;
import org.apache.commons.numbers.gamma.LogGamma;

/** Counts and lists the ways to place identical items, such as jobs, in distinct places. */
public final class Combinatorics {
    private Combinatorics() {}

    /** The number of placements, C(items + places − 1, places − 1); infinite past the range of a double. */
    public static double placements(double items, int places) {
        if (places == 0) {
            return items == 0 ? 1 : 0;
        }
        double count = 1;
        for (int i = 1; i < places && Double.isFinite(count); i++) {
            count = count * (items + i) / i;
        }
        return Math.rint(count);
    }

    /** The natural logarithm of n!. */
    public static double logFactorial(int n) {
        return LogGamma.value(n + 1.0);
    }

    /** Visits every way to place the items in {@code places} ≥ 1 places. The array is reused between calls. */
    public static void forEachPlacement(int items, int places, Consumer<int[]> visitor) {
        int[] counts = new int[places];
        counts[0] = items;
        do {
            visitor.accept(counts);
        } while (nextPlacement(counts));
    }

    /**
     * Steps to the next placement of the same total. One item of the first occupied place moves up a place, and the
     * rest of them go back to place 0. After the last placement it returns false, and leaves all items in place 0.
     */
    public static boolean nextPlacement(int[] counts) {
        int first = 0;
        while (first < counts.length - 1 && counts[first] == 0) {
            first++;
        }
        int moved = counts[first];
        counts[first] = 0;
        boolean more = first < counts.length - 1;
        counts[0] = more ? moved - 1 : moved;
        if (more) {
            counts[first + 1]++;
        }
        return more;
    }
}

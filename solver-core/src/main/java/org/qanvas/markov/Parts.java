package org.qanvas.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbered sequences of any length, which are read far more often than they are added. */
final class Parts extends Numbering {
    private final List<int[]> arrays = new ArrayList<>();

    /** The sequence itself, which nobody may change. */
    @Override
    int[] get(int number) {
        return arrays.get(number);
    }

    @Override
    void keep(int[] sequence, int length) {
        arrays.add(Arrays.copyOf(sequence, length));
    }

    @Override
    boolean holds(int number, int[] sequence, int length) {
        return get(number).length == length && equal(get(number), 0, sequence, length);
    }

    /** A copy that can grow by itself. */
    Parts copy() {
        Parts copy = new Parts();
        arrays.forEach(copy::numberOf);
        return copy;
    }
}

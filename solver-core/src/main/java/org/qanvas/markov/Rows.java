package org.qanvas.markov;

import java.util.Arrays;
import org.qanvas.util.IntList;

/** Numbered sequences of one length. All lie in one array, since a million small ones would keep the garbage collector busy. */
final class Rows extends Numbering {
    private final int width;
    private final IntList values = new IntList();

    Rows(int width) {
        this.width = width;
    }

    @Override
    int[] get(int number) {
        return Arrays.copyOfRange(values.backing(), number * width, (number + 1) * width);
    }

    @Override
    void keep(int[] sequence, int length) {
        for (int i = 0; i < width; i++) {
            values.add(sequence[i]);
        }
    }

    @Override
    boolean holds(int number, int[] sequence, int length) {
        return equal(values.backing(), number * width, sequence, width);
    }
}

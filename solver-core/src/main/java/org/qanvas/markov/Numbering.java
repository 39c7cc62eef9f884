package org.qanvas.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qanvas.util.IntList;

/** Gives each sequence of ints a number, from 0 on in the order in which they are met. Not thread-safe while it grows. */
final class Numbering {
    private static final int FIRST_SLOTS = 64;

    /** An odd number whose bits look random: 2⁶⁴ over the golden ratio. */
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final List<int[]> sequences;

    /** Open addressing. A slot holds a hash in its high half, and one more than the number in its low half; 0 if it is free. */
    private long[] slots;

    Numbering() {
        sequences = new ArrayList<>();
        slots = new long[FIRST_SLOTS];
    }

    /** A copy that can grow by itself. */
    Numbering(Numbering original) {
        sequences = new ArrayList<>(original.sequences);
        slots = original.slots.clone();
    }

    int size() {
        return sequences.size();
    }

    /** The sequence itself, which nobody may change. */
    int[] get(int number) {
        return sequences.get(number);
    }

    int numberOf(IntList sequence) {
        return numberOf(sequence.backing(), sequence.size());
    }

    int numberOf(int[] sequence) {
        return numberOf(sequence, sequence.length);
    }

    private int numberOf(int[] values, int length) {
        int hash = hash(values, length);
        int slot = hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int number = (int) slots[slot] - 1;
            if ((int) (slots[slot] >>> Integer.SIZE) == hash && equal(sequences.get(number), values, length)) {
                return number;
            }
        }
        sequences.add(Arrays.copyOf(values, length));
        slots[slot] = (long) hash << Integer.SIZE | sequences.size();
        if (2 * sequences.size() > slots.length) {
            grow();
        }
        return sequences.size() - 1;
    }

    /** The sequences are too short for the library's vectorized comparison to pay. */
    private static boolean equal(int[] known, int[] values, int length) {
        int same = 0;
        while (same < length && same < known.length && known[same] == values[same]) {
            same++;
        }
        return same == length && same == known.length;
    }

    private static int hash(int[] values, int length) {
        long hash = length;
        for (int i = 0; i < length; i++) {
            hash = (hash + values[i]) * MIXER;
            hash ^= hash >>> Integer.SIZE;
        }
        return (int) hash;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >>> Integer.SIZE) & (slots.length - 1);
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }
}

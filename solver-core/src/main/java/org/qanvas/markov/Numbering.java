package org.qanvas.markov;

import org.qanvas.util.IntList;

/** Gives each sequence of ints a number, from 0 on in the order in which they are met. Not thread-safe while it grows. */
abstract class Numbering {
    static final int UNKNOWN = -1;

    private static final int FIRST_SLOTS = 64;

    /** An odd number whose bits look random: 2⁶⁴ over the golden ratio. */
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private int size;

    /** Open addressing. A slot holds a hash in its high half, and one more than the number in its low half; 0 if it is free. */
    private long[] slots = new long[FIRST_SLOTS];

    final int size() {
        return size;
    }

    abstract int[] get(int number);

    /** Keeps the beginning of an array as the sequence with the next number. */
    abstract void keep(int[] sequence, int length);

    /** Whether the beginning of an array is the sequence with a number. */
    abstract boolean holds(int number, int[] sequence, int length);

    final int numberOf(IntList sequence) {
        return numberOf(sequence.backing(), sequence.size());
    }

    final int numberOf(int[] sequence) {
        return numberOf(sequence, sequence.length);
    }

    /** The number of a sequence that has one, else {@link #UNKNOWN}. */
    final int find(IntList sequence) {
        return (int) slots[slotOf(sequence.backing(), sequence.size(), hash(sequence.backing(), sequence.size()))] - 1;
    }

    private int numberOf(int[] sequence, int length) {
        int hash = hash(sequence, length);
        int slot = slotOf(sequence, length, hash);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        keep(sequence, length);
        slots[slot] = (long) hash << Integer.SIZE | ++size;
        if (2 * size > slots.length) {
            grow();
        }
        return size - 1;
    }

    /** The slot that holds a sequence, or else the free one that would. */
    private int slotOf(int[] sequence, int length, int hash) {
        int slot = hash & (slots.length - 1);
        while (slots[slot] != 0
                && !((int) (slots[slot] >>> Integer.SIZE) == hash && holds((int) slots[slot] - 1, sequence, length))) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    /** The sequences are too short for the library's vectorized comparison to pay. */
    static boolean equal(int[] kept, int begin, int[] sequence, int length) {
        int same = 0;
        while (same < length && kept[begin + same] == sequence[same]) {
            same++;
        }
        return same == length;
    }

    private static int hash(int[] sequence, int length) {
        long hash = length;
        for (int i = 0; i < length; i++) {
            hash = (hash + sequence[i]) * MIXER;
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

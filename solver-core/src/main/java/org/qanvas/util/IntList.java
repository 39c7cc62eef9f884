package org.qanvas.util;

import java.util.Arrays;

/** A list of ints that grows, for loops that can't afford to box them. */
public final class IntList {
    private static final int FIRST_LENGTH = 16;

    private int[] values = new int[FIRST_LENGTH];
    private int size;

    public int size() {
        return size;
    }

    public int get(int position) {
        return values[position];
    }

    public void set(int position, int value) {
        values[position] = value;
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
    }

    /** Keeps only so many of the first values. */
    public void truncate(int kept) {
        size = kept;
    }

    public void clear() {
        size = 0;
    }

    /** The array behind the list, which is longer than it and holds only until the next addition. */
    public int[] backing() {
        return values;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}

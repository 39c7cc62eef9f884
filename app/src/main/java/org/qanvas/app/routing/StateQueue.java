package org.qanvas.app.routing;

import java.util.Arrays;

/** A binary heap of states by priority. It packs both into a long, since boxing them would take most of a search's time. */
final class StateQueue {
    private static final int FIRST_CAPACITY = 256;

    private long[] heap = new long[FIRST_CAPACITY];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    /** The priority must not be negative: only then do its bits rise with its value. */
    void add(int state, float priority) {
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, 2 * size);
        }
        long entry = (long) Float.floatToIntBits(priority) << Integer.SIZE | state;
        int at = size++;
        while (at > 0 && heap[(at - 1) / 2] > entry) {
            heap[at] = heap[(at - 1) / 2];
            at = (at - 1) / 2;
        }
        heap[at] = entry;
    }

    float lowestPriority() {
        return Float.intBitsToFloat((int) (heap[0] >> Integer.SIZE));
    }

    int remove() {
        int state = (int) heap[0];
        long last = heap[--size];
        int at = 0;
        while (2 * at + 1 < size) {
            int child = 2 * at + 1;
            if (child + 1 < size && heap[child + 1] < heap[child]) {
                child++;
            }
            if (heap[child] >= last) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = last;
        return state;
    }
}

package org.qanvas.simulation;

import java.util.Arrays;

/** A binary heap of jobs by a time, from which any can be taken out. Each step costs log n. */
class JobHeap {
    private TimedJob[] jobs = new TimedJob[1];
    private double[] keys = new double[1];
    private int size;

    int size() {
        return size;
    }

    /** The job at a position; the one with the least key is at 0. */
    TimedJob job(int position) {
        return jobs[position];
    }

    double key(int position) {
        return keys[position];
    }

    void add(TimedJob job, double key) {
        if (size == jobs.length) {
            jobs = Arrays.copyOf(jobs, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
        }
        rise(size++, job, key);
    }

    /** Moves the gap down to a leaf and lets the last job rise from there, which takes half the comparisons. */
    void remove(int position) {
        int last = --size;
        if (position == last) {
            return;
        }
        int gap = position;
        for (int child = 2 * gap + 1; child < last; child = 2 * gap + 1) {
            child += keys[child + 1] < keys[child] && child + 1 < last ? 1 : 0;
            put(gap, jobs[child], keys[child]);
            gap = child;
        }
        rise(gap, jobs[last], keys[last]);
    }

    private void rise(int from, TimedJob job, double key) {
        int position = from;
        while (position > 0 && key < keys[(position - 1) / 2]) {
            int parent = (position - 1) / 2;
            put(position, jobs[parent], keys[parent]);
            position = parent;
        }
        put(position, job, key);
    }

    private void put(int position, TimedJob job, double key) {
        jobs[position] = job;
        keys[position] = key;
        job.heapPosition = position;
    }
}

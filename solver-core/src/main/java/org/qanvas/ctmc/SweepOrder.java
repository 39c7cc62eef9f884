package org.qanvas.ctmc;

/**
 * The order of a Gauss-Seidel sweep: the states before a gap and those after it, at once since no transition joins them, and then
 * the gap. States numbered breadth first have only near neighbours, so the gap is narrow.
 */
record SweepOrder(int gapFrom, int gapTo) {
    /** The order for a chain, from each state's neighbours in either one direction. */
    static SweepOrder of(int[] firsts, int[] neighbours) {
        int size = firsts.length - 1;
        if (firsts[size] < 2 * Halves.SHORTEST) {
            return new SweepOrder(size, size);
        }
        int[] farthest = new int[size];
        for (int state = 0; state < size; state++) {
            for (int t = firsts[state]; t < firsts[state + 1]; t++) {
                int lower = Math.min(state, neighbours[t]);
                farthest[lower] = Math.max(farthest[lower], Math.max(state, neighbours[t]));
            }
        }
        int from = 0;
        int to = 0;
        while (from < size - to) {
            to = Math.max(to, Math.max(from, farthest[from]) + 1);
            from++;
        }
        return new SweepOrder(from, to);
    }

    /** Runs a loop over all of so many states. */
    void run(int size, Halves.Loop loop) {
        Halves.run(0, gapFrom, gapTo, size, loop);
        loop.over(gapFrom, gapTo);
    }

    boolean precedes(int state, int other) {
        return isInGap(state) == isInGap(other) ? state < other : isInGap(other);
    }

    private boolean isInGap(int state) {
        return state >= gapFrom && state < gapTo;
    }
}

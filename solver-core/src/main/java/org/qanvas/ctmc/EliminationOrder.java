package org.qanvas.ctmc;

/** The states in the order of their elimination, in blocks that go together. The last state stays, and is in no block. */
final class EliminationOrder {
    final int[] states;

    /** By state, its place in the order. */
    final int[] positions;

    /** By block, its first position; one more entry holds the last state's. */
    final int[] firsts;

    /** Takes the states in order, and for each position whether a block begins there. */
    EliminationOrder(int[] states, boolean[] begins) {
        this.states = states;
        positions = new int[states.length];
        int last = states.length - 1;
        int blocks = 0;
        for (int position = 0; position <= last; position++) {
            positions[states[position]] = position;
            blocks += position < last && begins[position] ? 1 : 0;
        }
        firsts = new int[blocks + 1];
        firsts[blocks] = last;
        for (int position = last - 1; position >= 0; position--) {
            if (begins[position]) {
                firsts[--blocks] = position;
            }
        }
    }

    int blocks() {
        return firsts.length - 1;
    }

    int pivots(int block) {
        return firsts[block + 1] - firsts[block];
    }
}

package org.qanvas.markov;

/** What a job's mark holds: its stored phase, and whether it is the one job that is being followed. */
final class Marks {
    static final int TAG = 1;

    private Marks() {}

    static int phase(int mark) {
        return mark >> 1;
    }

    static int withPhase(int mark, int phase) {
        return phase << 1 | (mark & TAG);
    }

    static boolean isTagged(int mark) {
        return (mark & TAG) != 0;
    }
}

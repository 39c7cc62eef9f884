package org.qanvas.ctmc;

/** Tells when an iteration has stalled: when some measure of its error has not fallen by half for a number of rounds. */
final class Headway {
    private final int patience;
    private double best = Double.POSITIVE_INFINITY;
    private int idleRounds;

    Headway(int patience) {
        this.patience = patience;
    }

    /** Takes the error after one more round. */
    boolean continuesAt(double error) {
        if (error < best / 2) {
            best = error;
            idleRounds = 0;
        }
        return Double.isFinite(error) && idleRounds++ < patience;
    }
}

package org.qanvas.app.solving;

import java.util.function.DoubleSupplier;

/**
 * Decides which of a simulation's estimates are shown. An interval shrinks with the root of the time, so the first
 * estimates follow each other fast, and the later ones slowly enough to be read.
 */
final class EstimatePace {
    /** The next estimate is due when the run is older by this share. */
    private static final double GROWTH = 0.5;

    private static final double LONGEST_GAP_SECONDS = 0.7;

    private final DoubleSupplier stopwatch;
    private double dueAt;

    /** The stopwatch counts the seconds since the run began. */
    EstimatePace(DoubleSupplier stopwatch) {
        this.stopwatch = stopwatch;
    }

    /** Whether to show the estimate that has just come. The first always is. */
    synchronized boolean admits() {
        double now = stopwatch.getAsDouble();
        boolean due = now >= dueAt;
        if (due) {
            dueAt = now + Math.min(LONGEST_GAP_SECONDS, GROWTH * now);
        }
        return due;
    }
}

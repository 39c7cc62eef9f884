package org.qanvas.app.playback;

import org.qanvas.util.Numbers;

/**
 * How fast a run is played.
 *
 * @param notch the position on the slider, from 0 to {@link #LAST_NOTCH}
 */
record Speed(int notch) {
    private static final double[] FACTORS = {0.25, 0.5, 1, 2, 4, 8, 16, 50, 200, 1000, 5000, 20_000, 100_000};
    static final int LAST_NOTCH = FACTORS.length - 1;
    static final Speed USUAL = new Speed(2);

    /** Above this factor the eye can't follow single jobs. */
    private static final double FASTEST_WITH_MOVES = 16;

    /** A move takes no time in the model. These are the seconds for which it is shown. */
    private static final double USUAL_MOVE_SECONDS = 0.6;

    private static final double LEAST_MOVE_SECONDS = 0.16;

    /** How many times faster than the usual speed it is. */
    double factor() {
        return FACTORS[notch];
    }

    boolean showsMoves() {
        return factor() <= FASTEST_WITH_MOVES;
    }

    double moveSeconds() {
        return Math.max(LEAST_MOVE_SECONDS, USUAL_MOVE_SECONDS / Math.sqrt(factor()));
    }

    String label() {
        return "× " + Numbers.grouped(factor(), Numbers.BRIEF_DIGITS);
    }
}

package org.qanvas.simulation;

import org.jspecify.annotations.Nullable;

/** What has been counted of one chain's jobs as wholes. */
final class ChainTally {
    /** The cycles, or the admitted jobs that have left in any way. */
    long responses;

    double responseTime;
    /** The cycles, or the jobs that have left served. */
    long served;

    long dropped;
    long abandoned;
    /** Null unless percentiles are wanted. */
    final @Nullable TimeHistogram histogram;

    ChainTally(boolean keepsTimes) {
        histogram = keepsTimes ? new TimeHistogram() : null;
    }

    void respond(double time) {
        responses++;
        responseTime += time;
        if (histogram != null) {
            histogram.add(time);
        }
    }

    void clear() {
        responses = 0;
        responseTime = 0;
        served = 0;
        dropped = 0;
        abandoned = 0;
        if (histogram != null) {
            histogram.clear();
        }
    }
}

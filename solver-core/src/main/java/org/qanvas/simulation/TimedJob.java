package org.qanvas.simulation;

import org.qanvas.dynamics.Job;

/** A job with its times. Work is measured as the time that it takes at speed 1. */
final class TimedJob extends Job {
    /** When its response time began, put forward by the time that it has spent thinking since. */
    double began;
    /** The tally of its present visit, which it gets as it enters a node. */
    @SuppressWarnings("NullAway.Init")
    VisitTally visit;
    /** When it came to its node. */
    double entered;
    /** The work of its present visit; negative until that is drawn. */
    double demand;
    /** The part of that work which hasn't been counted as done. */
    double workLeft;
    /** Its position in the one {@link JobHeap} that it is in. */
    int heapPosition;
}

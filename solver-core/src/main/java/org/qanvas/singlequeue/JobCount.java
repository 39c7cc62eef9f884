package org.qanvas.singlequeue;

import org.qanvas.method.Run;

/** The distribution of the number N of jobs at a queue, at a random time. Thread-safe. */
interface JobCount {
    /** A bound on ln P(N > jobs), which never rises, and is quick to find. */
    double logTail(int jobs);

    /** The time that {@link #head} takes. */
    double nanos(int length);

    /** P(N = n) for each n below a length, and after them P(N ≥ length). Each keeps its digits, however small. */
    double[] head(int length, Run run);
}

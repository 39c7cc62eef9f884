package org.qanvas.method;

/** The distribution of a waiting or response time, to within 1e-6 relatively. Thread-safe. */
public interface TimeLaw {
    /** The probability of a time up to the given one. It stays below 1 if some jobs never get what they wait for. */
    double atMost(double time, Run run);

    /** The least time that a share of the jobs, above 0 and below 1, doesn't exceed. Only a law that reaches 1 is asked. */
    double quantile(double share, Run run);
}

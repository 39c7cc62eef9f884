package org.qanvas.method;

/** What a method offers beyond the means. */
public enum Capability {
    /** {@code auto} may choose it. One that only repeats another at a higher cost doesn't offer this. */
    AUTOMATIC,
    /** It tells its working to the run's trace. */
    STEPS,
    /** Its result has {@link States}, and so distributions, measures and availability. */
    STATES,
    /** It gives waiting times, percentiles of response times and service levels. */
    WAITING,
    /** A comparison holds the other methods to it, wherever it can run. */
    REFERENCE
}

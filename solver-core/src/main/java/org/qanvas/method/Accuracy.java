package org.qanvas.method;

/** How close a method's results come to the truth, from the closest to the roughest. */
public enum Accuracy {
    /** Exact, in whole numbers that are rounded once at the end. */
    RATIONAL,
    /** Exact, with as many digits as its cancellation uses up. */
    EXTRA_DIGITS,
    /** Exact, from sums of positive terms, which can't cancel. */
    POSITIVE_TERMS,
    /** Exact, from a sum of positive terms of which a bounded part is left out. */
    BOUNDED_TRUNCATION,
    /** Exact, from a sum whose cancellation is measured. */
    MEASURED_CANCELLATION,
    /** Exact to the promised 1e-9, with no claim beyond it. */
    AS_PROMISED,
    /** An estimate from a simulation, with an interval for every figure. */
    SIMULATED,
    /** An estimate from random samples, with confidence intervals. */
    SAMPLED,
    /** An approximation that corrects a rough one. It has no error bound. */
    CORRECTED_APPROXIMATION,
    /** An approximation with no error bound. */
    ROUGH_APPROXIMATION;

    /** Whether every mean is within 1e-9, relatively. */
    public boolean isExact() {
        return compareTo(AS_PROMISED) <= 0;
    }
}

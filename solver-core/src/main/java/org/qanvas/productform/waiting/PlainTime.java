package org.qanvas.productform.waiting;

/** A time whose distribution can be evaluated at either end, with no search. */
interface PlainTime {
    double atMost(double time);

    /** One less {@link #atMost}, with digits of its own where it has them. */
    double beyond(double time);

    /** A positive time of its order of magnitude. */
    double scale();

    /** Adds it to a phase-type distribution with a weight; false if it has no phases. */
    boolean addTo(PhaseMixture phases, double weight);
}

package org.qanvas.dynamics;

/** Makes the choices that a model leaves to chance. */
public interface Chance {
    /** The position of one of a stop's links, each of which has the probability that it adds to those before it. */
    int link(Stop stop, double[] cumulative);

    /** One of the numbers from 0 to below a count, all equally likely, for a choice that is made at a stop. */
    int oneOf(Stop stop, int count);

    /** Whether something happens that has so many of a number of equal chances. */
    default boolean happens(Stop stop, int chances, int count) {
        return oneOf(stop, count) < chances;
    }
}

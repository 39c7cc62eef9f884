package org.qanvas.shape;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/** The distribution of a time whose mean is 1. Immutable. */
public interface TimeDistribution {

    /** The variance over the squared mean. */
    double scv();

    /** The probability of a time up to the given one. */
    double cumulative(double time);

    /** Draws times from a generator, each independent of the others. */
    DoubleSupplier independentTimes(UniformRandomProvider random);

    /** Draws times that follow each other. Only a bursty shape's differ from {@link #independentTimes}. */
    default DoubleSupplier successiveTimes(UniformRandomProvider random) {
        return independentTimes(random);
    }

    /** The transform of one time. Making it takes up to a few milliseconds, so callers keep it. */
    Transform transform();

    /** Its phases; absent unless it is of phase type. */
    default Optional<Phases> phases() {
        return Optional.empty();
    }

    /** Whether its density has no jump or kink at any time above 0. */
    default boolean isSmooth() {
        return phases().isPresent();
    }

    /** Whether successive times depend on each other. */
    default boolean isBursty() {
        return false;
    }

    /** Whether it is the exponential distribution, however that was written. */
    default boolean isExponential() {
        return false;
    }
}

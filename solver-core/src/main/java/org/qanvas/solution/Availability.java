package org.qanvas.solution;

import java.util.OptionalDouble;

/**
 * The steady-state reliability figures of a model with a "system is up" condition. Times are in the model's unit.
 *
 * @param availability the probability that the system is up
 * @param unavailability the probability that it is down; summed over the down states, not taken from 1, so that it
 *     keeps its digits
 * @param downtimePerYear the time spent down in a year of 365.25 days; present if the model's time unit is one that is
 *     known
 * @param failureFrequency the mean number of changes from up to down per unit of time; present if every chain that
 *     matters has routing, which a chain with two stations implies
 */
public record Availability(
        double availability, double unavailability, OptionalDouble downtimePerYear, OptionalDouble failureFrequency) {
    /**
     * {@return −log₁₀ of the unavailability, such as 3 for an availability of 0.999} It is absent for a system that is
     * never down.
     */
    public OptionalDouble nines() {
        return unavailability > 0 ? OptionalDouble.of(Math.abs(Math.log10(unavailability))) : OptionalDouble.empty();
    }

    /**
     * {@return the mean time from a recovery to the next failure} It is absent if the failure frequency is absent or
     * zero.
     */
    public OptionalDouble meanUpTime() {
        return perFailure(availability);
    }

    /**
     * {@return the mean time from a failure to the next recovery} It is absent if the failure frequency is absent or
     * zero.
     */
    public OptionalDouble meanDownTime() {
        return perFailure(unavailability);
    }

    private OptionalDouble perFailure(double share) {
        return failureFrequency.stream()
                .map(frequency -> share / frequency)
                .filter(Double::isFinite)
                .findFirst();
    }
}

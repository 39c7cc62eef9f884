package org.qanvas.solution;

import java.util.OptionalDouble;

/**
 * The steady-state reliability figures of a model with a "system is up" condition. Times are in the model's unit.
 *
 * @param unavailability summed over the down states, not taken from 1, so that it keeps its digits
 * @param downtimePerYear present if the model's time unit is one that is known
 * @param failureFrequency present if every chain that matters has routing, which a chain with two stations implies
 */
public record Availability(
        double availability, double unavailability, OptionalDouble downtimePerYear, OptionalDouble failureFrequency) {
    /** −log₁₀ of the unavailability; absent for a system that is never down. */
    public OptionalDouble nines() {
        return unavailability > 0 ? OptionalDouble.of(Math.abs(Math.log10(unavailability))) : OptionalDouble.empty();
    }

    public OptionalDouble meanUpTime() {
        return perFailure(availability);
    }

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

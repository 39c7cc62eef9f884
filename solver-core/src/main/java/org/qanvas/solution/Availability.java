package org.qanvas.solution;

import java.util.OptionalDouble;

/**
 * The steady-state reliability figures of a model with a "system is up" condition. Frequency and mean times, in the
 * model's time unit, need every chain's routing.
 *
 * @param unavailability summed over the down states, not taken from 1, so that it keeps its digits
 * @param downtimeMinutesPerYear present if the model's time unit is one that is known
 */
public record Availability(
        double availability,
        double unavailability,
        OptionalDouble downtimeMinutesPerYear,
        OptionalDouble failureFrequency) {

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

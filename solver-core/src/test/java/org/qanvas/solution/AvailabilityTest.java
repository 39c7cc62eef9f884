package org.qanvas.solution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class AvailabilityTest {
    private static Availability down(double share, OptionalDouble frequency) {
        return new Availability(1 - share, share, OptionalDouble.empty(), frequency);
    }

    @Test
    void theMeanTimesOfOneUnitAreItsOwn() {
        // A unit that works for 999 hours and is repaired in 1 fails once in 1,000 hours.
        Availability unit = down(0.001, OptionalDouble.of(0.001));
        assertThat(unit.meanUpTime()).hasValueCloseTo(999.0, within(1e-12));
        assertThat(unit.meanDownTime()).hasValue(1);
        assertThat(unit.nines()).hasValue(3);
    }

    @Test
    void theNinesComeFromTheUnavailability() {
        assertThat(down(1e-30, OptionalDouble.empty()).nines()).hasValueCloseTo(30.0, within(1e-14));
        assertThat(down(1, OptionalDouble.empty()).nines()).isEqualTo(OptionalDouble.of(0.0));
        assertThat(down(0, OptionalDouble.empty()).nines()).isEmpty();
    }

    @Test
    void thereAreNoMeanTimesWithoutFailures() {
        for (Availability figures : List.of(down(0.5, OptionalDouble.empty()), down(0, OptionalDouble.of(0)))) {
            assertThat(figures.meanUpTime()).isEmpty();
            assertThat(figures.meanDownTime()).isEmpty();
        }
    }
}

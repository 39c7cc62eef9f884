package org.qanvas.solution;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalTest {
    @ParameterizedTest
    @CsvSource({"0.999, false", "1, true", "1.5, true", "2, true", "2.001, false", "NaN, false"})
    void holdsItsEndsAndWhatLiesBetween(double value, boolean inside) {
        assertThat(new Interval(1, 2).contains(value)).isEqualTo(inside);
    }
}

package org.qanvas.util;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DurationsTest {
    @ParameterizedTest
    @CsvSource({
        "0.001472222, h, 5.3 s",
        "44250768, h, '5,048 years'",
        "4.92063, h, 4.92 h",
        "720, h, 720 h",
        "2916, h, 122 days",
        "0.5, h, 30 min",
        "0.025, h, 90 s",
        "0.0532, s, 53.2 ms",
        "2500, ms, 2.5 s",
        "2e-5, s, 20 µs",
        "1e-13, s, 0.0001 ns",
        "0, h, 0 h",
        "-0.5, h, -30 min",
        "3e15, y, 3e15 years",
        "12345.6, ticks, '12,346 ticks'",
        "0.25, '', 0.25"
    })
    void aTimeIsInTheUnitThatSuitsIt(double time, String unit, String text) {
        assertThat(Durations.text(time, unit, 3)).isEqualTo(text);
    }
}

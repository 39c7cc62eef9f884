package org.qanvas.util;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.testing.InLocales;

class TimeUnitsTest extends InLocales {
    @ParameterizedTest
    @CsvSource({
        "s, ms, 1000",
        "µs, ns, 1000",
        "μs, us, 1",
        "MINUTES, sec, 60",
        "' h ', min, 60",
        "day, hrs, 24",
        "wk, d, 7",
        "a, mo, 12",
        "ms, h, 2.777777777777778e-7"
    })
    void convertsBetweenAnySpellings(String from, String to, double ratio) {
        assertThat(TimeUnits.ratio(from, to).orElseThrow() / ratio).isCloseTo(1, within(1e-15));
    }

    @Test
    void aYearHasAQuarterOfALeapDay() {
        assertThat(TimeUnits.perYear("d")).hasValue(365.25);
        assertThat(TimeUnits.perYear("h")).hasValue(8766);
        assertThat(TimeUnits.perYear("s")).hasValue(31_557_600);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "m", "kg", "ticks", "2 s"})
    void anUnknownUnitHasNoRatio(String unit) {
        assertThat(List.of(TimeUnits.ratio(unit, "s"), TimeUnits.ratio("s", unit), TimeUnits.ratio(unit, unit)))
                .allMatch(OptionalDouble::isEmpty);
    }
}

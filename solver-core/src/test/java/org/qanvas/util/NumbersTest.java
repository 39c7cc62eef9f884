package org.qanvas.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.qanvas.testing.InLocales;

class NumbersTest extends InLocales {
    private static List<String> texts(DoubleFunction<String> format, double... values) {
        return Arrays.stream(values).mapToObj(format).toList();
    }

    @Test
    void exactNumbersHaveAnExponentOnlyAtTheExtremes() {
        assertThat(texts(Numbers::exact, -0.0, 100, 0.1 + 0.2, 1e-7, -9.5e-8, 1e14, 1e15))
                .containsExactly("0", "100", "0.30000000000000004", "0.0000001", "-9.5e-8", "100000000000000", "1e15");
    }

    @Test
    void briefNumbersHaveSixDigitsOrAllBeforeThePoint() {
        assertThat(texts(Numbers::brief, 2.0 / 3, 2.5, 0.9999996, 123456789.4, 1234567891, 1e-4, -1.5e-5))
                .containsExactly("0.666667", "2.5", "1", "123456789", "1.23457e9", "0.0001", "-1.5e-5");
        assertThat(texts(Numbers::brief, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY))
                .containsExactly("–", "∞", "-∞");
        assertThat(Numbers.rounded(0.125, 2)).isEqualTo("0.13");
    }

    @Test
    void aProbabilityShowsThreeDigitsAfterItsNines() {
        assertThat(texts(Numbers::probability, 1.0 / 3, 0.99999996543, 1 - 1e-15, 1))
                .containsExactly("0.333333", "0.9999999654", "1", "1");
    }

    @Test
    void countsAreGroupedAndTheirNounsAgree() {
        assertThat(texts(Numbers::count, 999, 1234567, 1.26e12, Double.POSITIVE_INFINITY))
                .containsExactly("999", "1,234,567", "1.3e12", "more than 1e308");
        assertThat(texts(count -> Numbers.count(count, "job"), 0, 1, 2000))
                .containsExactly("0 jobs", "1 job", "2,000 jobs");
    }

    @Test
    void aDurationTakesTheUnitThatSuitsIt() {
        assertThat(texts(Numbers::seconds, 0, 0.0123, 1, 599, 600, 36_000, 50 * 86_400, 3.15e11))
                .containsExactly(
                        "0.001 ms", "12 ms", "1 s", "599 s", "10 minutes", "10 hours", "50 days", "10,000 years");
    }

    @Test
    void tidyingDropsOnlyNoise() {
        assertThat(Numbers.tidy(0.1 + 0.2)).isEqualTo(0.3);
        assertThat(Numbers.tidy(1.0000000000001)).isEqualTo(1.0000000000001);
    }

    @Test
    void theRestOfOneIsWorkedInDecimal() {
        assertThat(Numbers.restOfOne(DoubleStream.of(0.9999999))).isEqualByComparingTo("1e-7");
        assertThat(Numbers.restOfOne(DoubleStream.of(0.7, 0.2, 0.1))).isZero();
        assertThat(Numbers.restOfOne(DoubleStream.of(0.7, 0.7))).isEqualByComparingTo("-0.4");
        assertThat(Numbers.restOfOne(DoubleStream.empty())).isOne();
    }

    @Test
    void onlyNoneAndAllReadAsNoAndAHundredPerCent() {
        assertThat(DoubleStream.of(0, 1e-9, 0.05, 0.45678, 0.9995, 1).mapToObj(Numbers::percent))
                .containsExactly("0.0 %", "<0.1 %", "5.0 %", "45.7 %", ">99.9 %", "100.0 %");
    }

    @Test
    void groupsThousandsAndKeepsTheDecimals() {
        assertThat(DoubleStream.of(5048.123, -1234567, 999.9999999, 1e-7).mapToObj(value -> Numbers.grouped(value, 6)))
                .containsExactly("5,048.12", "-1,234,567", "1,000", "1e-7");
    }
}

package org.qanvas.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class DecimalsTest {
    private static final Decimals FIVE_DIGITS = new Decimals(new MathContext(5));
    private static final Decimals MANY_DIGITS = new Decimals(new MathContext(120));

    private static BigDecimal[] series(int... coefficients) {
        return Arrays.stream(coefficients).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
    }

    private static int[] whole(BigDecimal[] series) {
        return Arrays.stream(series).mapToInt(BigDecimal::intValueExact).toArray();
    }

    @Test
    void roundsToItsDigits() {
        assertThat(FIVE_DIGITS.over(BigDecimal.valueOf(2), 3)).isEqualByComparingTo("0.66667");
        assertThat(FIVE_DIGITS.times(new BigDecimal("1.2345"), 1.1)).isEqualByComparingTo("1.3580");
        assertThat(FIVE_DIGITS.plus(BigDecimal.ONE, new BigDecimal("1e-9"))).isEqualByComparingTo("1");
    }

    @Test
    void aMultiplyAddRoundsOnlyOnce() {
        BigDecimal factor = new BigDecimal("1.0001");
        assertThat(FIVE_DIGITS.plusProduct(new BigDecimal("-1.0002"), factor, factor))
                .isEqualByComparingTo("1e-8");
    }

    @Test
    void aZeroAddsNoDigits() {
        BigDecimal large = new BigDecimal("1e50");
        assertThat(MANY_DIGITS.plusProduct(BigDecimal.ZERO, large, large).precision())
                .isEqualTo(1);
        assertThat(MANY_DIGITS.plusProduct(large, BigDecimal.ZERO, large)).isEqualTo(large);
    }

    @Test
    void logarithmsAndRatiosWorkPastTheRangeOfADouble() {
        assertThat(Decimals.log(new BigDecimal("2e5000"))).isCloseTo(Math.log(2) + 5000 * Math.log(10), within(1e-11));
        assertThat(Decimals.log(new BigDecimal("1e-5000"))).isCloseTo(-5000 * Math.log(10), within(1e-11));
        assertThat(Decimals.ratio(new BigDecimal("1e5000"), new BigDecimal("3e5000")))
                .isEqualTo(1.0 / 3);
    }

    @Test
    void runningProductsOfTheIntegersAreFactorials() {
        assertThat(whole(MANY_DIGITS.products(5, BigDecimal::valueOf))).containsExactly(1, 1, 2, 6, 24, 120);
        assertThat(whole(MANY_DIGITS.products(0, BigDecimal::valueOf))).containsExactly(1);
    }

    @Test
    void theProductOfBinomialsEndsAtTheLastPowerOrItsDegree() {
        AtomicInteger checks = new AtomicInteger();
        assertThat(whole(MANY_DIGITS.product(series(1, 2, 1), series(1, 3, 3, 1), 9, checks::incrementAndGet)))
                .containsExactly(1, 5, 10, 10, 5, 1);
        assertThat(checks).hasValue(6);
        assertThat(whole(MANY_DIGITS.product(series(1, 2, 1), series(1, 3, 3, 1), 2, () -> {})))
                .containsExactly(1, 5, 10);
        assertThat(MANY_DIGITS.coefficient(series(1, 1), series(1, 1), 3)).isZero();
    }

    @Test
    void aQuotientGivesTheFibonacciNumbers() {
        assertThat(whole(MANY_DIGITS.quotient(series(2, 0, 0, 0, 0, 0, 0), series(2, -2, -2), () -> {})))
                .containsExactly(1, 1, 2, 3, 5, 8, 13);
    }

    @Test
    void sumsVectorsByEntry() {
        assertThat(whole(MANY_DIGITS.sum(List.of(series(1, 0, -3), series(10, 0, 3)))))
                .containsExactly(11, 0, 0);
    }

    @Test
    void anAlternatingSeriesKeepsItsDigits() {
        // The terms of exp(−50) reach 3e20, and their sum is 2e-22.
        BigDecimal[] terms = MANY_DIGITS.products(300, i -> MANY_DIGITS.over(BigDecimal.valueOf(-50), i));
        assertThat(Decimals.log(Arrays.stream(terms).reduce(BigDecimal.ZERO, MANY_DIGITS::plus)))
                .isCloseTo(-50, within(1e-13));
    }

    @Test
    void moreDigitsCostMore() {
        assertThat(Decimals.nanos(1000)).isGreaterThan(Decimals.nanos(100));
        assertThat(Decimals.nanos(0)).isPositive();
    }
}

package org.qanvas.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LogArithmeticTest {
    private static final double LOG_ZERO = Double.NEGATIVE_INFINITY;
    private static final double LOG_INFINITY = Double.POSITIVE_INFINITY;

    @Test
    void addsAndMultiplies() {
        assertThat(LogArithmetic.sum(Math.log(2), Math.log(3))).isCloseTo(Math.log(5), within(1e-15));
        assertThat(LogArithmetic.product(Math.log(2), Math.log(3))).isCloseTo(Math.log(6), within(1e-15));
    }

    @Test
    void aSumNeitherOverflowsNorLosesATinyTerm() {
        assertThat(LogArithmetic.sum(1e4, 1e4)).isCloseTo(1e4 + Math.log(2), within(1e-11));
        assertThat(LogArithmetic.sum(Math.log(1e-30), 0)).isCloseTo(1e-30, within(1e-43));
    }

    @Test
    void zeroAndInfinityNeverGiveAnUndefinedResult() {
        assertThat(LogArithmetic.sum(LOG_ZERO, 7)).isEqualTo(7);
        assertThat(LogArithmetic.sum(LOG_ZERO, LOG_ZERO)).isEqualTo(LOG_ZERO);
        assertThat(LogArithmetic.sum(LOG_INFINITY, LOG_INFINITY)).isEqualTo(LOG_INFINITY);
        assertThat(LogArithmetic.product(LOG_INFINITY, LOG_ZERO)).isEqualTo(LOG_ZERO);
        assertThat(LogArithmetic.product(LOG_INFINITY, 7)).isEqualTo(LOG_INFINITY);
    }
}

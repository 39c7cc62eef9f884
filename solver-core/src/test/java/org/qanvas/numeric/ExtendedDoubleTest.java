package org.qanvas.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtendedDoubleTest {
    @Property(tries = 300, seed = "31")
    void eachOperationRoundsOnce(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ExtendedDouble a = ExactValues.random(random);
        ExtendedDouble b = ExactValues.random(random);
        BigDecimal exactA = ExactValues.of(a);
        BigDecimal exactB = ExactValues.of(b);
        ExactValues.assertRounded(a.plus(b), exactA.add(exactB, ExactValues.DIGITS), 1);
        ExactValues.assertRounded(a.times(b), exactA.multiply(exactB), 1);
        ExactValues.assertRounded(a.over(b), exactA.divide(exactB, ExactValues.DIGITS), 1);
        ExactValues.assertRounded(a.times(0.75), exactA.multiply(new BigDecimal("0.75")), 1);
    }

    @ParameterizedTest
    @ValueSource(
            doubles = {
                0,
                Double.MIN_VALUE,
                Double.MIN_NORMAL,
                0x1p-128,
                0.1,
                1,
                0x1p128,
                0x1p129,
                1e300,
                Double.MAX_VALUE
            })
    void holdsEveryDoubleExactly(double value) {
        assertThat(ExtendedDouble.of(value).toDouble()).isEqualTo(value);
    }

    @Test
    void aNumberOutsideADoubleBecomesZeroOrInfinite() {
        assertThat(ExtendedDouble.exp(800).toDouble()).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(ExtendedDouble.exp(-800).toDouble()).isZero();
        assertThat(ExtendedDouble.toDouble(Double.MIN_VALUE, Long.MAX_VALUE)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(ExtendedDouble.toDouble(Double.MAX_VALUE, -Long.MAX_VALUE)).isZero();
        assertThat(ExtendedDouble.toDouble(0x1p1000, -8)).isEqualTo(0x1p-1048);
    }

    @Test
    void aRatioOfHugeNumbersIsOrdinary() {
        ExtendedDouble huge = ExtendedDouble.exp(1e6);
        assertThat(huge.times(0x1p200).ratio(huge)).isEqualTo(0x1p200);
    }

    @Test
    void logarithmsAgreeWithPowersOfTwo() {
        ExtendedDouble power = ExtendedDouble.of(0x1p1000).times(ExtendedDouble.of(0x1p1000));
        assertThat(power.log()).isCloseTo(2000 * Math.log(2), within(1e-12));
        assertThat(ExtendedDouble.exp(2000 * Math.log(2)).ratio(power)).isCloseTo(1, within(1e-12));
    }

    @Test
    void zeroHasNoScale() {
        ExtendedDouble tiny = ExtendedDouble.exp(-1e5);
        assertThat(List.of(tiny.plus(ExtendedDouble.ZERO), ExtendedDouble.ZERO.plus(tiny)))
                .containsOnly(tiny);
        assertThat(List.of(tiny.times(0), ExtendedDouble.exp(Double.NEGATIVE_INFINITY)))
                .containsOnly(ExtendedDouble.ZERO);
        assertThat(tiny.isZero()).isFalse();
        assertThat(ExtendedDouble.ZERO.log()).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void refusesWhatIsNotFinite() {
        assertThatThrownBy(() -> ExtendedDouble.of(Double.NaN)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> ExtendedDouble.ONE.over(ExtendedDouble.ZERO)).isInstanceOf(ArithmeticException.class);
    }
}

package org.qanvas.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;

/** Extended numbers as decimals, with far more digits than they have themselves. */
final class ExactValues {
    static final MathContext DIGITS = new MathContext(60);
    private static final int BITS_PER_BLOCK = 256;

    private ExactValues() {}

    static BigDecimal of(ExtendedDouble number) {
        return new BigDecimal(number.mantissa())
                .multiply(BigDecimal.valueOf(2).pow(BITS_PER_BLOCK * number.block(), DIGITS), DIGITS);
    }

    /** Asserts a relative error of no more than so many roundings to a double. */
    static void assertRounded(ExtendedDouble actual, BigDecimal expected, int roundings) {
        BigDecimal tolerance = expected.multiply(BigDecimal.valueOf(roundings * Math.ulp(1.0) / 2));
        assertThat(of(actual)).isCloseTo(expected, within(tolerance));
    }

    /** A number within a few blocks of 1, so that two of them meet at every distance. */
    static ExtendedDouble random(SplittableRandom random) {
        return new ExtendedDouble(
                Math.scalb(random.nextDouble(1, 2), random.nextInt(-128, 128)), random.nextInt(-5, 6));
    }
}

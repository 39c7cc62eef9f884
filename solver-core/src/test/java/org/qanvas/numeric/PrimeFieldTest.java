package org.qanvas.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrimeFieldTest {
    private static final PrimeField FIELD = new PrimeField(0, () -> {});

    @Test
    void thePrimesRiseFromJustAboveTheirBits() {
        BigInteger previous = BigInteger.TWO.pow(PrimeField.BITS);
        for (int index = 0; index < 4; index++) {
            BigInteger modulus = new PrimeField(index, () -> {}).modulus();
            assertThat(modulus).isEqualTo(previous.nextProbablePrime());
            previous = modulus;
        }
    }

    @Test
    void arithmeticAgreesWithBigIntegersAlsoAtTheEnds() {
        long prime = FIELD.modulus().longValueExact();
        long[] values = LongStream.concat(
                        LongStream.of(0, 1, 2, prime / 2, prime - 2, prime - 1),
                        new SplittableRandom(34).longs(20, 0, prime))
                .toArray();
        for (long a : values) {
            for (long b : values) {
                BigInteger exactA = BigInteger.valueOf(a);
                BigInteger exactB = BigInteger.valueOf(b);
                assertStandsFor(FIELD.plus(FIELD.of(a), FIELD.of(b)), exactA.add(exactB));
                assertStandsFor(FIELD.minus(FIELD.of(a), FIELD.of(b)), exactA.subtract(exactB));
                assertStandsFor(FIELD.times(FIELD.of(a), FIELD.of(b)), exactA.multiply(exactB));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2", "-1", "-123456789012345678901234567890", "1000000000000000000000000000000"})
    void anyIntegerIsReducedAndInverted(BigInteger value) {
        assertStandsFor(FIELD.of(value), value);
        assertStandsFor(FIELD.inverse(FIELD.of(value)), value.modInverse(FIELD.modulus()));
    }

    @Test
    void theSearchForAPrimeCanBeCancelled() {
        Runnable cancel = () -> {
            throw new CancellationException();
        };
        assertThatThrownBy(() -> new PrimeField(1_000, cancel)).isInstanceOf(CancellationException.class);
    }

    private static void assertStandsFor(long number, BigInteger expected) {
        assertThat(number).isBetween(0L, FIELD.modulus().longValueExact() - 1);
        assertThat(FIELD.residue(number))
                .isEqualTo(expected.mod(FIELD.modulus()).longValueExact());
    }
}

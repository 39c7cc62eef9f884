package org.qanvas.numeric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Arithmetic modulo a prime just above 2⁶¹. A number x is held in Montgomery's form, as x·R modulo the prime with R =
 * 2⁶⁴, in which a product needs no division. {@link #of(long)} leads into that form and {@link #residue} out of it.
 */
public final class PrimeField {
    /** Each prime is above 2 to this power, so it carries at least so many bits of a result. */
    public static final int BITS = 61;

    /** The multiplications in an inverse. */
    public static final int INVERSE_WORK = 2 * BITS;

    /** The primes found so far, in rising order. All threads share the list, and lock it. */
    private static final List<BigInteger> PRIMES = new ArrayList<>();

    private final BigInteger modulus;
    private final long prime;

    /** The inverse of the prime modulo R. */
    private final long primeInverse;

    /** R² modulo the prime. Multiplying by it brings a number into Montgomery's form. */
    private final long radixSquared;

    /**
     * The field of the first prime above 2⁶¹ for index 0, of the next for 1, and so on. {@code check} runs during the
     * search.
     */
    public PrimeField(int index, Runnable check) {
        modulus = prime(index, check);
        prime = modulus.longValueExact();
        primeInverse = modulus.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
        radixSquared = BigInteger.ONE.shiftLeft(2 * Long.SIZE).mod(modulus).longValueExact();
    }

    private static BigInteger prime(int index, Runnable check) {
        while (true) {
            check.run();
            synchronized (PRIMES) {
                if (index < PRIMES.size()) {
                    return PRIMES.get(index);
                }
                PRIMES.add((PRIMES.isEmpty() ? BigInteger.ONE.shiftLeft(BITS) : PRIMES.get(PRIMES.size() - 1))
                        .nextProbablePrime());
            }
        }
    }

    public BigInteger modulus() {
        return modulus;
    }

    /** Any integer in Montgomery's form. */
    public long of(BigInteger value) {
        return of(value.mod(modulus).longValueExact());
    }

    /** A number from 0 to below the prime in Montgomery's form. */
    public long of(long value) {
        return times(value, radixSquared);
    }

    /** The ordinary residue of a number in Montgomery's form. */
    public long residue(long value) {
        return times(value, 1);
    }

    /**
     * The product a·b/R. The multiple of the prime that has the same low 64 bits as a·b is subtracted from it, so that
     * the division by R leaves just the difference of the high halves.
     */
    public long times(long a, long b) {
        long reduced = Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * primeInverse, prime);
        return nonNegative(reduced);
    }

    public long plus(long a, long b) {
        return minus(a, prime - b);
    }

    public long minus(long a, long b) {
        return nonNegative(a - b);
    }

    /** Adds the prime to a negative number, without a branch: the shift spreads the sign over all bits. */
    private long nonNegative(long value) {
        return value + ((value >> (Long.SIZE - 1)) & prime);
    }

    /**
     * The inverse of a number that isn't zero: its power prime − 2 by Fermat's little theorem, by repeated squaring.
     */
    public long inverse(long value) {
        long result = of(1);
        for (long exponent = prime - 2, power = value; exponent > 0; exponent >>= 1, power = times(power, power)) {
            result = (exponent & 1) == 0 ? result : times(result, power);
        }
        return result;
    }
}

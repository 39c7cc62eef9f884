package org.qanvas.numeric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Arithmetic modulo a prime just above 2⁶¹, on numbers in Montgomery's form. */
public final class PrimeField {
    public static final int BITS = 61;

    /** The multiplications in an inverse. */
    public static final int INVERSE_WORK = 2 * BITS;

    private static final List<BigInteger> PRIMES = new ArrayList<>();
    private final BigInteger modulus;
    private final long prime;
    private final long inverse;
    private final long radixSquared;

    /** The field of the n-th such prime. */
    public PrimeField(int index, Runnable check) {
        modulus = prime(index, check);
        prime = modulus.longValueExact();
        inverse = modulus.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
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

    public long of(BigInteger value) {
        return of(value.mod(modulus).longValueExact());
    }

    /** A number from 0 to below the prime. */
    public long of(long value) {
        return times(value, radixSquared);
    }

    /** The ordinary residue. */
    public long residue(long value) {
        return times(value, 1);
    }

    public long times(long a, long b) {
        long reduced = Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, prime);
        return reduced + ((reduced >> 63) & prime);
    }

    public long plus(long a, long b) {
        return minus(a, prime - b);
    }

    public long minus(long a, long b) {
        long difference = a - b;
        return difference + ((difference >> 63) & prime);
    }

    public long inverse(long value) {
        long result = of(1);
        for (long exponent = prime - 2, power = value; exponent > 0; exponent >>= 1, power = times(power, power)) {
            result = (exponent & 1) == 0 ? result : times(result, power);
        }
        return result;
    }
}

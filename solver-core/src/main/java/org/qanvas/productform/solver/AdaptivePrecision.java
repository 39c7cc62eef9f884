package org.qanvas.productform.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.numeric.Decimals;

/**
 * Runs a computation whose terms cancel twice, with different numbers of digits, and raises both until the results
 * agree.
 */
public final class AdaptivePrecision {
    /** The second run of a pair has this many more digits than the first. */
    private static final int GUARD_DIGITS = 16;

    /** The largest relative difference at which two runs count as agreeing. */
    private static final BigDecimal RELATIVE_AGREEMENT = new BigDecimal("1e-13");

    /** A sum that is still exactly zero with this many digits is zero as a double too. */
    private static final int DIGITS_TO_BELIEVE_ZERO = 400;

    /** The estimated size of a decimal, to which one byte is added for each digit. */
    private static final int BYTES_PER_NUMBER = 100;

    private AdaptivePrecision() {}

    /** The cost if the first two runs agree. */
    public static Cost cost(double operations, int digits, double numbersHeld) {
        return Cost.ofNanos(
                2 * operations * Decimals.nanos(digits + GUARD_DIGITS), numbersHeld * (BYTES_PER_NUMBER + digits));
    }

    /** The values of a computation of so many operations, each of them right to at least 13 digits. */
    public static BigDecimal[] stable(
            double operations, int firstDigits, Run run, Function<Decimals, BigDecimal[]> computation) {
        for (int digits = firstDigits; ; digits = 2 * digits + GUARD_DIGITS) {
            cost(operations, digits, 0).require(run.options());
            BigDecimal[] rough = computation.apply(new Decimals(new MathContext(digits)));
            BigDecimal[] fine = computation.apply(new Decimals(new MathContext(digits + GUARD_DIGITS)));
            boolean believeZero = digits >= DIGITS_TO_BELIEVE_ZERO;
            if (IntStream.range(0, fine.length).allMatch(i -> agree(rough[i], fine[i], believeZero))) {
                run.report("digits", digits + GUARD_DIGITS);
                return fine;
            }
        }
    }

    /**
     * With few digits, a zero may be a small value that cancelled away, so it is believed only if {@code believeZero}.
     */
    private static boolean agree(BigDecimal rough, BigDecimal fine, boolean believeZero) {
        if (fine.signum() == 0) {
            return believeZero && rough.signum() == 0;
        }
        BigDecimal difference = rough.subtract(fine, MathContext.DECIMAL128).abs();
        return difference.compareTo(fine.abs().multiply(RELATIVE_AGREEMENT)) <= 0;
    }
}

package org.qanvas.productform.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.numeric.Decimals;

/** Repeats a computation that cancels, with more digits each time, until two runs agree. */
public final class AdaptivePrecision {
    private static final int GUARD_DIGITS = 16;
    private static final BigDecimal AGREEMENT = new BigDecimal("1e-13");
    /** A sum that is still exactly zero with this many digits is zero as a double too. */
    private static final int DIGITS_FOR_ZERO = 400;

    private AdaptivePrecision() {}

    /** The cost if the first two runs agree. */
    public static Cost cost(double operations, int digits, double numbersHeld) {
        return Cost.ofNanos(2 * operations * Decimals.nanos(digits + GUARD_DIGITS), numbersHeld * (100 + digits));
    }

    /** The values of a computation of so many operations, each of them right to at least 13 digits. */
    public static BigDecimal[] stable(
            double operations, int firstDigits, Run run, Function<Decimals, BigDecimal[]> computation) {
        for (int digits = firstDigits; ; digits = 2 * digits + GUARD_DIGITS) {
            cost(operations, digits, 0).require(run.options());
            BigDecimal[] rough = computation.apply(new Decimals(new MathContext(digits)));
            BigDecimal[] fine = computation.apply(new Decimals(new MathContext(digits + GUARD_DIGITS)));
            boolean zeroCounts = digits >= DIGITS_FOR_ZERO;
            if (IntStream.range(0, fine.length)
                    .allMatch(i -> fine[i].signum() == 0
                            ? zeroCounts && rough[i].signum() == 0
                            : rough[i].subtract(fine[i], MathContext.DECIMAL128)
                                            .abs()
                                            .compareTo(fine[i].abs().multiply(AGREEMENT))
                                    <= 0)) {
                run.report("digits", digits + GUARD_DIGITS);
                return fine;
            }
        }
    }
}

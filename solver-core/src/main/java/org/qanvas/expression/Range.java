package org.qanvas.expression;

import java.util.function.DoubleUnaryOperator;
import org.qanvas.numeric.LogArithmetic;

/**
 * Bounds on a formula's values, by interval arithmetic (Moore, 1966). Undefined values, such as a quotient where the
 * divisor is zero, are left out: a formula that meets one is at fault for that reason.
 *
 * @param logSize bounds the logarithm of the absolute value, also where that is past the range of a double
 * @param least no value but zero is smaller than this, absolutely
 * @param whole whether all values are whole numbers
 */
public record Range(double low, double high, double logSize, double least, boolean whole) {
    public static final Range ZERO = of(0);
    public static final Range ONE = of(1);

    /** A condition that may be true or false. */
    public static final Range TRUTH = between(0, 1, true);

    /** Covers the rounding of an operation that is not carried out in the same steps as the formula's own. */
    private static final double ROUNDING = 1e-13;

    /** Takes an undefined end as infinite, and tightens the two bounds on size by what the ends imply. */
    public Range {
        low = Double.isNaN(low) ? Double.NEGATIVE_INFINITY : low;
        high = Double.isNaN(high) ? Double.POSITIVE_INFINITY : high;
        double logLargest = Math.log(Math.max(Math.abs(low), Math.abs(high)));
        logSize = logSize < logLargest ? logSize : logLargest;
        least = Math.max(least > 0 ? least : 0, Math.max(whole ? 1 : 0, Math.max(low, -high)));
    }

    public static Range of(double value) {
        return between(value, value, value == Math.rint(value));
    }

    public static Range between(double low, double high, boolean whole) {
        return new Range(low, high, Double.POSITIVE_INFINITY, 0, whole);
    }

    /** Whether it holds one number only. */
    public boolean isPoint() {
        return low == high && Double.isFinite(low);
    }

    boolean holdsZero() {
        return low <= 0 && high >= 0;
    }

    /** The range as a condition: 1 where a value isn't zero. */
    Range truth() {
        if (!holdsZero()) {
            return ONE;
        }
        return isPoint() ? ZERO : TRUTH;
    }

    /** The smallest range that holds both. */
    Range hull(Range other) {
        return takingValuesOfEither(other, Math.min(low, other.low), Math.max(high, other.high));
    }

    Range min(Range other) {
        return takingValuesOfEither(other, Math.min(low, other.low), Math.min(high, other.high));
    }

    Range max(Range other) {
        return takingValuesOfEither(other, Math.max(low, other.low), Math.max(high, other.high));
    }

    /** A range between two ends, each of whose values is one of this range or of the other. */
    private Range takingValuesOfEither(Range other, double from, double to) {
        return new Range(
                from, to, Math.max(logSize, other.logSize), Math.min(least, other.least), whole && other.whole);
    }

    Range negate() {
        return new Range(-high, -low, logSize, least, whole);
    }

    Range abs() {
        return new Range(Math.max(0, Math.max(low, -high)), Math.max(-low, high), logSize, least, whole);
    }

    public Range plus(Range other) {
        boolean sameSign = (low >= 0 && other.low >= 0) || (high <= 0 && other.high <= 0);
        return new Range(
                low + other.low,
                high + other.high,
                LogArithmetic.sum(logSize, other.logSize),
                sameSign ? Math.min(least, other.least) : 0,
                whole && other.whole);
    }

    public Range minus(Range other) {
        return plus(other.negate());
    }

    public Range times(Range other) {
        double a = product(low, other.low);
        double b = product(low, other.high);
        double c = product(high, other.low);
        double d = product(high, other.high);
        return new Range(
                Math.min(Math.min(a, b), Math.min(c, d)),
                Math.max(Math.max(a, b), Math.max(c, d)),
                LogArithmetic.product(logSize, other.logSize),
                least * other.least,
                whole && other.whole);
    }

    /** An infinite end stands for numbers that are only too large to write, so zero times it is zero. */
    private static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    Range over(Range divisor) {
        double largestInverse = 1 / divisor.least;
        Range inverse = new Range(
                divisor.low >= 0 ? 1 / divisor.high : -largestInverse,
                divisor.high <= 0 ? 1 / divisor.low : largestInverse,
                Double.POSITIVE_INFINITY,
                Math.exp(-divisor.logSize),
                false);
        return times(inverse).widened();
    }

    Range exp() {
        return new Range(Math.exp(low), Math.exp(high), high, 0, false);
    }

    Range log() {
        return between(Math.log(least), logSize, false).widened();
    }

    Range sqrt() {
        return new Range(Math.sqrt(Math.max(0, low)), Math.sqrt(high), logSize / 2, Math.sqrt(least), false);
    }

    /** The range after rounding up or down, which adds at most 1 to the size. */
    Range rounded(DoubleUnaryOperator rounding) {
        return new Range(
                rounding.applyAsDouble(low), rounding.applyAsDouble(high), LogArithmetic.sum(logSize, 0), 0, true);
    }

    /**
     * Bounds the size by exp(exponent × ln abs(base)). A negative base gives either sign, unless the exponent is even.
     */
    Range power(Range exponent) {
        if (isPoint() && low == 0) {
            return TRUTH;
        }
        Range size = exponent.times(abs().log()).exp().widened();
        boolean mayBeNegative = low < 0 && !(exponent.isPoint() && exponent.low % 2 == 0);
        double leastUnsigned = holdsZero() ? 0 : size.low;
        return new Range(
                mayBeNegative ? -size.high : leastUnsigned,
                size.high,
                size.logSize,
                size.low,
                whole && exponent.whole && exponent.low >= 0);
    }

    /** The range with room for rounding at each bound. */
    private Range widened() {
        return new Range(
                low * (1 - Math.signum(low) * ROUNDING),
                high * (1 + Math.signum(high) * ROUNDING),
                logSize + ROUNDING,
                least * (1 - ROUNDING),
                false);
    }
}

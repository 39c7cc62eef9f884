package org.qanvas.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Arithmetic with a chosen number of digits, for sums whose terms alternate in sign. A power series is an array whose
 * entry n is the coefficient of xⁿ.
 */
public record Decimals(MathContext context) {
    // The time of a multiply-add has a fixed part, and parts that grow with the digits and with their square.
    private static final double FIXED_NANOS = 400;
    private static final double NANOS_PER_DIGIT = 6;
    private static final double NANOS_PER_SQUARED_DIGIT = 0.012;

    public static BigDecimal[] zeros(int length) {
        BigDecimal[] values = new BigDecimal[length];
        Arrays.fill(values, BigDecimal.ZERO);
        return values;
    }

    /** The natural logarithm of a positive number of any size. */
    public static double log(BigDecimal value) {
        BigDecimal rounded = value.round(MathContext.DECIMAL128);
        int exponent = rounded.precision() - rounded.scale();
        return Math.log(rounded.scaleByPowerOfTen(-exponent).doubleValue()) + exponent * Math.log(10);
    }

    /** a / b as a double, even if both are far outside the range of one. */
    public static double ratio(BigDecimal a, BigDecimal b) {
        return a.divide(b, MathContext.DECIMAL128).doubleValue();
    }

    /** What a multiply-add costs at so many digits, in nanoseconds. */
    public static double nanos(double digits) {
        return FIXED_NANOS + NANOS_PER_DIGIT * digits + NANOS_PER_SQUARED_DIGIT * digits * digits;
    }

    public BigDecimal times(BigDecimal a, BigDecimal b) {
        return a.multiply(b, context);
    }

    public BigDecimal times(BigDecimal a, double b) {
        return times(a, BigDecimal.valueOf(b));
    }

    public BigDecimal over(BigDecimal a, BigDecimal b) {
        return a.divide(b, context);
    }

    public BigDecimal over(BigDecimal a, double b) {
        return over(a, BigDecimal.valueOf(b));
    }

    /** sum + a × b. */
    public BigDecimal plusProduct(BigDecimal sum, BigDecimal a, BigDecimal b) {
        if (a.signum() == 0 || b.signum() == 0) {
            return sum;
        }
        // Adding to zero would pad the product with digits down to zero's scale.
        return sum.signum() == 0 ? times(a, b) : sum.add(a.multiply(b), context);
    }

    public BigDecimal plus(BigDecimal a, BigDecimal b) {
        return plusProduct(a, b, BigDecimal.ONE);
    }

    /** The running products 1, f(1), f(1)·f(2), … up to f(last). */
    public BigDecimal[] products(int last, IntFunction<BigDecimal> factor) {
        BigDecimal[] values = new BigDecimal[last + 1];
        values[0] = BigDecimal.ONE;
        for (int i = 1; i <= last; i++) {
            values[i] = times(values[i - 1], factor.apply(i));
        }
        return values;
    }

    /** The coefficient of xⁿ in the product of two series. */
    public BigDecimal coefficient(BigDecimal[] a, BigDecimal[] b, int n) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = Math.max(0, n - b.length + 1); i <= n && i < a.length; i++) {
            sum = plusProduct(sum, a[i], b[n - i]);
        }
        return sum;
    }

    /** The product of two series, up to the power {@code last}; {@code check} runs for each coefficient. */
    public BigDecimal[] product(BigDecimal[] a, BigDecimal[] b, int last, Runnable check) {
        BigDecimal[] result = new BigDecimal[Math.min(last + 1, a.length + b.length - 1)];
        for (int n = 0; n < result.length; n++) {
            check.run();
            result[n] = coefficient(a, b, n);
        }
        return result;
    }

    /**
     * The quotient q = a / b of two series, as long as the first: qₙ = (aₙ − Σ bᵢ·qₙ₋ᵢ) / b₀, summed from i = 1. {@code
     * check} runs for each coefficient.
     */
    public BigDecimal[] quotient(BigDecimal[] a, BigDecimal[] b, Runnable check) {
        BigDecimal[] result = zeros(a.length);
        for (int n = 0; n < a.length; n++) {
            check.run();
            result[n] = over(plus(a[n], coefficient(b, result, n).negate()), b[0]);
        }
        return result;
    }

    /** The sum of equally long vectors, in their order. */
    public BigDecimal[] sum(List<BigDecimal[]> parts) {
        BigDecimal[] total = zeros(parts.get(0).length);
        parts.forEach(part -> Arrays.setAll(total, i -> plus(total[i], part[i])));
        return total;
    }
}

package org.qanvas.util;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** A short decimal that reads back as the same double. */
    public static String exact(double value) {
        return plain(BigDecimal.valueOf(value), 1e-7, 1e15);
    }

    /** Rounded to significant digits, without trailing zeros; an exponent only for very small or large values. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "-∞";
        }
        int whole =
                Math.abs(value) < 1e9 ? Long.toString((long) Math.abs(value)).length() : 0;
        return plain(BigDecimal.valueOf(value).round(new MathContext(Math.max(digits, whole))), 1e-4, 1e9);
    }

    /** Six significant digits, the precision of tables and messages. */
    public static String brief(double value) {
        return rounded(value, 6);
    }

    /** Like {@link #brief}, but with digits enough that a value short of 1 by more than rounding doesn't read as 1. */
    public static String probability(double value) {
        int nines = value > 0.999 && value < 1 ? (int) -Math.log10(1 - value) : 0;
        return rounded(value, Math.min(13, Math.max(6, nines + 3)));
    }

    /** Drops the binary noise that sums such as 0.1 + 0.2 leave in the last digits. */
    public static double tidy(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(14)).doubleValue();
    }

    /** A count with thousands separators, or with an exponent past a trillion. */
    public static String count(double value) {
        if (Double.isInfinite(value)) {
            return "more than 1e308";
        }
        return value < 1e12 ? String.format(Locale.ROOT, "%,.0f", value) : rounded(value, 2);
    }

    /** A count with its noun, such as "1 job" or "3 jobs". */
    public static String count(double value, String singular) {
        return count(value) + " " + singular + (value == 1 ? "" : "s");
    }

    public static String seconds(double seconds) {
        if (seconds < 1) {
            return rounded(Math.max(seconds * 1e3, 0.001), 2) + " ms";
        }
        if (seconds < 600) {
            return rounded(seconds, 2) + " s";
        }
        if (seconds < 36_000) {
            return rounded(seconds / 60, 2) + " minutes";
        }
        if (seconds < 3e6) {
            return rounded(seconds / 3600, 2) + " hours";
        }
        return seconds < 6.4e7 ? rounded(seconds / 86_400, 2) + " days" : count(seconds / 3.15e7) + " years";
    }

    private static String plain(BigDecimal number, double from, double to) {
        BigDecimal value = number.stripTrailingZeros();
        double size = Math.abs(value.doubleValue());
        if (value.signum() == 0 || (size >= from && size < to)) {
            return value.toPlainString();
        }
        int exponent = value.precision() - value.scale() - 1;
        return value.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** What probabilities lack to 1; in decimal, so that the way out of 0.9999999 is 1e-7 to the last digit. */
    public static BigDecimal restOfOne(DoubleStream probabilities) {
        return probabilities.mapToObj(BigDecimal::valueOf).reduce(BigDecimal.ONE, BigDecimal::subtract);
    }
}

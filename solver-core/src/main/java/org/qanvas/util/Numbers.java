package org.qanvas.util;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    /** Exact numbers of a size from the first to below the second are written without an exponent. */
    private static final double LEAST_PLAIN_EXACT = 1e-7;

    private static final double PLAIN_EXACT_LIMIT = 1e15;

    /** The same for rounded numbers, which are for reading. */
    private static final double LEAST_PLAIN_ROUNDED = 1e-4;

    private static final double PLAIN_ROUNDED_LIMIT = 1e9;
    private static final double PLAIN_COUNT_LIMIT = 1e12;

    /** The significant digits of tables and messages. */
    public static final int BRIEF_DIGITS = 6;

    /** The digits of a figure that only gives an idea of size. */
    private static final int ROUGH_DIGITS = 2;

    /** A double has nearly 16 digits, and the last two gather the errors of rounding. */
    private static final MathContext NOISE_FREE_DIGITS = new MathContext(14);

    /** Above this, the nines of a probability leave fewer than {@link #DIGITS_AFTER_NINES} of the brief digits. */
    private static final double NEARLY_CERTAIN = 0.999;

    private static final int DIGITS_AFTER_NINES = 3;

    /** Further digits of a probability could be rounding alone. */
    private static final int MOST_PROBABILITY_DIGITS = 13;

    /** A share this near to 0 or 1 would be written as 0.0 % or 100.0 %. */
    private static final double HALF_A_PER_MILLE = 0.0005;

    private static final double MILLISECONDS_PER_SECOND = 1e3;
    private static final double LEAST_MILLISECONDS = 0.001;
    private static final double MINUTE = 60;
    private static final double HOUR = 60 * MINUTE;
    private static final double DAY = 24 * HOUR;
    private static final double ROUGH_YEAR = 3.15e7;

    // The durations, in seconds, from which each larger unit is used.
    private static final double MINUTES_FROM = 10 * MINUTE;
    private static final double HOURS_FROM = 10 * HOUR;
    private static final double DAYS_FROM = 3e6;
    private static final double YEARS_FROM = 6.4e7;

    private Numbers() {}

    /** A short decimal that reads back as the same double. */
    public static String exact(double value) {
        return written(BigDecimal.valueOf(value), LEAST_PLAIN_EXACT, PLAIN_EXACT_LIMIT);
    }

    /**
     * Rounded to significant digits, without trailing zeros; an exponent only for very small or large values. Without an
     * exponent, the digits before the point are all kept.
     */
    public static String rounded(double value, int digits) {
        if (Double.isNaN(value)) {
            return "–";
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? "∞" : "-∞";
        }
        int wholeDigits = Math.abs(value) < PLAIN_ROUNDED_LIMIT
                ? Long.toString((long) Math.abs(value)).length()
                : 0;
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(Math.max(digits, wholeDigits)));
        return written(rounded, LEAST_PLAIN_ROUNDED, PLAIN_ROUNDED_LIMIT);
    }

    /** Six significant digits, the precision of tables and messages. */
    public static String brief(double value) {
        return rounded(value, BRIEF_DIGITS);
    }

    /** Like {@link #brief}, but with digits enough that a value short of 1 by more than rounding doesn't read as 1. */
    public static String probability(double value) {
        int nines = value > NEARLY_CERTAIN && value < 1 ? (int) -Math.log10(1 - value) : 0;
        return rounded(value, Math.min(MOST_PROBABILITY_DIGITS, Math.max(BRIEF_DIGITS, nines + DIGITS_AFTER_NINES)));
    }

    /** A share in per cent, always with one decimal. Only none and all read as 0.0 % and 100.0 %. */
    public static String percent(double share) {
        if (share > 0 && share < HALF_A_PER_MILLE) {
            return "<0.1 %";
        }
        return share >= 1 - HALF_A_PER_MILLE && share < 1
                ? ">99.9 %"
                : String.format(Locale.ROOT, "%.1f %%", 100 * share);
    }

    /** Like {@link #rounded}, with thousands separators. */
    public static String grouped(double value, int digits) {
        String plain = rounded(value, digits);
        if (!Double.isFinite(value) || Math.abs(value) < 1 || Math.abs(value) >= PLAIN_ROUNDED_LIMIT) {
            return plain;
        }
        BigDecimal number = new BigDecimal(plain);
        return String.format(Locale.ROOT, "%,." + Math.max(0, number.scale()) + "f", number);
    }

    /** Drops the binary noise that sums such as 0.1 + 0.2 leave in the last digits. */
    public static double tidy(double value) {
        return BigDecimal.valueOf(value).round(NOISE_FREE_DIGITS).doubleValue();
    }

    /** A count with thousands separators, or with an exponent past a trillion. */
    public static String count(double value) {
        if (Double.isInfinite(value)) {
            return "more than 1e308";
        }
        return value < PLAIN_COUNT_LIMIT ? String.format(Locale.ROOT, "%,.0f", value) : rounded(value, ROUGH_DIGITS);
    }

    /** A count with its noun, such as "1 job" or "3 jobs". */
    public static String count(double value, String singular) {
        return count(value) + " " + singular + (value == 1 ? "" : "s");
    }

    /** A duration to about two digits, in the unit that suits it. */
    public static String seconds(double seconds) {
        if (seconds < 1) {
            return rounded(Math.max(seconds * MILLISECONDS_PER_SECOND, LEAST_MILLISECONDS), ROUGH_DIGITS) + " ms";
        }
        if (seconds < MINUTES_FROM) {
            return rounded(seconds, ROUGH_DIGITS) + " s";
        }
        if (seconds < HOURS_FROM) {
            return rounded(seconds / MINUTE, ROUGH_DIGITS) + " minutes";
        }
        if (seconds < DAYS_FROM) {
            return rounded(seconds / HOUR, ROUGH_DIGITS) + " hours";
        }
        if (seconds < YEARS_FROM) {
            return rounded(seconds / DAY, ROUGH_DIGITS) + " days";
        }
        return count(seconds / ROUGH_YEAR) + " years";
    }

    /** A number without trailing zeros, and with an exponent if its size is outside the given range. */
    private static String written(BigDecimal number, double leastPlain, double plainLimit) {
        BigDecimal value = number.stripTrailingZeros();
        double size = Math.abs(value.doubleValue());
        if (value.signum() == 0 || (size >= leastPlain && size < plainLimit)) {
            return value.toPlainString();
        }
        int exponent = value.precision() - value.scale() - 1;
        return value.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** One minus the sum of some probabilities. It is worked in decimal, so that 0.9999999 leaves exactly 1e-7. */
    public static BigDecimal restOfOne(DoubleStream probabilities) {
        return probabilities.mapToObj(BigDecimal::valueOf).reduce(BigDecimal.ONE, BigDecimal::subtract);
    }
}

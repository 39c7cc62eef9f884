package org.qanvas.app.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.qanvas.solution.Interval;
import org.qanvas.util.Durations;
import org.qanvas.util.Numbers;
import org.qanvas.util.TimeUnits;

/**
 * Writes a simulated value with its 95 % interval, to no more digits than it has: the value is rounded at the place of
 * the half-width's first digit. A figure that can't vary is written like an exact one.
 */
public final class Estimates {
    /** Stands before a value whose interval is left out. */
    public static final String ABOUT = "≈ ";

    /** Explains the notation, under a table. */
    public static final String LEGEND =
            "≈ marks an estimate, ± its 95 % interval, and < a bound on what was never seen.";

    /** A half-width below this share of the value is the rounding of sums, and no spread. */
    private static final double ROUNDING_NOISE = 1e-12;

    /** A half-width whose digits start below this keeps two of them, since one would change it by up to a third. */
    private static final double TWO_DIGITS_BELOW = 1.5;

    /** An interval is given by its ends if one side is this many times as long as the other. */
    private static final double LOPSIDED = 1.5;

    private static final double LEAST_PLAIN = 1e-4;
    private static final double PLAIN_LIMIT = 1e9;
    private static final double PER_CENT = 100;
    private static final int ROUGH_DIGITS = 2;

    private Estimates() {}

    /**
     * An estimate in words.
     *
     * @param brief for cards and tiles, such as "≈ 1.69 s"
     * @param lead the start of the full form, which a table lines up
     * @param margin the rest of it, such as "± 0.02 s"; empty if there is no more to say
     */
    public record Text(String brief, String lead, String margin) {
        private static Text alone(String text) {
            return new Text(text, text, "");
        }

        /** For tables and sentences, such as "1.69 ± 0.02 s". */
        public String full() {
            return margin.isEmpty() ? lead : lead + " " + margin;
        }

        /** The same with more words after each form, such as " /s". */
        public Text followedBy(String words) {
            return margin.isEmpty()
                    ? new Text(brief + words, lead + words, "")
                    : new Text(brief + words, lead, margin + words);
        }
    }

    /** A bare number. */
    public static Text number(double value, Interval interval) {
        return varies(value, interval) ? written(value, interval, 1) : Text.alone(Numbers.probability(value));
    }

    /** A share from 0 to 1, in per cent. */
    public static Text percent(double share, Interval interval) {
        return varies(share, interval)
                ? written(share, interval, PER_CENT).followedBy(" %")
                : Text.alone(Numbers.percent(share));
    }

    /** A time that is given in the model's unit, in the unit that suits its size. */
    public static Text time(double time, Interval interval, String unit) {
        if (!varies(time, interval)) {
            return Text.alone(Durations.text(time, unit, Numbers.BRIEF_DIGITS));
        }
        String suited = suitedUnit(time == 0 ? interval.high() : time, unit);
        return written(time, interval, TimeUnits.ratio(unit, suited).orElse(1))
                .followedBy(suited.isBlank() ? "" : " " + suited);
    }

    /** A simulated number that has no interval, to the two digits that it may have. */
    public static String rough(double value) {
        return ABOUT + Numbers.rounded(value, ROUGH_DIGITS);
    }

    /** A bare value, rounded at the place of a half-width's first digit. */
    static String digitsOf(double value, double halfWidth) {
        return keepingADigit(value, firstPlace(Double.isFinite(halfWidth) ? halfWidth : value));
    }

    /** A relative half-width, such as "± 1.2 %". */
    public static String precision(double halfWidth) {
        return "± " + Numbers.rounded(PER_CENT * halfWidth, ROUGH_DIGITS) + " %";
    }

    /** Whether an interval has a width, so that its figure is an estimate. */
    public static boolean varies(double value, Interval interval) {
        return Double.isFinite(value) && interval.high() - interval.low() > ROUNDING_NOISE * Math.abs(value);
    }

    private static String suitedUnit(double time, String unit) {
        String[] numberAndUnit = Durations.text(time, unit, 1).split(" ", 2);
        return numberAndUnit.length == 2 ? numberAndUnit[1] : unit;
    }

    private static Text written(double value, Interval interval, double factor) {
        double shown = value * factor;
        double low = interval.low() * factor;
        double high = interval.high() * factor;
        if (!Double.isFinite(high - low)) {
            String rough = at(shown, firstPlace(shown), RoundingMode.HALF_UP);
            return new Text(ABOUT + rough, rough, "± ∞");
        }
        if (value == 0 && low == 0) {
            return Text.alone("< " + at(high, lastPlace(high), RoundingMode.CEILING));
        }
        if (value == 1 && interval.high() == 1) {
            return Text.alone("> " + at(low, lastPlace(high - low), RoundingMode.FLOOR));
        }
        double halfWidth = (high - low) / 2;
        int place = lastPlace(halfWidth);
        String brief = ABOUT + keepingADigit(shown, firstPlace(halfWidth));
        String middle = keepingADigit(shown, place);
        if (Math.max(high - shown, shown - low) > LOPSIDED * Math.min(high - shown, shown - low)) {
            String ends = at(low, place, RoundingMode.FLOOR) + " to " + at(high, place, RoundingMode.CEILING);
            return new Text(brief, middle, "(" + ends + ")");
        }
        String margin = "± " + digits(rounded(halfWidth, place, RoundingMode.HALF_UP), isPlain(shown));
        return new Text(brief, middle, margin);
    }

    /** The power of ten of a number's first digit. */
    private static int firstPlace(double number) {
        BigDecimal digits = BigDecimal.valueOf(Numbers.tidy(number));
        return number == 0 ? 0 : digits.precision() - digits.scale() - 1;
    }

    /** The power of ten of the last digit of a half-width that is worth writing. */
    private static int lastPlace(double halfWidth) {
        int first = firstPlace(halfWidth);
        BigDecimal twoDigits = BigDecimal.valueOf(halfWidth).round(new MathContext(2));
        return twoDigits.movePointLeft(first).doubleValue() < TWO_DIGITS_BELOW ? first - 1 : first;
    }

    /** A value that is smaller than its half-width still doesn't read as 0. */
    private static String keepingADigit(double value, int place) {
        return at(value, value == 0 ? place : Math.min(place, firstPlace(value)), RoundingMode.HALF_UP);
    }

    private static String at(double number, int place, RoundingMode mode) {
        BigDecimal rounded = rounded(number, place, mode);
        return digits(rounded, isPlain(rounded.doubleValue()));
    }

    private static BigDecimal rounded(double number, int place, RoundingMode mode) {
        return BigDecimal.valueOf(Numbers.tidy(number)).setScale(-place, mode);
    }

    private static boolean isPlain(double number) {
        return Math.abs(number) >= LEAST_PLAIN && Math.abs(number) < PLAIN_LIMIT;
    }

    /** Trailing zeros stay, since they tell how far the digits go. */
    private static String digits(BigDecimal number, boolean plain) {
        if (number.signum() == 0) {
            return "0";
        }
        if (plain) {
            return String.format(Locale.ROOT, "%,." + Math.max(0, number.scale()) + "f", number);
        }
        int exponent = number.precision() - number.scale() - 1;
        return number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}

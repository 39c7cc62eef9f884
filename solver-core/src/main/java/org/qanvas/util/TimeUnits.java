package org.qanvas.util;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** The units of time that a model may name. */
public final class TimeUnits {
    /** A year of 365.25 days. */
    public static final double YEAR_SECONDS = 365.25 * 86_400;

    private static final Map<String, Double> SECONDS = Map.of(
            "ns|nanoseconds?",
            1e-9,
            "[uµμ]s|microseconds?",
            1e-6,
            "ms|msecs?|milliseconds?",
            1e-3,
            "s|secs?|seconds?",
            1.0,
            "mins?|minutes?",
            60.0,
            "h|hrs?|hours?",
            3600.0,
            "d|days?",
            86_400.0,
            "w|wks?|weeks?",
            7 * 86_400.0,
            "mo|months?",
            YEAR_SECONDS / 12,
            "a|y|yrs?|years?",
            YEAR_SECONDS);

    private TimeUnits() {}

    /** How many of a unit a year has, if the unit is known. */
    public static OptionalDouble perYear(String unit) {
        return ratio("year", unit);
    }

    /** How many of one unit another is, if both are known: 1000 from s to ms. */
    public static OptionalDouble ratio(String from, String to) {
        return seconds(from).isPresent() && seconds(to).isPresent()
                ? OptionalDouble.of(seconds(from).getAsDouble() / seconds(to).getAsDouble())
                : OptionalDouble.empty();
    }

    private static OptionalDouble seconds(String unit) {
        return SECONDS.entrySet().stream()
                .filter(e -> unit.strip().toLowerCase(Locale.ROOT).matches(e.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .findFirst();
    }
}

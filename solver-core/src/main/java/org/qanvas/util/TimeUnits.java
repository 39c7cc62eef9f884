package org.qanvas.util;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The units of time that a model may name. */
public final class TimeUnits {
    private static final double DAY_SECONDS = 86_400;

    /** A year of 365.25 days. */
    public static final double YEAR_SECONDS = 365.25 * DAY_SECONDS;

    private static final List<Unit> UNITS = List.of(
            new Unit("ns|nanoseconds?", 1e-9),
            new Unit("[uµμ]s|microseconds?", 1e-6),
            new Unit("ms|msecs?|milliseconds?", 1e-3),
            new Unit("s|secs?|seconds?", 1),
            new Unit("mins?|minutes?", 60),
            new Unit("h|hrs?|hours?", 3600),
            new Unit("d|days?", DAY_SECONDS),
            new Unit("w|wks?|weeks?", 7 * DAY_SECONDS),
            new Unit("mo|months?", YEAR_SECONDS / 12),
            new Unit("a|y|yrs?|years?", YEAR_SECONDS));

    /** A unit's spellings in lower case, and its length. */
    private record Unit(Pattern spellings, double seconds) {
        Unit(String spellings, double seconds) {
            this(Pattern.compile(spellings), seconds);
        }
    }

    private TimeUnits() {}

    /** How many of a unit a year has, if the unit is known. */
    public static OptionalDouble perYear(String unit) {
        return ratio("year", unit);
    }

    /** The factor that converts a time between two units, if both are known: 1000 from s to ms. */
    public static OptionalDouble ratio(String from, String to) {
        return seconds(from).isPresent() && seconds(to).isPresent()
                ? OptionalDouble.of(seconds(from).getAsDouble() / seconds(to).getAsDouble())
                : OptionalDouble.empty();
    }

    private static OptionalDouble seconds(String name) {
        String spelling = name.strip().toLowerCase(Locale.ROOT);
        return UNITS.stream()
                .filter(unit -> unit.spellings().matcher(spelling).matches())
                .mapToDouble(Unit::seconds)
                .findFirst();
    }
}

package org.qanvas.util;

import java.util.List;

/** Times in the unit that suits their size, such as "5.3 s" and "5,048 years". */
public final class Durations {
    /** A time from 1 to below this many of the model's own unit reads well as it is. */
    private static final double OWN_UNIT_LIMIT = 1000;

    /** From the largest to the smallest. Below two of a large unit, the next smaller one says more: 90 s, 36 h. */
    private static final List<Unit> UNITS = List.of(
            new Unit("years", 2),
            new Unit("days", 2),
            new Unit("h", 2),
            new Unit("min", 2),
            new Unit("s", 1),
            new Unit("ms", 1),
            new Unit("µs", 1),
            new Unit("ns", 0));

    /** A unit, which is used for times of at least {@code least} of it. */
    private record Unit(String name, double least) {}

    private Durations() {}

    /**
     * A time to some significant digits, with its unit.
     *
     * @param unit the unit that the time is given in. One that isn't known stays, and may be blank
     */
    public static String text(double time, String unit, int digits) {
        double size = Math.abs(time);
        boolean staysInOwnUnit = size == 0 || (size >= 1 && size < OWN_UNIT_LIMIT);
        if (!staysInOwnUnit) {
            for (Unit suited : UNITS) {
                double converted = time * TimeUnits.ratio(unit, suited.name()).orElse(Double.NaN);
                if (Double.isFinite(converted) && Math.abs(converted) >= suited.least()) {
                    return Numbers.grouped(converted, digits) + " " + suited.name();
                }
            }
        }
        return (Numbers.grouped(time, digits) + " " + unit).strip();
    }
}

package org.qanvas.network;

import java.util.Arrays;

/** The rate factor α(n) of a station with n ≥ 1 jobs present. */
public final class RateCurve {
    public static final RateCurve DELAY = new RateCurve(new double[0], Integer.MAX_VALUE);
    public static final RateCurve SINGLE = servers(1);

    /** Empty for the curve min(n, level). */
    private final double[] table;

    private final int level;

    private RateCurve(double[] table, int level) {
        this.table = table;
        this.level = level;
    }

    public static RateCurve servers(int count) {
        return new RateCurve(new double[0], count);
    }

    /** Rates for n = 1, 2, …, of which the last holds from there on. */
    public static RateCurve of(double... rates) {
        int length = rates.length;
        while (length > 1 && rates[length - 1] == rates[length - 2]) {
            length--;
        }
        return new RateCurve(length == rates.length ? rates : Arrays.copyOf(rates, length), length);
    }

    public double at(int jobs) {
        int n = Math.min(jobs, level);
        return table.length == 0 ? n : table[n - 1];
    }

    /** The smallest s with α(n) = α(s) for all n ≥ s. */
    public int level() {
        return level;
    }

    public boolean isDelay() {
        return level == Integer.MAX_VALUE;
    }

    public boolean isFixed() {
        return level == 1;
    }

    /** Whether it is a queue whose speed depends on its jobs; several servers count. */
    public boolean isLoadDependent() {
        return !isDelay() && !isFixed();
    }

    /** Whether the curve is min(n, level): a delay or a number of equal servers. */
    public boolean isServers() {
        return table.length == 0;
    }

    /** The same curve for up to {@code jobs} jobs, levelling off as early as that allows. */
    public RateCurve upTo(int jobs) {
        if (jobs >= level) {
            return this;
        }
        return isServers() ? servers(jobs) : of(Arrays.copyOf(table, jobs));
    }

    /** The largest rate. */
    public double peak() {
        return isServers() ? level : Arrays.stream(table).max().orElseThrow();
    }
}

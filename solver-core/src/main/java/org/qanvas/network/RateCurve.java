package org.qanvas.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rate factor α(n) of a station with n ≥ 1 jobs present. */
public final class RateCurve {
    public static final RateCurve DELAY = new RateCurve(new double[0], Integer.MAX_VALUE);
    public static final RateCurve SINGLE = servers(1);

    /** Rates that were computed may differ by this share through rounding alone. */
    public static final double ROUNDING = 1e-13;

    /** Empty for the curve min(n, level). */
    private final double[] table;

    private final int level;

    private final int copies;

    /** Null unless this is the curve of several copies together. */
    private final @Nullable RateCurve ofOneCopy;

    private RateCurve(double[] table, int level) {
        this(table, level, 1, null);
    }

    private RateCurve(double[] table, int level, int copies, @Nullable RateCurve ofOneCopy) {
        this.table = table;
        this.level = level;
        this.copies = copies;
        this.ofOneCopy = ofOneCopy;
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

    /** This curve, known to be that of so many copies together, so that a solver can work with one of them instead. */
    public RateCurve madeOf(int count, RateCurve one) {
        return new RateCurve(table, level, count, one);
    }

    /** The same rates as a mere list, which tells nothing of copies. */
    public RateCurve withoutCopies() {
        return ofOneCopy == null ? this : new RateCurve(table, level);
    }

    /** The number of copies that it is {@link #madeOf made of}; 1 for any other curve. */
    public int copies() {
        return copies;
    }

    public RateCurve ofOneCopy() {
        return ofOneCopy == null ? this : ofOneCopy;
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

    /** Whether it is a number of equal servers, beyond which jobs wait. */
    public boolean isQueueWithServers() {
        return isServers() && !isDelay();
    }

    /** The same curve for up to {@code jobs} jobs, levelling off as early as that allows. */
    public RateCurve upTo(int jobs) {
        if (jobs >= level) {
            return this;
        }
        if (isServers()) {
            return servers(jobs);
        }
        RateCurve shorter = of(Arrays.copyOf(table, jobs));
        return ofOneCopy == null || shorter.isFixed() ? shorter : shorter.madeOf(copies, ofOneCopy.upTo(jobs));
    }

    /** Whether no rate is below the one before, but for rounding. */
    public boolean neverFalls() {
        return IntStream.range(1, table.length).allMatch(n -> table[n] >= table[n - 1] * (1 - ROUNDING));
    }

    /** The largest rate. */
    public double peak() {
        return isServers() ? level : Arrays.stream(table).max().orElseThrow();
    }
}

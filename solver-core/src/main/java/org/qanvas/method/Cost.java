package org.qanvas.method;

import java.util.Comparator;
import java.util.Optional;
import org.qanvas.model.Cause;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/** An estimate of time and memory, good to a small factor on a two-core machine. */
public record Cost(double seconds, double bytes) {
    public static final Cost FREE = new Cost(0, 0);
    public static final Cost IMPOSSIBLE = new Cost(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Leaves room for the window and the garbage collector. */
    private static final double HEAP_SHARE = 0.7;

    /** Keeps every array within Java's index range. */
    private static final double MOST_BYTES = 8e9;

    /** Thirty million years. A longer estimate isn't worth a number. */
    private static final double NEVER_SECONDS = 1e15;

    private static final double SECONDS_PER_NANO = 1e-9;
    private static final double BYTES_PER_MEGABYTE = 1e6;
    private static final double USABLE_BYTES =
            Math.min(HEAP_SHARE * (double) Runtime.getRuntime().maxMemory(), MOST_BYTES);

    public static Cost ofNanos(double nanoseconds, double bytes) {
        return new Cost(nanoseconds * SECONDS_PER_NANO, bytes);
    }

    /** The cost of this work and then some more. */
    public Cost plus(Cost more) {
        return new Cost(seconds + more.seconds, bytes + more.bytes);
    }

    public boolean fits(SolveOptions options) {
        return seconds <= options.timeLimitSeconds() && bytes <= USABLE_BYTES;
    }

    /** Orders costs from the best: those that fit the limits first, and among equals the faster. */
    public static Comparator<Cost> preference(SolveOptions options) {
        return Comparator.<Cost, Boolean>comparing(cost -> !cost.fits(options)).thenComparingDouble(Cost::seconds);
    }

    /** Why this doesn't fit, as the end of a sentence that begins with who would do the work. */
    public String excess(SolveOptions options) {
        if (!(seconds < NEVER_SECONDS)) {
            return "would never finish";
        }
        return seconds > options.timeLimitSeconds()
                ? "would take about " + Numbers.seconds(seconds) + ", past the time limit of "
                        + Numbers.seconds(options.timeLimitSeconds())
                : "would need about " + Numbers.count(bytes / BYTES_PER_MEGABYTE) + " MB, past the "
                        + Numbers.count(USABLE_BYTES / BYTES_PER_MEGABYTE) + " MB that the heap allows";
    }

    /** The refusal of work that doesn't fit, worded as a clause about whoever would do it. */
    public Optional<SolverRefusal> refusal(SolveOptions options) {
        return fits(options)
                ? Optional.empty()
                : Optional.of(new SolverRefusal(Cause.TOO_LARGE, "it " + excess(options)));
    }

    /** Throws the {@link #refusal}, if there is one. */
    public void require(SolveOptions options) {
        Optional<SolverRefusal> refusal = refusal(options);
        if (refusal.isPresent()) {
            throw refusal.get();
        }
    }
}

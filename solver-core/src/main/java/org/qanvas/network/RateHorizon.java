package org.qanvas.network;

import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.qanvas.expression.Enclosure;
import org.qanvas.expression.Range;
import org.qanvas.util.Limits;

/**
 * Finds how far a rate formula must be tabulated under open arrivals: until it is constant, or until longer queues are
 * less likely than a double can hold.
 *
 * <p>With c closed jobs, the weight of n jobs is that of n − 1 times ρ·n/((n − c)·α(n)). The rates past the table are
 * bounded by interval arithmetic, in strides, so a dip that makes long queues likely again is found however late it comes.
 */
final class RateHorizon {
    /** The longest table. */
    static final int MOST_JOBS = 2_000_000;

    /** A weight that is e to this power below the peak is zero as a double, whose least value is e⁻⁷⁴⁵. */
    private static final double UNDERFLOW = 750;

    /** A weight that is e to this power below the peak changes no mean. This weaker test applies where the table can't go on. */
    private static final double NEGLIGIBLE = 45;

    /** After this many strides the search gives up, and the table goes on to where it had got. */
    private static final int MOST_STRIDES = 200_000;

    private final IntToDoubleFunction rate;
    private final Enclosure enclosure;
    private final double load;
    private final int closedJobs;

    /** The formula {@code rate} refuses a value that isn't positive. */
    RateHorizon(IntToDoubleFunction rate, Enclosure enclosure, double load, int closedJobs) {
        this.rate = rate;
        this.enclosure = enclosure;
        this.load = load;
        this.closedJobs = closedJobs;
    }

    /** The last number of jobs to tabulate; absent if there is none within the longest table. */
    OptionalInt find() {
        double logWeight = 0;
        double logPeak = 0;
        // The table can't end before this many jobs, where long queues may be likely again.
        int earliestEnd = 0;
        for (int open = 1; open <= MOST_JOBS; open++) {
            int jobs = closedJobs + open;
            double now = rate.applyAsDouble(jobs);
            // Bounding is slow, so only at powers of two is it asked whether the rate is constant from here on.
            if (Integer.bitCount(open) == 1 && rates(jobs, Integer.MAX_VALUE).isPoint()) {
                return OptionalInt.of(jobs);
            }
            boolean tooFast = now > Limits.MAGNITUDE;
            logWeight += logGrowth(jobs, now);
            logPeak = Math.max(logPeak, logWeight);
            double room = logPeak - logWeight - (tooFast || open == MOST_JOBS ? NEGLIGIBLE : UNDERFLOW);
            if (now > load && room > 0 && jobs >= earliestEnd) {
                earliestEnd = firstLikelyAfter(jobs, room);
                if (earliestEnd == Integer.MAX_VALUE) {
                    return OptionalInt.of(tooFast ? Math.max(1, jobs - 1) : jobs);
                }
            }
        }
        return OptionalInt.empty();
    }

    /** Where the weight may first have grown by more than e to the power {@code room}; the largest int if nowhere. */
    private int firstLikelyAfter(int start, double room) {
        int jobs = start;
        long stride = 1;
        double left = room;
        for (int i = 0; i < MOST_STRIDES && jobs < Integer.MAX_VALUE; i++) {
            int end = (int) Math.min(Integer.MAX_VALUE, jobs + stride);
            double slowest = Math.min(Limits.MAGNITUDE, rates(jobs + 1, end).low());
            double growth = slowest > 0 ? (end - jobs) * logGrowth(jobs + 1, slowest) : Double.POSITIVE_INFINITY;
            // A long stride may use up half of the room only, since its bound can be far from the truth.
            if (growth < (stride == 1 ? left : left / 2)) {
                left -= growth;
                jobs = end;
                stride = growth < 0 ? 2 * stride : Math.max(1, stride / 2);
            } else if (stride > 1) {
                stride /= 2;
            } else {
                return end;
            }
        }
        return jobs == Integer.MAX_VALUE ? jobs : Math.min(Integer.MAX_VALUE - 1, jobs + 1);
    }

    private double logGrowth(int jobs, double speed) {
        return Math.log(load * jobs / (jobs - closedJobs) / speed);
    }

    private Range rates(int fewest, int most) {
        return enclosure.over(new int[] {fewest}, new int[] {most});
    }
}

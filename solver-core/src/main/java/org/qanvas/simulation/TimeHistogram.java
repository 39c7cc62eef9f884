package org.qanvas.simulation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counts times in buckets that are at most 0.1 % wide, over the whole range of a double. A bucket is the leading bits of a
 * time, and only the powers of two that occur take memory.
 */
final class TimeHistogram {
    /** The widest that a bucket is, as a share of its times. */
    static final double RESOLUTION = 0x1p-10;

    private static final int BUCKET_BITS = 10;
    private static final int DROPPED_BITS = 52 - BUCKET_BITS;
    private static final int BUCKETS_PER_PAGE = 1 << BUCKET_BITS;
    private static final int EXPONENTS = 2048;

    /** By exponent. */
    private final long[] @Nullable [] pages = new long[EXPONENTS][];

    private long total;

    void add(double time) {
        int bucket = time > 0 ? (int) (Double.doubleToRawLongBits(time) >>> DROPPED_BITS) : 0;
        page(bucket >> BUCKET_BITS)[bucket & (BUCKETS_PER_PAGE - 1)]++;
        total++;
    }

    void addAll(TimeHistogram other) {
        for (int exponent = 0; exponent < EXPONENTS; exponent++) {
            long[] counts = other.pages[exponent];
            if (counts != null) {
                long[] own = page(exponent);
                Arrays.setAll(own, i -> own[i] + counts[i]);
            }
        }
        total += other.total;
    }

    private long[] page(int exponent) {
        long[] page = pages[exponent];
        if (page == null) {
            page = new long[BUCKETS_PER_PAGE];
            pages[exponent] = page;
        }
        return page;
    }

    long total() {
        return total;
    }

    /** The time that a share of all times don't exceed, taking those of a bucket to be spread evenly. There must be some. */
    double quantile(double share) {
        double left = share * total;
        for (int exponent = 0; exponent < EXPONENTS; exponent++) {
            long[] page = pages[exponent];
            for (int i = 0; page != null && i < BUCKETS_PER_PAGE; i++) {
                if (page[i] > 0 && left <= page[i]) {
                    int bucket = (exponent << BUCKET_BITS) + i;
                    return bucket == 0 ? 0 : start(bucket) + (start(bucket + 1) - start(bucket)) * left / page[i];
                }
                left -= page[i];
            }
        }
        throw new IllegalStateException("An empty histogram has no quantiles.");
    }

    private static double start(int bucket) {
        return Double.longBitsToDouble((long) bucket << DROPPED_BITS);
    }

    void clear() {
        Arrays.fill(pages, null);
        total = 0;
    }
}

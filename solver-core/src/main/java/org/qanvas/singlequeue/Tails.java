package org.qanvas.singlequeue;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.qanvas.numeric.LogArithmetic;

/** Decides how much of a {@link JobCount} must be listed, so that the rest is provably negligible. */
final class Tails {
    /** The most counts that are listed. Rounding grows with their number, and stays far below the promise up to this one. */
    private static final int LONGEST = 2_000_000;

    /** Work that takes longer is left to another method, which can estimate the same in less. */
    private static final double MOST_NANOS = 5e9;

    /** Lengths grow by this factor, so the chosen one is barely longer than needed. */
    private static final double STEP = 1.05;

    private Tails() {}

    /**
     * A length past which the counts add less than is allowed to the mean of a function; absent if that many are too much work. The bound adds
     * up, over ever larger spans of counts, the probability of getting past a span's start times the function's largest size in it.
     */
    static OptionalInt length(JobCount count, CountFunction function, double allowed) {
        int[] starts =
                IntStream.iterate(1, n -> n < Integer.MAX_VALUE, Tails::next).toArray();
        double logLeftOut = Double.NEGATIVE_INFINITY;
        int length = Integer.MAX_VALUE;
        for (int i = starts.length - 1; i >= 0; i--) {
            double logTail = count.logTail(starts[i] - 1);
            if (logTail > Double.NEGATIVE_INFINITY) {
                logLeftOut = LogArithmetic.sum(logLeftOut, logTail + function.logSize(starts[i], next(starts[i]) - 1));
            }
            if (!(logLeftOut < Math.log(allowed))) {
                break;
            }
            length = starts[i];
        }
        return affordable(count, length);
    }

    /** The least length from which on a function is constant; absent if there is none, or that many counts are too much work. */
    static OptionalInt lengthUntilConstant(JobCount count, CountFunction function) {
        return affordable(
                count,
                IntStream.iterate(1, n -> n <= LONGEST, Tails::next)
                        .filter(function::isConstantFrom)
                        .findFirst()
                        .orElse(Integer.MAX_VALUE));
    }

    private static OptionalInt affordable(JobCount count, int length) {
        return length <= LONGEST && count.nanos(length) <= MOST_NANOS ? OptionalInt.of(length) : OptionalInt.empty();
    }

    private static int next(int length) {
        return (int) Math.ceil(length * STEP);
    }
}

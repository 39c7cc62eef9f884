package org.qanvas.singlequeue;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.qanvas.expression.Range;
import org.qanvas.network.Measure;

/**
 * A function of the number of jobs at the queue.
 *
 * @param bounds holds its values from one count to another
 */
record CountFunction(IntToDoubleFunction values, Bounds bounds) {
    static final CountFunction ONE = new CountFunction(jobs -> 1, (from, to) -> Range.ONE);

    /** The range of a function over a span of counts, with both ends. */
    @FunctionalInterface
    interface Bounds {
        Range over(int from, int to);
    }

    /** A measure, whose counts are a function of the jobs. */
    static CountFunction of(Measure measure, IntFunction<int[]> counts) {
        return new CountFunction(
                jobs -> measure.at(counts.apply(jobs)),
                (from, to) -> measure.enclosure().over(counts.apply(from), counts.apply(to)));
    }

    double at(int jobs) {
        return values.applyAsDouble(jobs);
    }

    boolean isConstantFrom(int jobs) {
        return bounds.over(jobs, Integer.MAX_VALUE).isPoint();
    }

    /** A bound on the logarithm of its absolute value. */
    double logSize(int from, int to) {
        return bounds.over(from, to).logSize();
    }
}

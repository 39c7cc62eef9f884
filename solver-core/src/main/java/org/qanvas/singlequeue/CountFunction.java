package org.qanvas.singlequeue;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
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

    /**
     * For a function that is 1 or 0, the function whose mean is the frequency of its falls to 0. The count goes from n to n + 1 as often as back, so wherever it differs between
     * the two, it falls at the rate of either move. Poisson arrivals tell the rate of the one, and exponential servers that of the other.
     */
    CountFunction failuresAt(LoneQueue queue) {
        boolean poisson = queue.arrivals().isExponential();
        IntUnaryOperator neighbour = poisson ? n -> n < queue.rules().capacity() ? n + 1 : n : n -> Math.max(0, n - 1);
        IntToDoubleFunction rate = poisson ? n -> queue.rate() : n -> Math.min(n, queue.servers()) / queue.service();
        return new CountFunction(
                n -> at(n) == at(neighbour.applyAsInt(n)) ? 0 : rate.applyAsDouble(n),
                (from, to) ->
                        bounds.over(Math.min(from, neighbour.applyAsInt(from)), Math.max(to, neighbour.applyAsInt(to)))
                                        .isPoint()
                                ? Range.ZERO
                                : Range.between(0, rate.applyAsDouble(to), false));
    }
}

package org.qanvas.singlequeue;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The end of a distribution whose probabilities fall by one ratio from some count on.
 *
 * @param ratio 0 if no larger count occurs
 * @param gap 1 − ratio
 */
record GeometricTail(int start, double ratio, double gap) {
    /** Whichever of the ratio and the gap is smaller has more digits. */
    double logRatio() {
        return ratio < gap ? Math.log(ratio) : Math.log1p(-gap);
    }

    /** A bound on ln P(N > jobs), which takes the whole probability to lie in the tail. */
    double logBound(int jobs) {
        return jobs < start ? 0 : (jobs + 1.0 - start) * logRatio();
    }

    /** {@link JobCount#head}, from weights in proportion to the probabilities up to the start. */
    double[] head(double[] weights, int length) {
        double total = Arrays.stream(weights, 0, start).sum() + weights[start] / gap;
        double logRatio = logRatio();
        IntToDoubleFunction probability =
                n -> (n <= start ? weights[n] : weights[start] * Math.exp((n - start) * logRatio)) / total;
        double[] head = new double[length + 1];
        Arrays.setAll(head, probability);
        head[length] = IntStream.range(length, start).mapToDouble(probability).sum()
                + probability.applyAsDouble(Math.max(length, start)) / gap;
        return head;
    }
}

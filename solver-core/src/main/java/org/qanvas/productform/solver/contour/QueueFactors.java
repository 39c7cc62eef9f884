package org.qanvas.productform.solver.contour;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.numeric.SeriesProducts;
import org.qanvas.productform.solver.saddle.QueueSeries;
import org.qanvas.productform.solver.saddle.TiltedNetwork;

/**
 * Each queue's generating function as the kernels take it: a polynomial over a power of 1 − w.
 *
 * <p>Copies have two forms. Few are the power Pᶜ/(1 − w)ᶜ of one copy's function, whose cost grows with c. Many are pooled
 * into one long polynomial over 1 − w, whose cost doesn't. The longest polynomial is never multiplied by another long one,
 * so one pooled station costs about as much as a single server. The forms are chosen for the least work.
 */
final class QueueFactors {
    /** A pooled polynomial ends where the rest of its terms, which sum to at most 1, add up to less than this. */
    private static final double NEGLIGIBLE = 1e-30;

    /** It keeps this degree at least, since a nearly idle queue's results rest on terms that are all negligible. */
    private static final int LEAST_DEGREE = 16;

    private final TiltedNetwork tilted;
    private final int[] poles;
    private final int[] degrees;

    /** The polynomials of the queues that are pooled. */
    private final Map<Integer, Cut> pooled = new HashMap<>();

    /** A polynomial without its last terms, and their sum. */
    private record Cut(double[] terms, double rest) {
        static Cut of(double[] terms) {
            int length = terms.length;
            double rest = 0;
            while (length > LEAST_DEGREE + 1 && rest + terms[length - 1] < NEGLIGIBLE) {
                rest += terms[--length];
            }
            return new Cut(Arrays.copyOf(terms, length), rest);
        }
    }

    QueueFactors(TiltedNetwork tilted) {
        this.tilted = tilted;
        poles = IntStream.range(0, tilted.queues())
                .map(q -> tilted.series(q).copies())
                .toArray();
        degrees = IntStream.range(0, tilted.queues()).map(this::degreeOfPower).toArray();
        IntStream.range(0, poles.length)
                .filter(q -> poles[q] > 1)
                .boxed()
                .sorted(Comparator.comparingInt(q -> -poles[q] - degrees[q]))
                .toList()
                .forEach(this::poolIfCheaper);
    }

    private int degreeOfPower(int queue) {
        QueueSeries series = tilted.series(queue);
        return (int) Math.min(
                series.degree(), (long) series.copies() * series.ofOneCopy().degree());
    }

    private void poolIfCheaper(int queue) {
        double asPower = MeansKernelSize.operations(this);
        Cut cut = Cut.of(tilted.series(queue).numerator(tilted.load(queue)));
        pooled.put(queue, cut);
        poles[queue] = 1;
        degrees[queue] = cut.terms().length - 1;
        if (MeansKernelSize.operations(this) > asPower) {
            pooled.remove(queue);
            poles[queue] = tilted.series(queue).copies();
            degrees[queue] = degreeOfPower(queue);
        }
    }

    TiltedNetwork tilted() {
        return tilted;
    }

    /** The power of 1 − w in a queue's denominator. */
    int poles(int queue) {
        return poles[queue];
    }

    double allPoles() {
        return Arrays.stream(poles).asDoubleStream().sum();
    }

    int degree(int queue) {
        return degrees[queue];
    }

    double allDegrees() {
        return Arrays.stream(degrees).asDoubleStream().sum();
    }

    /** The highest degree of any station with copies; 0 if there is none. */
    int longestOfCopies() {
        return IntStream.range(0, degrees.length)
                .filter(q -> tilted.series(q).copies() > 1)
                .map(this::degree)
                .max()
                .orElse(0);
    }

    /** The terms of a queue's polynomial, scaled as probabilities. */
    double[] numerator(int queue, Run run) {
        Cut cut = pooled.get(queue);
        if (cut != null) {
            return cut.terms();
        }
        double[] one = tilted.series(queue).ofOneCopy().numerator(tilted.load(queue));
        if (poles[queue] == 1) {
            return one;
        }
        ExtendedDoubleArray terms = new ExtendedDoubleArray(one.length);
        IntStream.range(0, one.length).forEach(v -> terms.set(v, ExtendedDouble.of(one[v])));
        ExtendedDoubleArray power = new SeriesProducts(degrees[queue], false, run::check).power(terms, poles[queue]);
        return IntStream.range(0, power.size())
                .mapToDouble(v -> power.get(v).toDouble())
                .toArray();
    }

    /** Bounds what the terms that were cut off would add to any sum, none of which counts a state more than N times. */
    double cutOffBound() {
        return tilted.network().jobs()
                * pooled.values().stream().mapToDouble(Cut::rest).sum();
    }
}

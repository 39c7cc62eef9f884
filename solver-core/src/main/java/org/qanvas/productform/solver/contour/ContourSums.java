package org.qanvas.productform.solver.contour;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.saddle.QueueSeries;
import org.qanvas.productform.solver.saddle.TiltedNetwork;

/**
 * The means over the grid from which all results follow. The array has R + 1 entries for each quantity. The first R are
 * its coefficient at N − 1ᵣ for each chain; a quantity that is read at N uses only the first. The last is the mean of
 * its modulus, which tells how much cancelled.
 */
record ContourSums(int queues, int chains, double[] values) {
    /** H for N jobs. */
    static final int CONSTANT = 0;

    /** H for N − 1 jobs. */
    static final int ONE_JOB_FEWER = 1;

    /** The kernels flush tiny values to zero, so a sum must stay well above those to be trusted. */
    private static final double SMALLEST_TRUSTED = 1e-230;

    /** The two constants, and two quantities for each queue. */
    static int quantities(int queues) {
        return 2 + 2 * queues;
    }

    static int length(int queues, int chains) {
        return quantities(queues) * (chains + 1);
    }

    /** The derivative of H in a queue's demand. */
    static int derivative(int queue) {
        return 2 + 2 * queue;
    }

    /** H without the states in which a queue is empty. */
    static int busy(int queue) {
        return 3 + 2 * queue;
    }

    static int index(int chains, int quantity, int chain) {
        return quantity * (chains + 1) + chain;
    }

    double get(int quantity, int chain) {
        return values[index(chains, quantity, chain)];
    }

    double modulus(int quantity) {
        return get(quantity, chains);
    }

    /** The largest relative error of any result, given the absolute error of each quantity. */
    double worstError(TiltedNetwork tilted, IntToDoubleFunction errorOf) {
        double worst = relativeError(errorOf, CONSTANT, 0);
        for (int r = 0; r < chains; r++) {
            worst = Math.max(worst, relativeError(errorOf, ONE_JOB_FEWER, r));
            for (int q = 0; q < queues; q++) {
                worst = Math.max(worst, tilted.shares(q)[r] > 0 ? relativeError(errorOf, derivative(q), r) : 0);
            }
        }
        for (int q = 0; q < queues; q++) {
            worst = Math.max(worst, needsBusy(tilted.series(q)) ? relativeError(errorOf, busy(q), 0) : 0);
        }
        return worst;
    }

    /** The largest relative error of the constants for N − 1ᵣ alone, given their absolute one. */
    double errorWithOneJobFewer(double error) {
        return IntStream.range(0, chains)
                .mapToDouble(r -> relativeError(quantity -> error, ONE_JOB_FEWER, r))
                .max()
                .orElseThrow();
    }

    private static boolean needsBusy(QueueSeries series) {
        return series.degree() > 0 && series.copies() == 1;
    }

    private double relativeError(IntToDoubleFunction errorOf, int quantity, int chain) {
        double value = get(quantity, chain);
        return value > SMALLEST_TRUSTED ? errorOf.applyAsDouble(quantity) / value : Double.POSITIVE_INFINITY;
    }

    Means toMeans(TiltedNetwork tilted) {
        Means means = new Means(tilted.network());
        double constant = get(CONSTANT, 0);
        means.logNormalizingConstant = Math.log(constant) + tilted.logScale();
        for (int r = 0; r < chains; r++) {
            means.throughput[r] = tilted.radius(r) * get(ONE_JOB_FEWER, r) / constant;
            for (int q = 0; q < queues; q++) {
                means.queue[tilted.station(q)][r] = Math.abs(tilted.shares(q)[r] * get(derivative(q), r) / constant);
            }
        }
        for (int q = 0; q < queues; q++) {
            means.busy[tilted.station(q)] = needsBusy(tilted.series(q)) ? get(busy(q), 0) / constant : 0;
        }
        return means;
    }
}

package org.qanvas.productform.solver.contour;

import java.util.function.IntToDoubleFunction;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.saddle.TiltedNetwork;

/**
 * The means over the grid from which all results follow, in one array: for each quantity, its coefficient at N or at
 * N − 1ᵣ for each chain, and last the mean of its modulus, which tells how much cancelled.
 */
record Sums(int queues, int chains, double[] values) {
    /** H for N jobs. */
    static final int CONSTANT = 0;

    /** H for N − 1 jobs. */
    static final int FEWER = 1;

    static int length(int queues, int chains) {
        return (2 + 2 * queues) * (chains + 1);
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
    double worstError(TiltedNetwork tilt, IntToDoubleFunction errorOf) {
        double worst = relative(errorOf, CONSTANT, 0);
        for (int r = 0; r < chains; r++) {
            worst = Math.max(worst, relative(errorOf, FEWER, r));
            for (int q = 0; q < queues; q++) {
                worst = Math.max(worst, tilt.shares(q)[r] > 0 ? relative(errorOf, derivative(q), r) : 0);
            }
        }
        for (int q = 0; q < queues; q++) {
            worst = Math.max(worst, tilt.series(q).degree() > 0 ? relative(errorOf, busy(q), 0) : 0);
        }
        return worst;
    }

    private double relative(IntToDoubleFunction errorOf, int quantity, int chain) {
        double value = get(quantity, chain);
        return value > 1e-230 ? errorOf.applyAsDouble(quantity) / value : Double.POSITIVE_INFINITY;
    }

    Means toMeans(TiltedNetwork tilt) {
        Means means = new Means(tilt.network());
        double constant = get(CONSTANT, 0);
        means.logNormalizingConstant = Math.log(constant) + tilt.logScale();
        for (int r = 0; r < chains; r++) {
            means.throughput[r] = tilt.radius(r) * get(FEWER, r) / constant;
            for (int q = 0; q < queues; q++) {
                means.queue[tilt.station(q)][r] = Math.abs(tilt.shares(q)[r] * get(derivative(q), r) / constant);
            }
        }
        for (int q = 0; q < queues; q++) {
            means.busy[tilt.station(q)] = get(busy(q), 0) / constant;
        }
        return means;
    }
}

package org.qanvas.productform.solver.saddle;

/**
 * Chernoff's bound on the one-chain constant: H(n) ≤ ∏ₖ Fₖ(θₖ·t) / tⁿ for every t, since no coefficient is negative.
 * For the same reason it bounds |H| for complex demands of modulus θₖ. Values are relative to the tilt's own function.
 */
public final class TotalBound {
    private final TiltedNetwork tilt;
    private final int jobs;
    private final double logFunction;

    public TotalBound(TiltedNetwork tilt, int jobs) {
        this.tilt = tilt;
        this.jobs = jobs;
        this.logFunction = tilt.logFunction();
    }

    /** The logarithm of the bound, with each queue's demand, and last the delays', multiplied by a factor. */
    public double log(double[] factors) {
        double t = bestScale(tilt, factors, jobs);
        double sum = tilt.thinking() * factors[tilt.queues()] * t - jobs * Math.log(t) - logFunction;
        for (int q = 0; q < tilt.queues(); q++) {
            sum += tilt.series(q).moments(tilt.load(q) * factors[q] * t, true).log();
        }
        return sum;
    }

    /** The t at which the mean total is near {@code jobs}; always one that overloads no queue. */
    public static double bestScale(TiltedNetwork tilt, double[] factors, int jobs) {
        double thinking = tilt.thinking() * factors[tilt.queues()];
        double busiest = 0;
        for (int q = 0; q < tilt.queues(); q++) {
            busiest = Math.max(busiest, tilt.load(q) * factors[q]);
        }
        double wanted = Math.max(jobs, 0.5);
        double low = 0;
        double high = Math.min(Math.min(wanted / (1 + wanted) / busiest, wanted / thinking), 1e200);
        double t = high;
        for (int i = 0; i < 60; i++) {
            double mean = thinking * t;
            double variance = mean;
            for (int q = 0; q < tilt.queues(); q++) {
                QueueSeries.Moments moments = tilt.series(q).moments(tilt.load(q) * factors[q] * t, false);
                mean += moments.mean();
                variance += moments.variance();
            }
            if ((mean - wanted) * (mean - wanted) <= 0.1 * variance) {
                break;
            }
            if (mean > wanted) {
                high = t;
            } else {
                low = t;
            }
            double newton = t * (1 + (wanted - mean) / variance);
            t = newton > low && newton < high ? newton : (low + high) / 2;
        }
        return t;
    }
}

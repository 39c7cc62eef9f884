package org.qanvas.productform.solver.saddle;

/**
 * Chernoff's bound on the constant of a one-chain network with demands θₖ: H(n) ≤ ∏ₖ Fₖ(θₖ·t) / tⁿ for every t > 0,
 * since no coefficient is negative. For the same reason it bounds |H| for complex demands of modulus θₖ. Values are
 * relative to the generating function of the tilted network.
 */
public final class ChernoffBound {
    private static final int MOST_ITERATIONS = 60;

    /** The search aims at no fewer jobs than this, since a mean of 0 would need t = 0. */
    private static final double FEWEST_JOBS = 0.5;

    /** Keeps t finite where all demands are next to nothing. */
    private static final double LARGEST_SCALE = 1e200;

    /** Every t gives a valid bound, so the search ends once the squared gap is this share of the variance. */
    private static final double SQUARED_GAP_TOLERANCE = 0.1;

    private final TiltedNetwork tilted;
    private final int jobs;
    private final double logGeneratingFunction;

    public ChernoffBound(TiltedNetwork tilted, int jobs) {
        this.tilted = tilted;
        this.jobs = jobs;
        this.logGeneratingFunction = tilted.logGeneratingFunction();
    }

    /**
     * The logarithm of the bound when each demand is multiplied by a factor. The factors are by queue, with the delays'
     * last.
     */
    public double log(double[] factors) {
        double t = bestScale(tilted, factors, jobs);
        double sum = tilted.jobsAtDelays() * factors[tilted.queues()] * t - jobs * Math.log(t) - logGeneratingFunction;
        for (int q = 0; q < tilted.queues(); q++) {
            sum += tilted.series(q)
                    .moments(tilted.load(q) * factors[q] * t, true)
                    .log();
        }
        return sum;
    }

    /**
     * The t that makes the bound about least, which is where the mean total is near {@code jobs}. It never overloads a
     * queue.
     */
    public static double bestScale(TiltedNetwork tilted, double[] factors, int jobs) {
        double jobsAtDelays = tilted.jobsAtDelays() * factors[tilted.queues()];
        double busiest = 0;
        for (int q = 0; q < tilted.queues(); q++) {
            busiest = Math.max(busiest, tilted.load(q) * factors[q]);
        }
        double wanted = Math.max(jobs, FEWEST_JOBS);
        double low = 0;
        double high = Math.min(Math.min(wanted / (1 + wanted) / busiest, wanted / jobsAtDelays), LARGEST_SCALE);
        double t = high;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            double mean = jobsAtDelays * t;
            double variance = mean;
            for (int q = 0; q < tilted.queues(); q++) {
                QueueSeries.Moments moments = tilted.series(q).moments(tilted.load(q) * factors[q] * t, false);
                mean += moments.mean();
                variance += moments.variance();
            }
            if ((mean - wanted) * (mean - wanted) <= SQUARED_GAP_TOLERANCE * variance) {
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

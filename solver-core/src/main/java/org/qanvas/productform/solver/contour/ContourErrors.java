package org.qanvas.productform.solver.contour;

import java.util.stream.IntStream;
import org.qanvas.network.RateCurve;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.saddle.TiltedNetwork;

/** Bounds on what omitted nodes and rounding do to the sums over a grid. */
final class ContourErrors {
    /** A term is taken to be rounded once for each job, and this many times more. */
    private static final double EXTRA_ROUNDINGS = 16;

    /** A grid of one node needs real arithmetic only, and is charged this share of the rounding. */
    private static final double SINGLE_NODE_ROUNDING_SHARE = 0.25;

    private ContourErrors() {}

    /**
     * The largest relative error that the omitted nodes can cause in a result. The grid bounds their part of the
     * constant for N − 1 jobs. Term by term, a queue's derivative is at most max x·n/α(n) times that constant, where x
     * is the queue's tilted demand. The other quantities are bounded likewise.
     */
    static double truncationError(TiltedNetwork tilted, ContourGrid grid, ContourSums sums) {
        ClosedNetwork network = tilted.network();
        int jobs = network.jobs();
        double[] boundFactors = new double[ContourSums.quantities(tilted.queues())];
        boundFactors[ContourSums.ONE_JOB_FEWER] = 1;
        boundFactors[ContourSums.CONSTANT] = tilted.jobsAtDelays() / jobs;
        for (int q = 0; q < tilted.queues(); q++) {
            RateCurve rate = network.rate(tilted.station(q));
            double stretch = IntStream.concat(IntStream.rangeClosed(1, rate.level()), IntStream.of(jobs))
                    .mapToDouble(n -> n / rate.at(n))
                    .max()
                    .orElseThrow();
            double derivativeFactor = tilted.load(q) * tilted.series(q).lastRate() * stretch;
            boundFactors[ContourSums.derivative(q)] = derivativeFactor;
            boundFactors[ContourSums.busy(q)] = derivativeFactor;
            boundFactors[ContourSums.CONSTANT] += derivativeFactor / jobs;
        }
        return sums.worstError(tilted, quantity -> boundFactors[quantity] * grid.leftOutBound());
    }

    /**
     * The largest relative error that rounding may cause in a result. A demand's rounding error grows N-fold in its
     * N-th power, and whatever cancels in the sum magnifies it further.
     */
    static double roundingError(TiltedNetwork tilted, ContourGrid grid, ContourSums sums, double epsilon) {
        double perTerm = roundingPerTerm(tilted, grid, epsilon);
        return sums.worstError(tilted, quantity -> perTerm * sums.modulus(quantity));
    }

    static double roundingPerTerm(TiltedNetwork tilted, ContourGrid grid, double epsilon) {
        return epsilon
                * (tilted.network().jobs() + EXTRA_ROUNDINGS)
                * (grid.count() > 1 ? 1 : SINGLE_NODE_ROUNDING_SHARE);
    }
}

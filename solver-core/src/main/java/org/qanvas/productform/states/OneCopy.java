package org.qanvas.productform.states;

import java.util.Arrays;
import org.qanvas.method.Run;
import org.qanvas.model.Element;
import org.qanvas.network.RateCurve;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.productform.reduction.PooledRates;

/**
 * The closed jobs at one of c identical queues, from the distribution of their total.
 *
 * <p>Of n jobs it holds j with a probability in proportion to f(j)·h(n − j), where f are the weights of one copy and h those
 * of the other c − 1. Time: the square of the jobs at most.
 */
final class OneCopy {
    /** Past its peak, the distribution for a given total is followed down to this probability. */
    private static final double FLOOR = 1e-100;

    private final ExtendedDoubleArray own;
    private final ExtendedDoubleArray others;
    private final ExtendedDoubleArray all;

    /** Where rates never fall, the terms have one peak, so none that counts follows one that has fallen below the floor. */
    private final boolean hasOnePeak;

    OneCopy(Element station, RateCurve rate, int copies, int jobs, Run run) {
        own = weights(rate, 1.0 / copies, jobs);
        others = weights(PooledRates.of(station, rate, copies - 1, jobs, run), (copies - 1.0) / copies, jobs);
        all = weights(PooledRates.of(station, rate, copies, jobs, run), 1, jobs);
        hasOnePeak = rate.neverFalls();
    }

    private static ExtendedDoubleArray weights(RateCurve rate, double shareOfDemand, int jobs) {
        return ExtendedDoubleArray.products(jobs, n -> shareOfDemand / rate.at(n));
    }

    double[] distribution(double[] ofTotal, Run run) {
        double[] probabilities = new double[ofTotal.length];
        double[] given = new double[ofTotal.length];
        for (int total = 0; total < ofTotal.length; total++) {
            if (ofTotal[total] > 0) {
                run.check();
                int count = fillGiven(total, given);
                // Dividing by the sum cancels the rounding that the weights have in common.
                double scale = ofTotal[total] / Arrays.stream(given, 0, count).sum();
                for (int j = 0; j < count; j++) {
                    probabilities[j] += scale * given[j];
                }
            }
        }
        return probabilities;
    }

    /** Fills in the probabilities of 0, 1, … of so many jobs, and returns how many of them count. */
    private int fillGiven(int total, double[] given) {
        for (int j = 0; j <= total; j++) {
            given[j] = ExtendedDouble.toDouble(
                    own.mantissa(j) * others.mantissa(total - j) / all.mantissa(total),
                    (long) own.block(j) + others.block(total - j) - all.block(total));
            if (hasOnePeak && j > 0 && given[j] < FLOOR && given[j] < given[j - 1]) {
                return j;
            }
        }
        return total + 1;
    }
}

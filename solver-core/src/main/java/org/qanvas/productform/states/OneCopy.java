package org.qanvas.productform.states;

import java.util.Arrays;
import java.util.List;
import org.qanvas.method.Run;
import org.qanvas.model.Element;
import org.qanvas.network.RateCurve;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.productform.reduction.PooledRates;
import org.qanvas.productform.reduction.Reduction;

/**
 * The closed jobs at one of c identical queues, from the distribution of their total.
 *
 * <p>Of n jobs it holds j with a probability in proportion to f(j)·h(n − j), where f are the weights of one copy and h those
 * of the other c − 1. Time: the square of the jobs at most.
 */
public final class OneCopy {
    /** Past its peak, the distribution for a given total is followed down to this probability. */
    private static final double FLOOR = 1e-100;

    private final ExtendedDoubleArray own;
    private final ExtendedDoubleArray others;
    private final ExtendedDoubleArray all;

    /** Where rates never fall, the terms have one peak, so none that counts follows one that has fallen below the floor. */
    private final boolean hasOnePeak;

    /** For a station of the whole network, with up to so many closed jobs. */
    public OneCopy(Reduction reduction, int index, int jobs, Run run) {
        Element station = Element.station(reduction.network().stationName(index));
        RateCurve rate = reduction.ratesOfOneCopy(index);
        int copies = reduction.network().copies(index);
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
                int count = fillGiven(total, FLOOR, given);
                // Dividing by the sum cancels the rounding that the weights have in common.
                double scale = ofTotal[total] / Arrays.stream(given, 0, count).sum();
                for (int j = 0; j < count; j++) {
                    probabilities[j] += scale * given[j];
                }
            }
        }
        return probabilities;
    }

    /** By function of the jobs at one copy, and by the total, the function's mean. It keeps its digits however small it is. */
    public double[][] meansByTotal(List<double[]> functions, Run run) {
        double[] given = new double[all.size()];
        double[][] means = new double[functions.size()][given.length];
        for (int total = 0; total < given.length; total++) {
            run.check();
            int count = fillGiven(total, Double.MIN_NORMAL, given);
            double sum = Arrays.stream(given, 0, count).sum();
            for (int f = 0; f < means.length; f++) {
                double[] values = functions.get(f);
                double weighted = 0;
                for (int j = 0; j < count; j++) {
                    weighted += given[j] * values[j];
                }
                means[f][total] = weighted / sum;
            }
        }
        return means;
    }

    /** Fills in the probabilities of 0, 1, … of so many jobs, and returns how many of them count. */
    private int fillGiven(int total, double floor, double[] given) {
        for (int j = 0; j <= total; j++) {
            given[j] = ExtendedDouble.toDouble(
                    own.mantissa(j) * others.mantissa(total - j) / all.mantissa(total),
                    (long) own.block(j) + others.block(total - j) - all.block(total));
            if (hasOnePeak && j > 0 && given[j] < floor && given[j] < given[j - 1]) {
                return j;
            }
        }
        return total + 1;
    }
}

package org.qanvas.productform.solver.saddle;

import java.util.stream.IntStream;
import org.qanvas.network.RateCurve;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.productform.solver.ClosedNetwork;

/**
 * A queue's generating function Σ xⁿ/∏α(j), written P(w)/(1 − w) in the load w = x/α(s), as in Theorem 3.1 of Casale,
 * Harrison and Ong. Where rates fall, they are raised to their peak past the last job that can be present: that
 * changes no state's weight and keeps every coefficient of P positive.
 */
public final class QueueSeries {
    private static final double RESCALE = 1e100;

    private final RateCurve rate;
    private final double lastRate;
    private final int degree;

    /** The logarithm of the function, and the mean and variance of the distribution that its terms form. */
    public record Moments(double log, double mean, double variance) {}

    public QueueSeries(RateCurve rate, int capacity) {
        this.rate = rate;
        lastRate = rate.peak();
        degree = rate.at(rate.level()) == lastRate ? rate.level() - 1 : capacity;
    }

    public static QueueSeries of(ClosedNetwork network, int station) {
        return new QueueSeries(network.rate(station), network.capacity(station));
    }

    public double lastRate() {
        return lastRate;
    }

    public int degree() {
        return degree;
    }

    /** The terms of P(w), scaled to sum to 1. */
    public double[] numerator(double load) {
        ExtendedDoubleArray terms = ExtendedDoubleArray.products(degree, v -> load * lastRate / rate.at(v));
        ExtendedDouble sum = ExtendedDouble.ZERO;
        for (int v = 0; v <= degree; v++) {
            terms.setProduct(v, shortfall(v), terms, v);
            sum = sum.plus(terms.get(v));
        }
        ExtendedDouble total = sum;
        return IntStream.rangeClosed(0, degree)
                .mapToDouble(v -> terms.get(v).ratio(total))
                .toArray();
    }

    /** The terms of the whole function for 0 to {@code last} jobs, as probabilities. */
    public double[] probabilities(double load, int last) {
        double[] numerator = numerator(load);
        double[] terms = new double[last + 1];
        for (int n = 0; n <= last; n++) {
            terms[n] = (n <= degree ? (1 - load) * numerator[n] : 0) + (n > 0 ? load * terms[n - 1] : 0);
        }
        return terms;
    }

    /** The moments at a load below 1; the logarithm only if asked for, since it is the dear part. */
    public Moments moments(double load, boolean withLog) {
        double term = 1;
        double sum = 1;
        double first = 0;
        double second = 0;
        int rescaled = 0;
        for (int v = 1; v <= degree; v++) {
            term *= load * lastRate / rate.at(v);
            if (term > RESCALE) {
                term /= RESCALE;
                sum /= RESCALE;
                first /= RESCALE;
                second /= RESCALE;
                rescaled++;
            }
            double share = term * shortfall(v);
            sum += share;
            first += v * share;
            second += (double) v * v * share;
        }
        double mean = first / sum;
        double waiting = load / (1 - load);
        return new Moments(
                withLog ? Math.log(sum / (1 - load)) + rescaled * Math.log(RESCALE) : 0,
                mean + waiting,
                Math.max(0, second / sum - mean * mean) + waiting / (1 - load));
    }

    /** The load at which the mean number of jobs is as given. */
    public double loadFor(double jobs) {
        double low = 0;
        double high = jobs / (1 + jobs);
        double load = high;
        for (int i = 0; degree > 0 && jobs > 0 && i < 200; i++) {
            Moments moments = moments(load, false);
            if (Math.abs(moments.mean() - jobs) <= 1e-13 * jobs || high - low <= 1e-15 * high) {
                break;
            }
            if (moments.mean() > jobs) {
                high = load;
            } else {
                low = load;
            }
            double newton = load * (1 + (jobs - moments.mean()) / moments.variance());
            load = newton > low && newton < high ? newton : (low + high) / 2;
        }
        return load;
    }

    /** E[(n + 1)/α(n + 1)] when the mean number of jobs is as given: how much longer than its demand a newcomer stays. */
    public double stretchAt(double jobs) {
        return degree == 0 ? (1 + jobs) / lastRate : jobs < 1e-12 ? 1 / rate.at(1) : jobs / (loadFor(jobs) * lastRate);
    }

    private double shortfall(int v) {
        return v == 0 ? 1 : (lastRate - rate.at(v)) / lastRate;
    }
}

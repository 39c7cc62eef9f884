package org.qanvas.productform.solver.saddle;

import java.util.stream.IntStream;
import org.qanvas.network.RateCurve;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.productform.solver.ClosedNetwork;

/**
 * A queue's generating function F(x) = Σ xⁿ/∏α(j), written as P(w)/(1 − w) with a polynomial P in the load w = x/α(s).
 * This is Theorem 3.1 of Casale, Harrison and Ong.
 *
 * <p>Rates that fall would give P negative coefficients. So they are taken to return to their peak past the last job
 * that can be present, which changes no state's weight.
 *
 * <p>For c copies, F is the c-th power of one copy's function, so its moments cost no more than those of one. P has no
 * end then, and is cut off at the most jobs that can be present.
 */
public final class QueueSeries {
    /** A term above this is divided by it, along with the sums, so that nothing overflows. */
    private static final double RESCALE = 1e100;

    /** The most steps of the search for a load. */
    private static final int MOST_ITERATIONS = 200;

    /** The search ends when the mean is this close, relatively. */
    private static final double MEAN_TOLERANCE = 1e-13;

    /** It also ends when the bracket around the load is this tight, which is near the precision of a double. */
    private static final double BRACKET_TOLERANCE = 1e-15;

    /** A queue with fewer jobs than this on average counts as empty, where the general formula nears 0/0. */
    private static final double NEARLY_EMPTY = 1e-12;

    /** The rates of all copies together. */
    private final RateCurve pooled;

    private final int capacity;

    // These three are of one copy.
    private final RateCurve rate;
    private final double lastRate;
    private final int degree;

    /** The logarithm of the function, and the mean and variance of the distribution that its terms form. */
    public record Moments(double log, double mean, double variance) {}

    /** The series of a queue that holds at most {@code capacity} jobs. */
    public QueueSeries(RateCurve pooled, int capacity) {
        this.pooled = pooled;
        this.capacity = capacity;
        rate = pooled.ofOneCopy();
        lastRate = rate.peak();
        degree = rate.at(rate.level()) == lastRate ? rate.level() - 1 : capacity;
    }

    public static QueueSeries of(ClosedNetwork network, int station) {
        return new QueueSeries(network.rate(station), network.capacity(station));
    }

    public int copies() {
        return pooled.copies();
    }

    public QueueSeries ofOneCopy() {
        return new QueueSeries(rate, capacity);
    }

    /** α(s), the rate at which the series levels off. It is the highest rate. */
    public double lastRate() {
        return copies() * lastRate;
    }

    /** The degree of P, which is 0 for a fixed rate. */
    public int degree() {
        return copies() == 1 ? degree : capacity;
    }

    /** The terms of P(w). */
    public ExtendedDoubleArray polynomial(double load) {
        double fullRate = lastRate();
        ExtendedDoubleArray terms = ExtendedDoubleArray.products(degree(), v -> load * fullRate / pooled.at(v));
        for (int v = 1; v < terms.size(); v++) {
            terms.setProduct(v, Math.max(0, (fullRate - pooled.at(v)) / fullRate), terms, v);
        }
        return terms;
    }

    /** The terms of P(w), scaled to sum to 1 together with any that are cut off. */
    public double[] numerator(double load) {
        ExtendedDoubleArray terms = polynomial(load);
        ExtendedDouble total = copies() == 1
                ? IntStream.range(0, terms.size())
                        .mapToObj(terms::get)
                        .reduce(ExtendedDouble.ZERO, ExtendedDouble::plus)
                : ExtendedDouble.exp(moments(load, true).log()).times(1 - load);
        return IntStream.range(0, terms.size())
                .mapToDouble(v -> terms.get(v).ratio(total))
                .toArray();
    }

    /** The terms of the whole function for 0 to {@code last} jobs, as probabilities. */
    public double[] probabilities(double load, int last) {
        double[] numerator = numerator(load);
        double[] terms = new double[last + 1];
        for (int n = 0; n <= last; n++) {
            terms[n] = (n < numerator.length ? (1 - load) * numerator[n] : 0) + (n > 0 ? load * terms[n - 1] : 0);
        }
        return terms;
    }

    /** The moments at a load below 1. The logarithm is slow to compute, so it is left 0 unless asked for. */
    public Moments moments(double load, boolean withLog) {
        double term = 1;
        double sum = 1;
        double firstMoment = 0;
        double secondMoment = 0;
        int rescalings = 0;
        for (int v = 1; v <= degree; v++) {
            term *= load * lastRate / rate.at(v);
            if (term > RESCALE) {
                term /= RESCALE;
                sum /= RESCALE;
                firstMoment /= RESCALE;
                secondMoment /= RESCALE;
                rescalings++;
            }
            double share = term * shortfall(v);
            sum += share;
            firstMoment += v * share;
            secondMoment += (double) v * v * share;
        }
        double mean = firstMoment / sum;
        double meanOfTail = load / (1 - load);
        return new Moments(
                withLog ? copies() * (Math.log(sum / (1 - load)) + rescalings * Math.log(RESCALE)) : 0,
                copies() * (mean + meanOfTail),
                copies() * (Math.max(0, secondMoment / sum - mean * mean) + meanOfTail / (1 - load)));
    }

    /** The load at which the mean number of jobs is as given, by Newton's method with bisection as a safeguard. */
    public double loadFor(double jobs) {
        double low = 0;
        double high = jobs / (copies() + jobs);
        double load = high;
        for (int i = 0; degree > 0 && jobs > 0 && i < MOST_ITERATIONS; i++) {
            Moments moments = moments(load, false);
            if (Math.abs(moments.mean() - jobs) <= MEAN_TOLERANCE * jobs || high - low <= BRACKET_TOLERANCE * high) {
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

    /**
     * E[(n + 1)/α(n + 1)] when the mean number of jobs is as given: how much longer than its demand a newcomer stays.
     */
    public double stretchAt(double jobs) {
        if (degree == 0) {
            return (1 + jobs / copies()) / lastRate;
        }
        return jobs < NEARLY_EMPTY ? 1 / rate.at(1) : jobs / (loadFor(jobs) * lastRate());
    }

    /** 1 − α(v)/α(s), the factor that turns term v of F into term v of P. */
    private double shortfall(int v) {
        return v == 0 ? 1 : (lastRate - rate.at(v)) / lastRate;
    }
}

package org.qanvas.productform.reduction;

import java.util.stream.IntStream;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.network.RateCurve;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/**
 * A queue that open chains load with ρ = Σ λ·D. With n closed jobs present its weight is
 * f(n) = Σₘ C(n + m, m)·ρᵐ / ∏α(j), so closed chains see a queue with rates f(n − 1)/f(n) (Baskett, Chandy, Muntz and
 * Palacios, 1975). Those level off, at α(s) − ρ, where the real ones do.
 */
public final class OpenQueue {
    private static final int LONGEST_DISTRIBUTION = 20_000_000;
    private static final double NANOS_PER_TERM = 6;

    /** Each step of the recursion costs about this many terms besides its own. */
    private static final int OVERHEAD_TERMS = 10;

    /** No more servers are ever busy than this many times the load, with {@link #SPARE_SERVERS} on top. */
    private static final int SERVERS_PER_LOAD = 3;

    /** They cover small loads, whose spread is wide beside their mean. */
    private static final int SPARE_SERVERS = 1000;

    /** A distribution is followed at least until its terms are this small a share of their sum. */
    private static final double HIGHEST_FLOOR = 1e-20;

    /** A distribution's first room, which doubles as needed. */
    private static final int FIRST_LENGTH = 64;

    private final Element station;
    private final RateCurve rate;
    private final double load;
    private final RateCurve effective;

    /** f(0) to f(min(capacity + 1, s)); nothing for a delay. */
    private final ExtendedDoubleArray weights;

    private final double busyWithoutClosed;

    public OpenQueue(Element station, RateCurve rate, double load, int capacity, Run run) {
        this.station = station;
        this.rate = rate;
        this.load = load;
        if (rate.isDelay()) {
            weights = new ExtendedDoubleArray(0);
            effective = rate;
            busyWithoutClosed = -Math.expm1(-load);
            return;
        }
        int level = Math.min(rate.level(), practicalLevel(rate, load, capacity));
        int last = Math.min(capacity + 1, level);
        requireAffordable(level, last, run);
        double spare = rate.at(level) - load;
        weights = ExtendedDoubleArray.products(last, n -> 1 / spare);
        busyWithoutClosed = fillWeights(level, last, run);
        effective = RateCurve.of(IntStream.rangeClosed(1, last)
                .mapToDouble(n -> n == level ? spare : weights.get(n - 1).ratio(weights.get(n)))
                .toArray());
    }

    private void requireAffordable(int level, int last, Run run) {
        Cost cost = Cost.ofNanos(NANOS_PER_TERM * level * (last + OVERHEAD_TERMS), 0);
        if (!cost.fits(run.options())) {
            throw new SolverRefusal(
                    Cause.TOO_LARGE,
                    station,
                    "A queue with open arrivals and " + Numbers.count(level) + " servers or rates "
                            + cost.excess(run.options()) + ". Make it a delay, or raise the time limit.");
        }
    }

    /**
     * Finds f(0) to f(last) as the coefficients of a power series in x, by Horner's rule: Fₜ = 1 + (x + ρ)·Fₜ₊₁/α(t). It
     * starts at the level, from where the series is geometric. Time: level × last.
     *
     * @return the probability that the queue is busy while no closed job is there
     */
    private double fillWeights(int level, int last, Run run) {
        double spare = rate.at(level) - load;
        for (int n = 0; n <= last; n++) {
            weights.setProduct(n, rate.at(level) / spare, weights, n);
        }
        ExtendedDouble busy = ExtendedDouble.of(load / spare);
        for (int t = level - 1; t >= 1; t--) {
            run.check();
            for (int n = last; n >= 0; n--) {
                weights.setProduct(n, load / rate.at(t), weights, n);
                if (n > 0) {
                    weights.addProduct(n, 1 / rate.at(t), weights, n - 1);
                }
            }
            busy = weights.get(0);
            weights.set(0, busy.plus(ExtendedDouble.ONE));
        }
        return busy.ratio(weights.get(0));
    }

    /** Servers past this many are never needed, with a probability far below any double. */
    private static int practicalLevel(RateCurve rate, double load, int capacity) {
        return rate.isServers()
                ? (int) Math.min(Integer.MAX_VALUE, capacity + SERVERS_PER_LOAD * load + SPARE_SERVERS)
                : Integer.MAX_VALUE;
    }

    /** The rates that closed jobs see. */
    public RateCurve effective() {
        return effective;
    }

    /** An open job's time here over its demand, with n closed jobs present: (n + 1)/α(n + 1) in effective rates. */
    public double stretch(int closed) {
        return (closed + 1) / effective.at(closed + 1);
    }

    /** The probability that open jobs keep the queue busy while no closed job is there. */
    public double busyWithoutClosed() {
        return busyWithoutClosed;
    }

    /** The further load at which it would be overloaded; infinite for a delay. */
    public double spareCapacity() {
        return rate.isDelay()
                ? Double.POSITIVE_INFINITY
                : rate.at(Math.min(rate.level(), practicalLevel(rate, load, 0))) - load;
    }

    /** The logarithm of the largest factor by which more load raises f(n), for n up to the capacity. */
    public double logGrowth(double moreLoad, int capacity, Run run) {
        if (rate.isDelay()) {
            return moreLoad;
        }
        OpenQueue heavier = new OpenQueue(station, rate, load + moreLoad, capacity, run);
        // Past the tables both weights are geometric, so their ratio is largest at an end.
        int tabulated = Math.min(capacity, Math.max(weights.size(), heavier.weights.size()));
        return IntStream.concat(IntStream.rangeClosed(0, tabulated), IntStream.of(capacity))
                .mapToDouble(n -> heavier.logWeight(n) - logWeight(n))
                .max()
                .orElseThrow();
    }

    private double logWeight(int closed) {
        int known = Math.min(closed, weights.size() - 1);
        return weights.get(known).log() - (closed - known) * Math.log(effective.at(effective.level()));
    }

    /** The distribution of the number of open jobs with n closed ones present, up to where terms fall below the floor. */
    public double[] openJobs(int closed, double floor) {
        if (load > LONGEST_DISTRIBUTION && (rate.isDelay() || rate.isServers())) {
            throw tooLong();
        }
        ExtendedDoubleArray terms = new ExtendedDoubleArray(FIRST_LENGTH);
        terms.set(0, ExtendedDouble.ONE);
        ExtendedDouble sum = ExtendedDouble.ONE;
        ExtendedDouble negligible = ExtendedDouble.of(Math.min(floor, HIGHEST_FLOOR));
        int m = 0;
        boolean falling = false;
        while (!falling || terms.get(m).ratio(sum.times(negligible)) > 1) {
            if (++m == LONGEST_DISTRIBUTION) {
                throw tooLong();
            }
            terms = m < terms.size() ? terms : terms.resized(Math.min(LONGEST_DISTRIBUTION, 2 * m));
            double ratio = load * (closed + m) / m / rate.at(closed + m);
            terms.setProduct(m, ratio, terms, m - 1);
            sum = sum.plus(terms.get(m));
            // Tabulated rates may dip further on, so their terms are followed to the end of the table.
            falling = ratio < 1 && (rate.isServers() || closed + m >= rate.level());
        }
        double[] probabilities = new double[m + 1];
        for (int i = 0; i <= m; i++) {
            probabilities[i] = terms.get(i).ratio(sum);
        }
        return probabilities;
    }

    private SolverRefusal tooLong() {
        return new SolverRefusal(
                Cause.TOO_LARGE,
                station,
                "A station holds so many open jobs that its distribution has more than "
                        + Numbers.count(LONGEST_DISTRIBUTION)
                        + " terms. Lower the arrival rate, or ask for means only.");
    }
}

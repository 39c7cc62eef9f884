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
public final class OpenQueue implements OpenStation {
    private static final double NANOS_PER_TERM = 6;

    /** Each step of the recursion costs about this many terms besides its own. */
    private static final int OVERHEAD_TERMS = 10;

    /** No more servers are ever busy than this many times the load, with {@link #SPARE_SERVERS} on top. */
    private static final int SERVERS_PER_LOAD = 3;

    /** They cover small loads, whose spread is wide beside their mean. */
    private static final int SPARE_SERVERS = 1000;

    private final Element station;
    private final RateCurve rate;
    private final double load;
    private final RateCurve effective;

    /** f(0) to f(min(capacity + 1, s)); nothing for a delay. */
    private final ExtendedDoubleArray weights;

    private final double busyWithoutClosed;

    OpenQueue(Element station, RateCurve rate, double load, int capacity, Run run) {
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

    /** The level past which the rates make no difference. */
    private static int practicalLevel(RateCurve rate, double load, int capacity) {
        return rate.isServers() ? serversNeverNeeded(load, capacity) : Integer.MAX_VALUE;
    }

    /** So many servers are all busy with a probability far below any double, under an open load and with up to so many closed jobs. */
    public static int serversNeverNeeded(double load, int capacity) {
        return (int) Math.min(Integer.MAX_VALUE, capacity + SERVERS_PER_LOAD * load + SPARE_SERVERS);
    }

    @Override
    public OpenQueue oneCopy() {
        return this;
    }

    @Override
    public RateCurve effective() {
        return effective;
    }

    /** The probability that open jobs keep the queue busy while no closed job is there. */
    public double busyWithoutClosed() {
        return busyWithoutClosed;
    }

    @Override
    public double spareCapacity() {
        return rate.isDelay()
                ? Double.POSITIVE_INFINITY
                : rate.at(Math.min(rate.level(), practicalLevel(rate, load, 0))) - load;
    }

    @Override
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

    /** ln f(n). */
    double logWeight(int closed) {
        int known = Math.min(closed, weights.size() - 1);
        return weights.get(known).log() - (closed - known) * Math.log(effective.at(effective.level()));
    }

    @Override
    public double[] openJobs(int closed, double floor, Run run) {
        return new OpenJobs(station, rate, 1, load, rate::at).given(closed, floor);
    }
}

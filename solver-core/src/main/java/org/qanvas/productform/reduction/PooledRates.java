package org.qanvas.productform.reduction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.numeric.SeriesProducts;
import org.qanvas.productform.solver.saddle.QueueSeries;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/**
 * The rates of c identical queues as one load-dependent queue, which leaves every other station's results and the
 * distribution of their total unchanged.
 *
 * <p>Each copy gets 1/c of the demand, so together they have the generating function F(x/c)ᶜ = P(w)ᶜ/(1 − w)ᶜ, in the terms
 * of {@link QueueSeries}. Its coefficients h give the rates α(n) ∝ h(n − 1)/h(n). The numerator comes from repeated
 * squaring and the denominator from the binomial series, so nothing is subtracted. For n jobs that takes n × √n steps at
 * most where P is log-concave, as it is for servers, and else n² × log c.
 */
public final class PooledRates {
    private static final double NANOS_PER_TERM = 3;

    /** The tables of coefficients that are alive at once. */
    private static final int TABLES = 5;

    private PooledRates() {}

    /** The rates of all copies of a station together, which hold for up to so many jobs. */
    public static RateCurve of(Network network, int station, int jobs, Run run) {
        return of(
                Element.station(network.stationName(station)),
                network.rates().get(station),
                network.copies(station),
                jobs,
                run);
    }

    /** The rates of some copies together, which hold for up to so many jobs. */
    public static RateCurve of(Element station, RateCurve one, int copies, int jobs, Run run) {
        if (copies == 1) {
            return one;
        }
        if (one.isServers() && one.level() >= jobs) {
            return RateCurve.DELAY;
        }
        if (jobs <= 1) {
            return RateCurve.of(one.at(1));
        }
        RateCurve reachable = one.upTo(jobs);
        double[] rates = new double[jobs];
        if (reachable.isFixed()) {
            Arrays.setAll(rates, i -> reachable.at(1) * copies * (i + 1) / (i + copies));
        } else {
            RateCurve levelled = levelledOff(reachable);
            ExtendedDoubleArray weights = weights(station, levelled, copies, jobs, run);
            double fullRate = copies * levelled.peak();
            Arrays.setAll(rates, i -> fullRate * weights.get(i).ratio(weights.get(i + 1)));
        }
        return RateCurve.of(rates).madeOf(copies, reachable);
    }

    /** Under open arrivals, many servers near their last rate so closely that the remaining gaps are only rounding. */
    private static RateCurve levelledOff(RateCurve rate) {
        double last = rate.at(rate.level());
        int level = rate.level();
        while (level > 1 && Math.abs(rate.at(level - 1) / last - 1) < RateCurve.ROUNDING) {
            level--;
        }
        int end = level;
        return end == rate.level()
                ? rate
                : RateCurve.of(IntStream.rangeClosed(1, end)
                        .mapToDouble(n -> n == end ? last : rate.at(n))
                        .toArray());
    }

    private static ExtendedDoubleArray weights(Element station, RateCurve one, int copies, int jobs, Run run) {
        ExtendedDoubleArray polynomial = new QueueSeries(one, jobs).polynomial(1);
        SeriesProducts products = new SeriesProducts(jobs, isLogConcave(one, polynomial), run::check);
        Cost cost = Cost.ofNanos(
                NANOS_PER_TERM * products.termsOfPowerAndProduct(polynomial.size() - 1, copies),
                (double) TABLES * jobs * ExtendedDoubleArray.BYTES_PER_ENTRY);
        if (!cost.fits(run.options())) {
            throw new SolverRefusal(
                    Cause.TOO_LARGE,
                    station,
                    "Sharing " + Numbers.count(jobs, "job") + " among the " + Numbers.count(copies) + " copies of '"
                            + station.name() + "' " + cost.excess(run.options())
                            + ". Use fewer jobs or copies, or raise the time limit.");
        }
        return products.times(
                products.power(polynomial, copies), ExtendedDoubleArray.products(jobs, n -> (n + copies - 1.0) / n));
    }

    /** Each term has the factor 1 − α(v)/α(s), whose rounding is allowed for. */
    private static boolean isLogConcave(RateCurve rate, ExtendedDoubleArray polynomial) {
        double peak = rate.peak();
        if (rate.at(rate.level()) < peak || !rate.neverFalls()) {
            return false;
        }
        for (int v = 2; v < polynomial.size(); v++) {
            double noise = RateCurve.ROUNDING * peak / (peak - rate.at(v));
            ExtendedDouble middle = polynomial.get(v - 1);
            if (middle.isZero()
                    || polynomial.get(v).isZero()
                    || polynomial.get(v).times(polynomial.get(v - 2)).ratio(middle.times(middle)) > 1 + noise) {
                return false;
            }
        }
        return true;
    }
}

package org.qanvas.productform.reduction;

import java.util.function.IntToDoubleFunction;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.network.RateCurve;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/**
 * The distribution of the open jobs at a station, given its closed ones.
 *
 * @param one the rates of one copy
 * @param rate the rate of all copies together with each number of jobs present
 */
record OpenJobs(Element station, RateCurve one, int copies, double load, IntToDoubleFunction rate) {
    private static final int LONGEST_DISTRIBUTION = 20_000_000;

    /** A distribution is followed at least until its terms are this small a share of their sum. */
    private static final double HIGHEST_FLOOR = 1e-20;

    /** A distribution's first room, which doubles as needed. */
    private static final int FIRST_LENGTH = 64;

    /** The probabilities with so many closed jobs present, up to where terms fall below the floor. */
    double[] given(int closed, double floor) {
        if (load > LONGEST_DISTRIBUTION && one.isServers()) {
            throw tooLong();
        }
        // Rates that fall may dip further on, so their terms are followed until every copy can be at the end of its
        // table.
        long lastDip = one.neverFalls() ? 0 : (long) copies * one.level();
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
            double ratio = load * (closed + m) / m / rate.applyAsDouble(closed + m);
            terms.setProduct(m, ratio, terms, m - 1);
            sum = sum.plus(terms.get(m));

            falling = ratio < 1 && closed + m >= lastDip;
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

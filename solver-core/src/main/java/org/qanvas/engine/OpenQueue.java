package org.qanvas.engine;

import java.util.stream.IntStream;
import org.qanvas.network.RateCurve;
import org.qanvas.numeric.Wide;
import org.qanvas.numeric.WideArray;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.solver.Cost;
import org.qanvas.solver.Run;
import org.qanvas.util.Numbers;

/**
 * A queue that open chains load with ρ = Σ λ·D. With n closed jobs present its weight is
 * f(n) = Σₘ C(n + m, m)·ρᵐ / ∏α(j), so closed chains see a queue with rates f(n − 1)/f(n) (Baskett, Chandy, Muntz and
 * Palacios, 1975). Those level off, at α(s) − ρ, where the real ones do.
 */
final class OpenQueue {
    private final RateCurve rate;
    private final double load;
    private final RateCurve effective;

    /** f(0) to f(min(capacity + 1, s)). */
    private final WideArray weights;

    /** f(0) without its term for the empty queue. */
    private final Wide busyWithoutClosed;

    OpenQueue(RateCurve rate, double load, int capacity, Run run) {
        this.rate = rate;
        this.load = load;
        if (rate.isDelay()) {
            weights = new WideArray(1);
            weights.set(0, Wide.exp(load));
            effective = rate;
            busyWithoutClosed = weights.get(0).times(-Math.expm1(-load));
            return;
        }
        int level = Math.min(rate.level(), practicalLevel(rate, load, capacity));
        int last = Math.min(capacity + 1, level);
        Cost.ofNanos(6.0 * level * last, 0).require(run.options());
        // Horner's rule on Fₜ = 1 + (x + ρ)·Fₜ₊₁/α(t), from the geometric series at the level, in powers of x.
        double spare = rate.at(level) - load;
        weights = WideArray.products(last, n -> 1 / spare);
        for (int n = 0; n <= last; n++) {
            weights.setProduct(n, rate.at(level) / spare, weights, n);
        }
        Wide busy = Wide.of(load / spare);
        for (int t = level - 1; t >= 1; t--) {
            run.check();
            for (int n = last; n >= 0; n--) {
                weights.setProduct(n, load / rate.at(t), weights, n);
                if (n > 0) {
                    weights.addProduct(n, 1 / rate.at(t), weights, n - 1);
                }
            }
            busy = weights.get(0);
            weights.set(0, busy.plus(Wide.ONE));
        }
        busyWithoutClosed = busy;
        effective = RateCurve.of(IntStream.rangeClosed(1, last)
                .mapToDouble(n -> n == level ? spare : weights.get(n - 1).ratio(weights.get(n)))
                .toArray());
    }

    /** Servers past this many are never needed, with a probability far below any double. */
    private static int practicalLevel(RateCurve rate, double load, int capacity) {
        return rate.isServers() ? (int) Math.min(Integer.MAX_VALUE, capacity + 3 * load + 1000) : Integer.MAX_VALUE;
    }

    RateCurve effective() {
        return effective;
    }

    /** The mean stretch (n + 1)/α(n + 1), in effective rates, that an open job meets with n closed jobs present. */
    double stretch(int closed) {
        return (closed + 1) / effective.at(closed + 1);
    }

    /** The probability that open jobs keep the queue busy while no closed job is there. */
    double busyWithoutClosed() {
        return busyWithoutClosed.ratio(weights.get(0));
    }

    /** The distribution of the number of open jobs with n closed ones present, up to where terms fall below the floor. */
    double[] openJobs(int closed, double floor) {
        int longest = 20_000_000;
        WideArray terms = new WideArray(64);
        terms.set(0, Wide.ONE);
        Wide sum = Wide.ONE;
        Wide negligible = Wide.of(Math.min(floor, 1e-20));
        int m = 0;
        boolean falling = false;
        while (!falling || terms.get(m).ratio(sum.times(negligible)) > 1) {
            if (++m == longest) {
                throw new SolverRefusal("A queue is so close to overload that its distribution has more than "
                        + Numbers.count(longest) + " terms. Lower the arrival rate, or ask for means only.");
            }
            terms = m < terms.size() ? terms : terms.resized(Math.min(longest, 2 * m));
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
}

package org.qanvas.productform.states;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qanvas.method.Run;
import org.qanvas.productform.reduction.OpenStation;
import org.qanvas.productform.reduction.Reduction;

/**
 * Bounds the tail of a number m of open jobs by Chernoff's inequality: P(m > x) ≤ E[eᵗᵐ]·e⁻ᵗˣ for any t > 0.
 *
 * <p>Given the closed jobs, stations are independent, and E[eᵗᵐ] at one is the factor by which its weight grows when the
 * counted load is multiplied by eᵗ. The largest factor over all numbers of closed jobs is taken.
 */
final class OpenTail {
    /** No larger t is of use: it already allows just one more job for a factor of 1e28. */
    private static final double STEEPEST = 64;

    /** The best t for a queue lies close below the one that would overload it. Smaller ones follow by halving. */
    private static final double[] FIRST_SHARES = {0.998, 0.97, 0.88, 0.7};

    private static final int MOST_TRIES = 60;

    private final List<Bound> bounds = new ArrayList<>();

    private record Bound(double t, double logMoment) {}

    /** For the jobs that bring the given loads, by station. */
    OpenTail(Reduction reduction, Map<Integer, Double> loads, Run run) {
        double steepest = STEEPEST;
        for (Map.Entry<Integer, Double> load : loads.entrySet()) {
            steepest = Math.min(
                    steepest,
                    Math.log1p(
                            requireNonNull(reduction.openQueue(load.getKey())).spareCapacity() / load.getValue()));
        }
        for (int i = 0; i < MOST_TRIES; i++) {
            double t = i < FIRST_SHARES.length
                    ? steepest * FIRST_SHARES[i]
                    : bounds.get(i - 1).t() / 2;
            double logMoment = logMoment(reduction, loads, t, run);
            bounds.add(new Bound(t, logMoment));
            // Once the moment is this small, a smaller t only weakens the bound.
            if (logMoment < 1) {
                break;
            }
        }
    }

    /** A bound on ln E[eᵗᵐ]. */
    private static double logMoment(Reduction reduction, Map<Integer, Double> loads, double t, Run run) {
        return loads.entrySet().stream()
                .mapToDouble(load -> {
                    int station = load.getKey();
                    OpenStation queue = requireNonNull(reduction.openQueue(station));
                    return queue.logGrowth(
                            load.getValue() * Math.expm1(t), reduction.network().capacity(station), run);
                })
                .sum();
    }

    /** A number that m passes with a probability of at most e to the power −{@code level}. */
    int limit(double level) {
        double least = Integer.MAX_VALUE;
        for (Bound bound : bounds) {
            least = Math.min(least, (bound.logMoment() + level) / bound.t());
        }
        return (int) Math.ceil(least);
    }
}

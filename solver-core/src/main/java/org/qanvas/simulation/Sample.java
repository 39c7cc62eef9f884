package org.qanvas.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.TDistribution;
import org.qanvas.util.Numbers;

/**
 * The tallies of independent replications, and the intervals that follow from them.
 *
 * <p>Every mean is a ratio v = ΣNᵢ / ΣDᵢ of two totals over the n replications. Its standard error is
 * √(Σ(Nᵢ − v·Dᵢ)² / (n(n − 1))) over the mean of the Dᵢ, and Student's t makes that a half-width h. Queues are skewed, so
 * a positive figure gets the interval v·exp(±h/v), which is the same for small h and never reaches below 0.
 */
record Sample(List<Tallies> replications) {
    /** What never happened is expected fewer than this many times in a run as long, with 95 % confidence. */
    static final double UNSEEN_EVENTS = 3;

    private static final double TAIL = 0.025;

    /** The mean of an exponential time is within this factor of one observation of it, with that confidence. */
    private static final double WIDEST_FACTOR = 40;

    /** Replications that agree to this share differ by rounding alone. */
    private static final double ROUNDING = 1e-10;

    private static final Map<Integer, Double> STUDENT = new ConcurrentHashMap<>();

    /** The values that a figure can have. */
    enum Scale {
        POSITIVE,
        SHARE,
        ANY
    }

    double total(ToDoubleFunction<Tallies> part) {
        double sum = 0;
        for (Tallies tallies : replications) {
            sum += part.applyAsDouble(tallies);
        }
        return sum;
    }

    /**
     * The factor from a standard error to a half-width, for so many observations. It takes half the degrees of freedom: with all of
     * them, skew and stopping on a small spread lower the coverage to 93.5 % at a load of 90 %.
     */
    static double student(int observations) {
        return STUDENT.computeIfAbsent(
                Math.max(1, observations / 2),
                degrees -> TDistribution.of(degrees).inverseSurvivalProbability(TAIL));
    }

    /**
     * A ratio of two totals; absent if the second is 0.
     *
     * @param oneEvent about what one event adds to the first, for the bound on what never happened; 0 if it can't happen
     */
    Optional<Estimate> ratio(
            ToDoubleFunction<Tallies> numerator, ToDoubleFunction<Tallies> denominator, Scale scale, double oneEvent) {
        double whole = total(denominator);
        if (!(whole > 0)) {
            return Optional.empty();
        }
        double value = total(numerator) / whole;
        double squares = 0;
        int observed = 0;
        for (Tallies tallies : replications) {
            double part = denominator.applyAsDouble(tallies);
            double deviation = (numerator.applyAsDouble(tallies) - value * part) / whole;
            squares += deviation * deviation;
            observed += part > 0 ? 1 : 0;
        }
        double halfWidth =
                student(observed) * (observed > 1 ? Math.sqrt(squares * observed / (observed - 1)) : Math.abs(value));
        double unseen = UNSEEN_EVENTS * oneEvent / whole;
        return Optional.of(
                switch (scale) {
                    case POSITIVE -> positive(value, halfWidth, unseen);
                    case SHARE -> share(value, halfWidth, unseen);
                    case ANY -> signed(value, halfWidth, unseen);
                });
    }

    static Estimate positive(double value, double halfWidth, double unseen) {
        if (value <= 0) {
            return new Estimate(0, 0, unseen, unseen > 0);
        }
        if (halfWidth <= ROUNDING * value) {
            return Estimate.certain(Numbers.tidy(value));
        }
        double factor = Math.min(WIDEST_FACTOR, Math.exp(halfWidth / value));
        return new Estimate(value, value / factor, value * factor, false);
    }

    /** Near 1 it is the rest that is rare. */
    private static Estimate share(double value, double halfWidth, double unseen) {
        if (2 * value <= 1) {
            return positive(value, halfWidth, unseen).map(share -> Math.min(1, share));
        }
        return positive(1 - value < ROUNDING ? 0 : 1 - value, halfWidth, unseen).map(rest -> Math.max(0, 1 - rest));
    }

    private static Estimate signed(double value, double halfWidth, double unseen) {
        if (halfWidth > ROUNDING * Math.abs(value)) {
            return new Estimate(value, value - halfWidth, value + halfWidth, false);
        }
        double tidy = Numbers.tidy(value);
        return new Estimate(tidy, tidy - unseen, tidy + unseen, unseen > 0);
    }
}

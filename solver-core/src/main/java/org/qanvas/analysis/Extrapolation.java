package org.qanvas.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * The derivative of a function from its values, by Richardson's extrapolation, with an estimate of the error.
 *
 * <p>A central difference D(h) = (f(x + h) − f(x − h))/2h is off by a series in h², h⁴, …, and a one-sided one by a series in h, h²,
 * …. The step is halved again and again, and each term hᵖ is removed by T = T(h) + (T(h) − T(2h))/(2ᵖ − 1). An entry's error is a
 * multiple of its distance from the two that it was made of, plus what the errors of the values can add up to. Halving ends once the
 * second part is the greater, which for a smooth function takes 6 or 8 values.
 */
final class Extrapolation {
    private static final int FEWEST_STEPS = 3;
    private static final int MOST_STEPS = 12;

    /** The distance between entries is itself only an estimate, and too small where the function is not smooth enough. */
    private static final double SAFETY = 4;

    /** Entries that still differ by more than this share, and by more than the values' errors explain, have no limit. */
    private static final double ROUGHEST = 1e-3;

    private final DoubleUnaryOperator function;
    private final double x;
    private final DoubleUnaryOperator noise;

    /** A number, and the two parts of its error: from ending the series, and from the errors of the values. */
    record Estimate(double value, double truncation, double noise) {
        double error() {
            return truncation + noise;
        }

        private boolean hasSettled() {
            return truncation <= Math.max(noise, ROUGHEST * Math.abs(value));
        }
    }

    /**
     * For a function near a point.
     *
     * @param function it is asked for some values more than once, so it should remember them
     * @param noise the greatest error of a value
     */
    Extrapolation(DoubleUnaryOperator function, double x, DoubleUnaryOperator noise) {
        this.function = function;
        this.x = x;
        this.noise = noise;
    }

    /** The derivative from both sides; absent at a jump or a kink. */
    Optional<Estimate> central(double step) {
        Estimate slope = limit(step, 2, 2, h -> quotient(x - h, x + h));
        // The mean of two different slopes has a limit too, so their difference must be seen to vanish.
        Estimate kink = limit(step, 1, 2, h -> {
            Estimate above = quotient(x, x + h);
            Estimate below = quotient(x - h, x);
            return new Estimate(above.value() - below.value(), 0, above.noise() + below.noise());
        });
        return Optional.of(slope).filter(found -> found.hasSettled() && Math.abs(kink.value()) <= kink.error());
    }

    /** The derivative from the side to which a step leads; absent if it has no limit there. */
    Optional<Estimate> oneSided(double step) {
        return Optional.of(limit(step, 1, 1, h -> quotient(x, x + h))).filter(Estimate::hasSettled);
    }

    private Estimate quotient(double from, double to) {
        double first = function.applyAsDouble(from);
        double second = function.applyAsDouble(to);
        return new Estimate(
                (second - first) / (to - from),
                0,
                (noise.applyAsDouble(first) + noise.applyAsDouble(second)) / Math.abs(to - from));
    }

    /** The limit of a term that is off by a series in the step, whose powers begin at one and rise by another. */
    private static Estimate limit(double step, int firstPower, int rise, DoubleFunction<Estimate> term) {
        Estimate best = new Estimate(0, Double.POSITIVE_INFINITY, 0);
        List<Estimate> before = List.of();
        for (int halvings = 0;
                halvings < MOST_STEPS && (halvings < FEWEST_STEPS || best.truncation() > best.noise());
                halvings++) {
            List<Estimate> row = new ArrayList<>(List.of(term.apply(Math.scalb(step, -halvings))));
            for (int order = 0; order < halvings; order++) {
                Estimate next = extrapolated(before.get(order), row.get(order), firstPower + rise * order);
                row.add(next);
                // The first two terms can agree by chance.
                if (halvings >= FEWEST_STEPS - 1 && next.error() < best.error()) {
                    best = next;
                }
            }
            before = row;
        }
        return best;
    }

    private static Estimate extrapolated(Estimate coarse, Estimate fine, int power) {
        double weight = 1 / (Math.scalb(1.0, power) - 1);
        double value = fine.value() + weight * (fine.value() - coarse.value());
        return new Estimate(
                value,
                SAFETY * Math.abs(value - coarse.value()),
                (1 + weight) * fine.noise() + weight * coarse.noise());
    }
}

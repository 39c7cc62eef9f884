package org.qanvas.simulation;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.qanvas.solution.Figure;

/**
 * A figure, and how it is estimated.
 *
 * @param estimator gives nothing where the figure is undefined, such as the time of a visit that nobody made
 * @param floor the size below which the figure is held to an absolute precision; infinite if the run doesn't wait for it
 */
record Estimand(Figure figure, Function<Sample, Optional<Estimate>> estimator, ToDoubleFunction<Sample> floor) {
    /** A part that is below this share of its whole needs no more digits than one of that size. */
    static final double SMALL_SHARE = 0.01;

    static Estimand of(Figure figure, Function<Sample, Optional<Estimate>> estimator) {
        return new Estimand(figure, estimator, sample -> 0);
    }

    /** A ratio of two totals; see {@link Sample#ratio}. */
    static Estimand ratio(
            Figure figure,
            ToDoubleFunction<Tallies> numerator,
            ToDoubleFunction<Tallies> denominator,
            Sample.Scale scale,
            double oneEvent) {
        return of(figure, sample -> sample.ratio(numerator, denominator, scale, oneEvent));
    }

    /** The same figure as a part of a whole, which is another ratio. */
    Estimand partOf(ToDoubleFunction<Tallies> numerator, ToDoubleFunction<Tallies> denominator) {
        return new Estimand(
                figure, estimator, sample -> SMALL_SHARE * sample.total(numerator) / sample.total(denominator));
    }

    /** The same figure as a probability. */
    Estimand partOfOne() {
        return new Estimand(figure, estimator, sample -> SMALL_SHARE);
    }

    /** The same figure, which a run waits for only under a condition. */
    Estimand awaitedIf(Predicate<Sample> condition) {
        return new Estimand(
                figure,
                estimator,
                sample -> condition.test(sample) ? floor.applyAsDouble(sample) : Double.POSITIVE_INFINITY);
    }

    Estimand notAwaited() {
        return awaitedIf(sample -> false);
    }

    Optional<Estimate> over(Sample sample) {
        return estimator.apply(sample);
    }
}

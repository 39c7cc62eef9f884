package org.qanvas.shape;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The transform of a time with a density, by {@link Quadrature}. */
final class DensityTransform implements Transform {
    /** The standard deviations of a Poisson count that one panel may span. */
    private static final double DEVIATIONS_PER_PANEL = 2;

    /** The times at the two ends of a panel differ by less than this factor. */
    private static final double PANEL_RATIO = 5;

    private final Quadrature.Curve curve;
    private final WeightedTimes rule;
    private final @Nullable IntToDoubleFunction logMoment;

    /** The moments need a formula if they may come from further out than a density can be written in a double; else it is null. */
    DensityTransform(Quadrature.Curve curve, @Nullable IntToDoubleFunction logMoment) {
        this.curve = curve;
        this.logMoment = logMoment;
        rule = Quadrature.of(curve, time -> Double.POSITIVE_INFINITY);
    }

    @Override
    public double at(double x) {
        return rule.at(x);
    }

    @Override
    public double firstDifference(double x) {
        return rule.firstDifference(x);
    }

    @Override
    public double secondDifference(double x, double y) {
        return rule.secondDifference(x, y);
    }

    /** The probability of a large count has a narrow peak in time, which takes a finer rule. */
    @Override
    public EventCounts events(double rate, int length) {
        double far = PANEL_RATIO * WeightedTimes.meanSurelyPast(length);
        return Quadrature.of(
                        curve,
                        time -> rate * time < far
                                ? DEVIATIONS_PER_PANEL / Math.sqrt(rate * time)
                                : Double.POSITIVE_INFINITY)
                .events(rate, length);
    }

    @Override
    public double[] logMoments(int length) {
        return logMoment == null
                ? rule.logMoments(length)
                : IntStream.range(0, length).mapToDouble(logMoment).toArray();
    }
}

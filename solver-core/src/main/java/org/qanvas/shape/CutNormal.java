package org.qanvas.shape;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;

/**
 * The positive part of a normal distribution.
 *
 * @param negated the distribution of minus the time. A deep cut leaves only a tail, and the probabilities of a lower
 *     tail keep their digits where those of an upper one round to 1
 */
record CutNormal(ContinuousDistribution negated, double scv) implements TimeDistribution {
    /** A cut this many standard deviations above the peak leaves an scv above 0.99. */
    private static final double DEEPEST_CUT = 20;

    /** The scv rises with the place of the cut alone. That is found first, and the result is stretched to mean 1. */
    static TimeDistribution of(double scv) {
        double cut = Bisection.solve(CutNormal::scvAt, scv, -2 / Math.sqrt(scv), DEEPEST_CUT);
        double deviation = -1 / negated(cut, 1).getMean();
        return new CutNormal(negated(cut, deviation), scv);
    }

    private static double scvAt(double cut) {
        ContinuousDistribution part = negated(cut, 1);
        return part.getVariance() / (part.getMean() * part.getMean());
    }

    private static ContinuousDistribution negated(double cut, double deviation) {
        return TruncatedNormalDistribution.of(cut * deviation, deviation, Double.NEGATIVE_INFINITY, 0);
    }

    @Override
    public double cumulative(double time) {
        return negated.survivalProbability(-time);
    }

    @Override
    public DoubleSupplier independentTimes(UniformRandomProvider random) {
        ContinuousDistribution.Sampler sampler = negated.createSampler(random);
        return () -> Math.abs(sampler.sample());
    }

    @Override
    public Transform transform() {
        return new DensityTransform(
                new Quadrature.Curve(this, time -> negated.logDensity(-time), 0, Double.POSITIVE_INFINITY), null);
    }

    @Override
    public boolean isSmooth() {
        return true;
    }
}

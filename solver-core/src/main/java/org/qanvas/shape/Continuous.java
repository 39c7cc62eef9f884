package org.qanvas.shape;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A distribution of Commons Statistics, with the parameters that give it mean 1 and a positive scv c.
 *
 * @param logMoment gives ln E[Tᵏ]; null for a bounded time, whose moments quadrature can find
 */
record Continuous(
        ContinuousDistribution distribution,
        double scv,
        @Nullable IntToDoubleFunction logMoment) implements TimeDistribution {
    /** A Weibull distribution whose shape is the inverse of this has an scv of about 1e11. */
    private static final double MOST_INVERSE_WEIBULL_SHAPE = 20;

    /** By how much the product of a whole number and its rounded inverse may miss 1. */
    private static final double ROUNDING = 1e-14;

    /** Shape 1/c and scale c. */
    static TimeDistribution gamma(double scv) {
        return scv == 1
                ? TimeDistributions.EXPONENTIAL
                : new Continuous(
                        GammaDistribution.of(1 / scv, scv),
                        scv,
                        k -> LogGamma.value(1 / scv + k) - LogGamma.value(1 / scv) + k * Math.log(scv));
    }

    /** The logarithm has variance σ² = ln(1 + c) and mean −σ²/2. */
    static TimeDistribution lognormal(double scv) {
        double variance = Math.log1p(scv);
        return new Continuous(
                LogNormalDistribution.of(-variance / 2, Math.sqrt(variance)), scv, k -> variance * k * (k - 1) / 2);
    }

    /** The shape k solves Γ(1 + 2/k) / Γ(1 + 1/k)² = 1 + c, and the scale is 1 / Γ(1 + 1/k). */
    static TimeDistribution weibull(double scv) {
        if (scv == 1) {
            return TimeDistributions.EXPONENTIAL;
        }
        double inverseShape = Bisection.solve(
                x -> LogGamma.value(1 + 2 * x) - 2 * LogGamma.value(1 + x),
                Math.log1p(scv),
                0,
                MOST_INVERSE_WEIBULL_SHAPE);
        double scale = Math.exp(-LogGamma.value(1 + inverseShape));
        return new Continuous(
                WeibullDistribution.of(1 / inverseShape, scale),
                scv,
                k -> LogGamma.value(1 + k * inverseShape) + k * Math.log(scale));
    }

    /** P(time > t) = (m/t)^α from the least time m = 1 − 1/α on, where α = 1 + √(1 + 1/c). */
    static TimeDistribution pareto(double scv) {
        double exponent = 1 + Math.sqrt(1 + 1 / scv);
        double least = 1 - 1 / exponent;
        return new Continuous(
                ParetoDistribution.of(least, exponent),
                scv,
                k -> k < exponent ? k * Math.log(least) - Math.log1p(-k / exponent) : Double.POSITIVE_INFINITY);
    }

    /** Within √(3c) of the mean. */
    static TimeDistribution uniform(double scv) {
        double halfWidth = Math.min(1, Math.sqrt(3 * scv));
        return new Continuous(UniformContinuousDistribution.of(1 - halfWidth, 1 + halfWidth), scv, null);
    }

    @Override
    public double cumulative(double time) {
        return distribution.cumulativeProbability(time);
    }

    @Override
    public DoubleSupplier independentTimes(UniformRandomProvider random) {
        return distribution.createSampler(random)::sample;
    }

    @Override
    public Transform transform() {
        return new DensityTransform(
                new Quadrature.Curve(
                        this,
                        distribution::logDensity,
                        distribution.getSupportLowerBound(),
                        distribution.getSupportUpperBound()),
                logMoment);
    }

    /** A gamma distribution with a whole shape is Erlang's. */
    @Override
    public Optional<Phases> phases() {
        double count = Math.rint(1 / scv);
        return distribution instanceof GammaDistribution
                        && count <= Phases.MOST
                        && Math.abs(count * scv - 1) <= ROUNDING
                ? Optional.of(Phases.inSeries((int) count))
                : Optional.empty();
    }

    @Override
    public boolean isSmooth() {
        return distribution.getSupportLowerBound() == 0 && Double.isInfinite(distribution.getSupportUpperBound());
    }
}

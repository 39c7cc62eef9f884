package org.qanvas.shape;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The distribution without memory. */
record Exponential() implements TimeDistribution {
    @Override
    public double scv() {
        return 1;
    }

    @Override
    public double cumulative(double time) {
        return time <= 0 ? 0 : -Math.expm1(-time);
    }

    @Override
    public DoubleSupplier independentTimes(UniformRandomProvider random) {
        return ZigguratSampler.Exponential.of(random)::sample;
    }

    @Override
    public boolean isExponential() {
        return true;
    }

    @Override
    public Optional<Phases> phases() {
        return Optional.of(Phases.ONE);
    }

    @Override
    public Transform transform() {
        return new PhaseTransform(Phases.ONE);
    }
}

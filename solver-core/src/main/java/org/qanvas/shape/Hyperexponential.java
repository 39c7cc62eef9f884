package org.qanvas.shape;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** An exponential time of the first mean with probability p, and otherwise one of the second mean. */
record Hyperexponential(double p, double firstMean, double secondMean) implements TimeDistribution {
    /** Each branch brings half of the mean, so p = (1 − √((c − 1)/(c + 1))) / 2 for an scv c. */
    static TimeDistribution balanced(double scv) {
        if (scv == 1) {
            return TimeDistributions.EXPONENTIAL;
        }
        // This form of p doesn't subtract nearly equal numbers.
        double p = 1 / ((scv + 1) * (1 + Math.sqrt((scv - 1) / (scv + 1))));
        return new Hyperexponential(p, 1 / (2 * p), 1 / (2 * (1 - p)));
    }

    static TimeDistribution withRatio(double p, double ratio) {
        if (ratio == 1 || p == 0 || p == 1) {
            return TimeDistributions.EXPONENTIAL;
        }
        double secondMean = 1 / (p * ratio + (1 - p));
        return new Hyperexponential(p, ratio * secondMean, secondMean);
    }

    @Override
    public double scv() {
        return 2 * (p * firstMean * firstMean + (1 - p) * secondMean * secondMean) - 1;
    }

    @Override
    public double cumulative(double time) {
        return time <= 0 ? 0 : -p * Math.expm1(-time / firstMean) - (1 - p) * Math.expm1(-time / secondMean);
    }

    @Override
    public DoubleSupplier independentTimes(UniformRandomProvider random) {
        ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(random);
        return () -> (random.nextDouble() < p ? firstMean : secondMean) * exponential.sample();
    }

    @Override
    public Transform transform() {
        return new PhaseTransform(phases().orElseThrow());
    }

    @Override
    public Optional<Phases> phases() {
        return Optional.of(Phases.sideBySide(List.of(p, 1 - p), List.of(firstMean, secondMean)));
    }
}

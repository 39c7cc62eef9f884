package org.qanvas.shape;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/** A time that never varies. */
record Deterministic() implements TimeDistribution {
    @Override
    public double scv() {
        return 0;
    }

    @Override
    public double cumulative(double time) {
        return time < 1 ? 0 : 1;
    }

    @Override
    public DoubleSupplier independentTimes(UniformRandomProvider random) {
        return () -> 1;
    }

    @Override
    public Transform transform() {
        return WeightedTimes.equallyLikely(1);
    }
}

package org.qanvas.productform.waiting;

import org.qanvas.shape.TimeDistribution;

/** A service that meets no wait. */
record ShapedTime(TimeDistribution shape, double mean) implements PlainTime {
    @Override
    public double atMost(double time) {
        return shape.cumulative(time / mean);
    }

    @Override
    public double beyond(double time) {
        return 1 - atMost(time);
    }

    @Override
    public double scale() {
        return mean;
    }

    @Override
    public boolean addTo(PhaseMixture phases, double weight) {
        if (shape.isExponential()) {
            phases.addSeries(new double[] {1 / mean}, new double[] {weight});
        }
        return shape.isExponential();
    }
}

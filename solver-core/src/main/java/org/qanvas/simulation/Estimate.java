package org.qanvas.simulation;

import java.util.function.DoubleUnaryOperator;
import org.qanvas.solution.Interval;

/**
 * A simulated number with its 95 % interval.
 *
 * @param isBound whether what it counts never happened, so that the interval is only a rough bound
 */
record Estimate(double value, double low, double high, boolean isBound) {
    static Estimate certain(double value) {
        return new Estimate(value, value, value, false);
    }

    double halfWidth() {
        return (high - low) / 2;
    }

    Interval interval() {
        return new Interval(low, high);
    }

    /** The estimate of a monotonic function of this number. */
    Estimate map(DoubleUnaryOperator function) {
        double first = function.applyAsDouble(low);
        double second = function.applyAsDouble(high);
        return new Estimate(function.applyAsDouble(value), Math.min(first, second), Math.max(first, second), isBound);
    }
}

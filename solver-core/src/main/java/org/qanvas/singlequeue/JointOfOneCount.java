package org.qanvas.singlequeue;

import java.util.List;
import java.util.function.IntFunction;
import org.qanvas.solution.JointDistribution;

/** A joint distribution whose state n is the one with n jobs at the queue. */
final class JointOfOneCount implements JointDistribution {
    private final List<Axis> axes;
    private final IntFunction<int[]> counts;
    private final double[] probabilities;

    JointOfOneCount(List<Axis> axes, IntFunction<int[]> counts, double[] probabilities) {
        this.axes = axes;
        this.counts = counts;
        this.probabilities = probabilities;
    }

    @Override
    public List<Axis> axes() {
        return axes;
    }

    @Override
    public int size() {
        return probabilities.length;
    }

    @Override
    public int count(int state, int axis) {
        return counts.apply(state)[axis];
    }

    @Override
    public double probability(int state) {
        return probabilities[state];
    }
}

package org.qanvas.productform.states;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/** A joint distribution that tells apart chains which share their jobs. The closed network's tables don't, so a pooled walk lists it. */
final class WalkedJoint implements JointDistribution {
    /** What a state takes besides its counts: an array's header, a reference, and its probability while the list grows. */
    private static final int BYTES_PER_STATE = 48;

    private final List<Axis> axes;
    private final List<int[]> counts = new ArrayList<>();
    private final double[] probabilities;

    WalkedJoint(List<Axis> axes, Walk walk, Run run) {
        this.axes = axes;
        DoubleStream.Builder found = DoubleStream.builder();
        walk.forEach(run, (state, probability) -> {
            counts.add(state.clone());
            found.add(probability);
        });
        probabilities = found.build().toArray();
    }

    /** The walk over some closed counts, or a refusal if listing its states is past the run's limits. */
    static Walk affordableWalk(WalkPlanner walks, List<Coordinate> wanted, Run run) {
        Walk walk = walks.pooled(
                Measure.compile("joint", "0", walks.network().model()).tellingApart(wanted), 0, run);
        Cost cost = walk.cost().plus(new Cost(0, walk.states() * (BYTES_PER_STATE + Integer.BYTES * wanted.size())));
        if (!cost.fits(run.options())) {
            throw new SolverRefusal(
                    Cause.TOO_LARGE,
                    Element.MODEL,
                    "The joint distribution needs " + Numbers.count(walk.states()) + " states and "
                            + cost.excess(run.options())
                            + ". Use fewer stations in it, or count their chains together. The means alone need no states.");
        }
        return walk;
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
        return counts.get(state)[axis];
    }

    @Override
    public double probability(int state) {
        return probabilities[state];
    }
}

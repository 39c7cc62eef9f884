package org.qanvas.markov;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.method.JointAxes;
import org.qanvas.method.Run;
import org.qanvas.network.Coordinate;
import org.qanvas.solution.JointDistribution;

/** A chain's states, merged where some counts don't tell them apart, in the order of those counts. */
final class ListedJoint implements JointDistribution {
    private final List<Axis> axes;
    private final Numbering counts;
    private final double[] probabilities;
    private final int[] order;

    ListedJoint(SolvedChain chain, List<Coordinate> coordinates, Run run) {
        axes = coordinates.stream()
                .map(count -> JointAxes.named(chain.space.layout.network, count))
                .toList();
        counts = new Rows(coordinates.size());
        double[] sums = new double[chain.space.size()];
        chain.forEach(coordinates, run, (state, probability) -> sums[counts.numberOf(state)] += probability);
        probabilities = Arrays.copyOf(sums, counts.size());
        order = IntStream.range(0, counts.size())
                .boxed()
                .sorted(Comparator.comparing(counts::get, Arrays::compare))
                .mapToInt(state -> state)
                .toArray();
    }

    @Override
    public List<Axis> axes() {
        return axes;
    }

    @Override
    public int size() {
        return order.length;
    }

    @Override
    public int count(int state, int axis) {
        return counts.get(order[state])[axis];
    }

    @Override
    public double probability(int state) {
        return probabilities[order[state]];
    }
}

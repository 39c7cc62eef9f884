package org.qanvas.simulation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qanvas.method.JointAxes;
import org.qanvas.method.StateVisitor;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.JointDistribution;

/** The states that a simulation has been in, in the order of their counts, with the share of the time in each. */
record SeenStates(List<Axis> axes, List<List<Integer>> states, List<Estimate> shares) implements JointDistribution {
    static SeenStates of(Network network, Request request, Sample sample) {
        List<List<Integer>> states = sample.replications().stream()
                .flatMap(tallies -> tallies.joint.timeIn.keySet().stream())
                .distinct()
                .sorted(Comparator.comparing(SeenStates::asArray, Arrays::compare))
                .toList();
        return new SeenStates(
                request.joint().stream()
                        .map(count -> JointAxes.named(network, count))
                        .toList(),
                states,
                states.stream()
                        .map(state -> sample.ratio(
                                        tallies -> tallies.joint.timeIn.getOrDefault(state, 0.0),
                                        Tallies::duration,
                                        Sample.Scale.SHARE,
                                        0)
                                .orElseThrow())
                        .toList());
    }

    private static int[] asArray(List<Integer> state) {
        return state.stream().mapToInt(count -> count).toArray();
    }

    @Override
    public int size() {
        return states.size();
    }

    @Override
    public int count(int state, int axis) {
        return states.get(state).get(axis);
    }

    @Override
    public double probability(int state) {
        return shares.get(state).value();
    }

    void forEach(StateVisitor visitor) {
        IntStream.range(0, size()).forEach(state -> visitor.visit(asArray(states.get(state)), probability(state)));
    }

    void addIntervals(Map<Figure, Interval> intervals) {
        IntStream.range(0, size())
                .forEach(state -> intervals.put(
                        new Figure(List.of("joint", Integer.toString(state))),
                        shares.get(state).interval()));
    }
}

package org.qanvas.analysis;

import java.util.List;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.solution.JointDistribution;

/**
 * A small model's states with the rates between them.
 *
 * @param remark what was assumed or left out
 */
public record StateGraph(
        List<JointDistribution.Axis> axes, List<State> states, List<Transition> transitions, String remark) {
    /** A state; its layer is the number of jobs that are away from their reference station. */
    public record State(List<Integer> counts, double probability, boolean down, int layer) {}

    /** A rate from one state to another, by their positions, through a move of one chain. */
    public record Transition(int from, int to, int chain, double rate) {}

    /** The graph of a closed network, or the beginning of that of a single open queue. */
    public static StateGraph of(Solved solved, Run run) {
        return new StateGraphBuilder(solved, run).build(run);
    }
}

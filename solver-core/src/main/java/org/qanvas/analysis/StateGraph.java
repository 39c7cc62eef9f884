package org.qanvas.analysis;

import java.util.List;
import org.qanvas.engine.Engine;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.network.Network;
import org.qanvas.solution.JointDistribution;

/**
 * A small model's states with the rates between them. At most one transition leads from a state to another, and none to itself.
 *
 * @param chains the names of the model's chains
 * @param goesOn whether these are only the first levels of infinitely many
 * @param remark what was assumed or left out
 */
public record StateGraph(
        List<JointDistribution.Axis> axes,
        List<String> chains,
        List<State> states,
        List<Transition> transitions,
        boolean goesOn,
        String remark) {
    /** A diagram of more states can't be read. */
    static final int MOST_STATES = 40;

    /** So many levels of an endless chain are shown at least, if they fit. */
    private static final int LEAST_LEVELS = 6;

    /**
     * A state.
     *
     * @param detail what tells it from the others that have its counts; empty if there are none
     * @param level the open jobs, and the closed ones that are away from their reference station
     */
    public record State(List<Integer> counts, String detail, double probability, boolean down, int level) {}

    /** A rate from one state to another, by their positions, through a move of one chain. */
    public record Transition(int from, int to, int chain, double rate) {}

    /** The same for a network that is yet to be solved. */
    public static StateGraph of(Network network, Run run) {
        return of(Engine.means(network, run), run);
    }
    /** The graph of a network, or its first levels if it has no end. */
    public static StateGraph of(Solved solved, Run run) {
        return new StateGraphBuilder(solved, run).build(run);
    }
}

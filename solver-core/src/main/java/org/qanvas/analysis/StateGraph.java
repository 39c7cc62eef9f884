package org.qanvas.analysis;

import java.util.List;
import org.qanvas.engine.Engine;
import org.qanvas.markov.MarkovSolved;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.network.Network;
import org.qanvas.productform.ProductFormSolved;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.SolveOptions;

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

    /**
     * A state.
     *
     * @param detail what tells it from the others that have its counts; empty if there are none
     * @param level the open jobs, and the closed ones that are away from their reference station
     */
    public record State(List<Integer> counts, String detail, double probability, boolean down, int level) {}

    /** A rate from one state to another, by their positions, through a move of one chain. */
    public record Transition(int from, int to, int chain, double rate) {}

    /** The graph of a network, or its first levels if it has no end. */
    public static StateGraph of(Network network, Run run) {
        return ProductFormGraph.takes(network)
                ? new ProductFormGraph(
                                Engine.means(network, run.with(run.options().withSolver(SolveOptions.AUTO))))
                        .build(run)
                : new MarkovGraph(MarkovGraph.solved(network, run)).build(run);
    }

    /** The same from a solution. A simulation's is not used, since it may have missed states and the diagram has no place for intervals. */
    public static StateGraph of(Solved solved, Run run) {
        if (solved instanceof MarkovSolved markov) {
            return new MarkovGraph(markov).build(run);
        }
        return solved instanceof ProductFormSolved && ProductFormGraph.takes(solved.network())
                ? new ProductFormGraph(solved).build(run)
                : of(solved.network(), run);
    }
}

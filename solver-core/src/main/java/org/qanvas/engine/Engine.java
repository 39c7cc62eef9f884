package org.qanvas.engine;

import java.util.function.Supplier;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Cause;
import org.qanvas.network.Network;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/** Solves networks with the registered methods. */
public final class Engine {
    private Engine() {}

    /** Everything that the options ask for; refuses before it starts if any of it is too large. */
    public static Solution solve(Network network, SolveOptions options, Monitor monitor) {
        return solve(network, new Run(options, monitor));
    }

    /** The same for a run's options, within its limits. */
    public static Solution solve(Network network, Run run) {
        return withinMemory(() -> runner(network, run.timed()).solution());
    }

    /** The means alone. Distributions and measures can be asked of the result later. */
    public static Solved means(Network network, Run run) {
        return withinMemory(() -> runner(network, run.timed()).means());
    }

    /** Refuses if the measures, distributions or states that the run's options ask for are past its limits. */
    public static void requireAffordable(Network network, Run run) {
        runner(network, run).requireAffordableStates();
    }

    /**
     * The network, once it is known that some method overcomes its obstacles to product form.
     *
     * @throws ModelException that lists the obstacles, if none does
     */
    public static Network requireMethodFor(Network network) {
        Methods.REGISTERED.taking(network);
        return network;
    }

    /** Runs some work, and turns a heap that proves too small into a refusal. */
    public static <T> T withinMemory(Supplier<T> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError exhausted) {
            throw new SolverRefusal(
                    Cause.TOO_LARGE,
                    "The solver ran out of memory. Use fewer jobs or chains, choose another solver, or give Java a larger heap.");
        }
    }

    private static MethodRunner runner(Network network, Run run) {
        return new MethodRunner(Methods.REGISTERED, network, run);
    }
}

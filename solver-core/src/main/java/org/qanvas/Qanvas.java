package org.qanvas;

import java.util.List;
import org.qanvas.engine.Engine;
import org.qanvas.engine.Methods;
import org.qanvas.method.Run;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;

/** Solves product-form queueing networks. */
public final class Qanvas {
    private Qanvas() {}

    /** Solves a model with {@code auto}. */
    public static Solution solve(Model model) {
        return solve(model, SolveOptions.DEFAULT);
    }

    public static Solution solve(Model model, SolveOptions options) {
        return solve(model, options, Monitor.NONE);
    }

    /**
     * Solves a model.
     *
     * @throws ModelException if the model is unfinished or wrong
     * @throws SolverRefusal if the solver can't take it
     * @throws CancellationException if the monitor cancels
     */
    public static Solution solve(Model model, SolveOptions options, Monitor monitor) {
        return Engine.solve(Network.of(model, new Run(options, monitor)::check), options, monitor);
    }

    /** The ids that {@link SolveOptions#withSolver} takes. */
    public static List<String> solvers() {
        return Methods.REGISTERED.ids();
    }
}

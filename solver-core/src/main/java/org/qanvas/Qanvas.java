package org.qanvas;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.qanvas.engine.Engine;
import org.qanvas.engine.Methods;
import org.qanvas.method.Run;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/** Solves product-form queueing networks. Any number of threads may call it at once. */
public final class Qanvas {
    private Qanvas() {}

    /**
     * Solves a model with {@link SolveOptions#DEFAULT}, under which the solver is chosen for it.
     *
     * @param model the model, which must be complete
     * @return its steady state
     * @throws ModelException if the model is unfinished or wrong
     * @throws SolverRefusal if no solver can take the model, or the work is past the limit of time or memory
     */
    public static Solution solve(Model model) {
        return solve(model, SolveOptions.DEFAULT);
    }

    /**
     * Solves a model.
     *
     * @param model the model, which must be complete
     * @param options what to solve with and what to report
     * @return its steady state
     * @throws ModelException if the model is unfinished or wrong, or the options name an unknown solver or station
     * @throws SolverRefusal if the solver can't take the model, or the work is past the limit of time or memory
     */
    public static Solution solve(Model model, SolveOptions options) {
        return solve(model, options, Monitor.NONE);
    }

    /**
     * Solves a model under a monitor, which is told of progress and can cancel the work.
     *
     * @param model the model, which must be complete
     * @param options what to solve with and what to report
     * @param monitor follows the work, possibly from several threads
     * @return its steady state
     * @throws ModelException if the model is unfinished or wrong, or the options name an unknown solver or station
     * @throws SolverRefusal if the solver can't take the model, or the work is past the limit of time or memory
     * @throws CancellationException if the monitor cancels
     */
    public static Solution solve(Model model, SolveOptions options, Monitor monitor) {
        return Engine.solve(Network.of(model, new Run(options, monitor)::check), options, monitor);
    }

    /** {@return the ids that {@link SolveOptions#withSolver} takes, starting with {@link SolveOptions#AUTO}} */
    public static List<String> solvers() {
        return Methods.REGISTERED.ids();
    }
}

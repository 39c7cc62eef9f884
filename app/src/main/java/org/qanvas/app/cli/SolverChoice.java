package org.qanvas.app.cli;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.qanvas.engine.Methods;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.solution.SolveOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose and tune a solver. */
final class SolverChoice {
    @Option(
            names = "--solver",
            paramLabel = "ID",
            completionCandidates = Ids.class,
            description = "The solver (default: auto). 'qanvas solvers' lists them.")
    private String solver = SolveOptions.AUTO;

    @Mixin
    private SimulationChoice simulation = new SimulationChoice();

    @Option(names = "--samples", paramLabel = "N", description = "The number of samples of logistic-sampling.")
    private @Nullable Integer samples;

    @Option(
            names = "--branching",
            paramLabel = "1|M",
            description = "The branches of multi-branched-mom: 1, or M for one for each queue (default).")
    private String branching = "M";

    /** The ids, for shell completion. */
    static final class Ids implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Methods.REGISTERED.ids().iterator();
        }
    }

    SolveOptions applyTo(SolveOptions base) {
        if (!branching.matches("[Mm]|\\d{1,6}")) {
            throw new ModelException(
                    Cause.OUT_OF_RANGE, Element.MODEL, "The branching is '" + branching + "'. Write 1 or M.");
        }
        SolveOptions chosen = simulation
                .applyTo(base)
                .withSolver(
                        solver.equals(SolveOptions.AUTO)
                                ? solver
                                : Methods.REGISTERED.byId(solver).id());
        return ModelCommand.option(() -> {
            SolveOptions sampled = samples == null ? chosen : chosen.withSamples(samples);
            return branching.equalsIgnoreCase("M") ? sampled : sampled.withBranching(Integer.parseInt(branching));
        });
    }
}

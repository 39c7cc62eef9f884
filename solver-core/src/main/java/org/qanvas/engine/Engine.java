package org.qanvas.engine;

import java.util.function.Supplier;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.network.Network;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/** Solves networks. */
public final class Engine {
    private static final double LAST_RESORT_SHARE = 0.1;

    private Engine() {}

    /** Everything that the options ask for; refuses before it starts if any of it is too large. */
    public static Solution solve(Network network, SolveOptions options, Monitor monitor) {
        return withinMemory(() -> {
            long start = System.nanoTime();
            Run run = new Run(options, monitor).timed();
            Reduction reduction = new Reduction(network, run);
            if (!options.solver().equals(SolveOptions.AUTO)) {
                accepting(Solvers.byId(options.solver()), reduction.closed(), run);
            }
            requireAffordable(reduction, run);
            Solved solved = means(reduction, run, start);
            return solved.solution(run.with(options));
        });
    }

    /** Refuses if the measures, distributions or states that the run's options ask for are past its limits. */
    public static void requireAffordable(Network network, Run run) {
        requireAffordable(new Reduction(network, run), run);
    }

    private static void requireAffordable(Reduction reduction, Run run) {
        new States(reduction, new Means(reduction.closed())).requireAffordable(run);
    }

    /** The means alone. Distributions and measures can be asked of the result later. */
    public static Solved means(Network network, Run run) {
        long start = System.nanoTime();
        Run timed = run.timed();
        return withinMemory(() -> means(new Reduction(network, timed), timed, start));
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

    private static Solved means(Reduction reduction, Run run, long start) {
        ClosedNetwork closed = reduction.closed();
        if (!run.options().solver().equals(SolveOptions.AUTO)) {
            Solver solver = accepting(Solvers.byId(run.options().solver()), closed, run);
            try {
                return new Solved(reduction, solver, attempt(solver, closed, run), run, start);
            } catch (SolverRefusal refusal) {
                throw refusedBy(solver, reasonOf(refusal, run), closed, run);
            }
        }
        String reason = "";
        for (AutoChoice.Choice choice : AutoChoice.ranked(closed, run)) {
            if (run.isOverdue() && choice.solver().isExact()) {
                continue;
            }
            // An approximation after an exact solver was stopped gets a little time of its own.
            Run own = run.isOverdue()
                    ? run.within(run.options().timeLimitSeconds() * LAST_RESORT_SHARE)
                            .timed()
                    : run;
            try {
                Means means = attempt(choice.solver(), closed, own);
                own.note(Cause.SOLVER_CHOICE, choice.reason());
                return new Solved(reduction, choice.solver(), means, own, start);
            } catch (SolverRefusal refusal) {
                reason = choice.solver().id() + " was the last to try, and " + reasonOf(refusal, own);
            }
        }
        throw new SolverRefusal(
                Cause.TOO_LARGE,
                "No solver can take this model: " + reason + ". Raise the time limit, or use fewer chains or jobs.");
    }

    private static String reasonOf(SolverRefusal refusal, Run run) {
        return run.isOverdue()
                ? "it was stopped at the time limit of "
                        + Numbers.seconds(run.options().timeLimitSeconds())
                : refusal.getMessage();
    }

    private static Means attempt(Solver solver, ClosedNetwork closed, Run run) {
        if (closed.chains() > 0) {
            return solver.solve(closed, run).completed(closed, solver.isExact());
        }
        Means nothing = new Means(closed);
        nothing.logNormalizingConstant = 0;
        return nothing;
    }

    private static Solver accepting(Solver solver, ClosedNetwork closed, Run run) {
        Assessment assessment = Assessment.of(solver, closed, run);
        if (!assessment.accepts()) {
            throw refusedBy(solver, assessment.refusal(), closed, run);
        }
        return solver;
    }

    private static SolverRefusal refusedBy(Solver solver, String reason, ClosedNetwork closed, Run run) {
        String remedy;
        try {
            remedy = AutoChoice.ranked(closed, new Run(run.options(), run.monitor())).stream()
                    .map(AutoChoice.Choice::solver)
                    .filter(other -> !other.id().equals(solver.id()))
                    .findFirst()
                    .map(other -> "Use " + other.id() + (other.isExact() ? ", which can." : ", which approximates."))
                    .orElse("Use auto.");
        } catch (SolverRefusal none) {
            remedy = "Raise the time limit, or use fewer chains or jobs.";
        }
        return new SolverRefusal(Cause.TOO_LARGE, solver.id() + " can't take this model: " + reason + ". " + remedy);
    }
}

package org.qanvas.app.solving;

import java.util.Optional;
import java.util.function.Consumer;
import org.qanvas.app.report.SimulationReport;
import org.qanvas.engine.Engine;
import org.qanvas.engine.FurtherFigures;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.method.Stopwatch;
import org.qanvas.network.Network;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/**
 * One solve, on a background thread: the means, then the measures, then the extras. Whatever is slow follows the rest,
 * and whatever is quick comes with it, which spares a flicker.
 *
 * @param interim is handed what is known before the end
 */
record Solving(SolveOptions options, Extras extras, Monitor monitor, Consumer<Progress> interim) {
    /** What takes no longer than this comes together with the means. */
    private static final double PROMPT_SECONDS = 0.03;

    /** Extras that must be simulated are shown at this precision first. */
    private static final double ROUGH_PRECISION = 0.1;

    /**
     * How far a solve has come.
     *
     * @param plain the same without the extras, once only those are left to change
     */
    record Progress(SolveStatus shown, Optional<SolveStatus> plain) {
        static Progress of(SolveStatus status) {
            return new Progress(status, Optional.empty());
        }
    }

    /** Under {@code auto} nobody knows beforehand whether a simulation will run, so it is always told what to count. */
    Progress solve(Network network) {
        SolveOptions counting = extras.ofSimulation().addedTo(options);
        EstimatePace pace = new EstimatePace(new Stopwatch()::seconds);
        Solved solved = Engine.means(network, new Run(counting, monitor).watchedBy(early -> {
                    boolean isPreview =
                            options.solver().equals(SolveOptions.AUTO) && !SimulationReport.isLastResort(early.means());
                    // A preview stays until the exact results come, so one that still depends on its empty start would
                    // mislead for long.
                    if ((!isPreview || SimulationReport.isWarm(early.means())) && pace.admits()) {
                        SolveStatus estimate = current(early, early.solution(counting, monitor), "");
                        interim.accept(Progress.of(estimate.withEnding(
                                isPreview ? SolveStatus.Ending.PREVIEW : SolveStatus.Ending.PENDING)));
                    }
                }));

        // A simulation has its measures and its extras already.
        return SimulationReport.isSimulated(solved.means())
                ? Progress.of(current(solved, solved.solution(counting, monitor), ""))
                : withExtras(withMeasures(solved));
    }

    /** Adds the measures to the means. If they are refused, the means stand alone. */
    private SolveStatus withMeasures(Solved solved) {
        try {
            Solution prompt = solved.solution(options.withTimeLimit(PROMPT_SECONDS), monitor);
            // The failure frequency needs more states, so the short time limit alone may have left it out.
            if (!lacksFailureFrequency(prompt)) {
                return current(solved, prompt, "");
            }
        } catch (SolverRefusal slow) {
            interim.accept(Progress.of(current(solved, solved.means(), "The measures are on their way.")));
        }

        try {
            return current(solved, Engine.withinMemory(() -> solved.solution(options, monitor)), "");
        } catch (SolverRefusal refusal) {
            return current(solved, solved.means(), refusal.getMessage());
        }
    }

    private static boolean lacksFailureFrequency(Solution solution) {
        return solution.availability()
                .filter(figures -> figures.failureFrequency().isEmpty())
                .isPresent();
    }

    /** Adds the extras to a current answer that wasn't simulated. If they are refused, it says why. */
    Progress withExtras(SolveStatus plain) {
        SharedSolution answer = plain.current().orElseThrow();
        Optional<SolveStatus> settled = Optional.of(plain);
        if (!extras.goBeyond(answer.solution())) {
            return new Progress(plain, settled);
        }

        Consumer<SolveStatus> unfinished =
                status -> interim.accept(new Progress(status.withEnding(SolveStatus.Ending.ADDING), settled));
        Stopwatch stopwatch = new Stopwatch();
        Monitor impatient = new ImpatientMonitor(
                monitor, () -> stopwatch.seconds() > PROMPT_SECONDS, () -> unfinished.accept(plain));
        try {
            Solution rough = added(answer, Math.max(ROUGH_PRECISION, options.precision()), impatient);
            if (rough.details().intervals().isEmpty()
                    || options.precision() >= ROUGH_PRECISION
                    || SimulationReport.ranOutOfTime(rough)) {
                return new Progress(current(answer.solved(), rough, plain.message()), settled);
            }

            unfinished.accept(current(answer.solved(), rough, plain.message()));
            return new Progress(
                    current(answer.solved(), added(answer, options.precision(), monitor), plain.message()), settled);
        } catch (SolverRefusal refusal) {
            return new Progress(current(answer.solved(), answer.solution(), refusal.getMessage()), settled);
        }
    }

    private Solution added(SharedSolution answer, double precision, Monitor watching) {
        Run run = new Run(extras.addedTo(options).withPrecision(precision), watching);
        return Engine.withinMemory(() -> FurtherFigures.addedTo(answer.solution(), answer.solved(), run));
    }

    private static SolveStatus current(Solved solved, Solution solution, String message) {
        return new SolveStatus(
                SolveStatus.State.CURRENT,
                Optional.of(new SharedSolution(solved, solution)),
                solved.network().warnings(),
                message);
    }
}

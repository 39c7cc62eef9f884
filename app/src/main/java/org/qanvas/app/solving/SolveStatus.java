package org.qanvas.app.solving;

import java.util.List;
import java.util.Optional;
import org.qanvas.app.report.SimulationReport;
import org.qanvas.model.Problem;

/**
 * What is known about the open model.
 *
 * @param answer the newest one; it belongs to the open model only if the state is {@code CURRENT}
 * @param problems errors if the state is {@code INVALID}, else warnings
 * @param message why there is no current answer, or why it lacks its measures
 * @param ending how the solve ended, if it has
 */
public record SolveStatus(
        State state, Optional<SharedSolution> answer, List<Problem> problems, String message, Ending ending) {
    static final SolveStatus NONE = new SolveStatus(State.EMPTY, Optional.empty(), List.of(), "");

    /** What became of the work behind a status. */
    public enum Ending {
        /** Nothing cut it short. */
        NORMAL,
        /** A simulation goes on, and a tighter estimate will replace the answer. */
        PENDING,
        /** The answer is that of a short simulation, which an exact one will replace. */
        PREVIEW,
        /** The means are final, and percentiles or service levels are still being found. */
        ADDING,
        /** The user stopped it. If the answer is current, it is the last estimate. */
        STOPPED
    }

    /** How far the open model is from having results. */
    public enum State {
        /** The model lacks a station or a chain. */
        EMPTY,
        SOLVING,
        CURRENT,
        /** The model has errors. */
        INVALID,
        /** Live solving is off, or the solve was refused, cancelled or ended by a bug. */
        UNSOLVED
    }

    public SolveStatus(State state, Optional<SharedSolution> answer, List<Problem> problems, String message) {
        this(state, answer, problems, message, Ending.NORMAL);
    }

    /** Whether there is no current answer because the user stopped the solve. */
    public boolean cancelled() {
        return ending == Ending.STOPPED && !isCurrent();
    }

    /** Whether the answer is an early estimate, which a better one will replace. */
    public boolean isTightening() {
        return ending == Ending.PENDING || isPreview();
    }

    /** Whether the answer is an early estimate that still depends on how the simulation started. */
    public boolean isWarmingUp() {
        return isTightening()
                && answer.filter(early -> !SimulationReport.isWarm(early.solution()))
                        .isPresent();
    }

    public boolean isPreview() {
        return ending == Ending.PREVIEW;
    }

    /** Whether figures beyond the means are still to come, or to be tightened. */
    public boolean isAdding() {
        return ending == Ending.ADDING;
    }

    /** Whether solving again would give more than there is. */
    public boolean awaitsSolve() {
        return state == State.UNSOLVED || ending == Ending.STOPPED;
    }

    SolveStatus withEnding(Ending next) {
        return new SolveStatus(state, answer, problems, message, next);
    }

    public boolean isCurrent() {
        return state == State.CURRENT;
    }

    /** The answer, if it belongs to the open model. */
    public Optional<SharedSolution> current() {
        return answer.filter(any -> isCurrent());
    }

    /** Another status that keeps this one's answer. */
    SolveStatus becoming(State next, List<Problem> found, String reason) {
        return new SolveStatus(next, answer, found, reason);
    }

    /** The status after a solve that gave no answer. */
    SolveStatus failing(Failure failure) {
        return new SolveStatus(
                State.UNSOLVED,
                answer,
                List.of(),
                failure.message(),
                failure instanceof Failure.Cancelled ? Ending.STOPPED : Ending.NORMAL);
    }
}

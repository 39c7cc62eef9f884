package org.qanvas.app.solving;

import java.util.List;
import java.util.Optional;
import org.qanvas.model.Problem;

/**
 * What is known about the open model.
 *
 * @param answer the newest one; it belongs to the open model only if the state is {@code CURRENT}
 * @param problems errors if the state is {@code INVALID}, else warnings
 * @param message why there is no current answer, or why it lacks its measures
 */
public record SolveStatus(State state, Optional<SharedSolution> answer, List<Problem> problems, String message) {
    static final SolveStatus NONE = new SolveStatus(State.EMPTY, Optional.empty(), List.of(), "");

    /** The drawing has just begun, is being solved, is solved, has errors, or waits or was refused. */
    public enum State {
        EMPTY,
        SOLVING,
        CURRENT,
        INVALID,
        UNSOLVED
    }

    public boolean isCurrent() {
        return state == State.CURRENT;
    }

    public Optional<SharedSolution> current() {
        return answer.filter(any -> isCurrent());
    }

    SolveStatus becoming(State next, List<Problem> found, String reason) {
        return new SolveStatus(next, answer, found, reason);
    }
}

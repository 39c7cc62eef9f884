package org.qanvas.app.solving;

import java.util.List;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Problem;

/** Why a job has no result. */
public sealed interface Failure {
    /** The reason, in sentences for the user. */
    String message();

    /** The user stopped the work, so the same work may succeed if it is started again. */
    record Cancelled() implements Failure {
        @Override
        public String message() {
            return "Cancelled.";
        }
    }

    /** The model, or the question that was asked of it, has problems that its author can mend. */
    record Invalid(List<Problem> problems, String message) implements Failure {}

    /** The model is valid, but the solver or the study can't take it. */
    record Refused(Cause cause, Element element, String message) implements Failure {}

    /** The work threw something that it never should. */
    record Bug(Throwable thrown) implements Failure {
        @Override
        public String message() {
            return "That failed because of a bug in Qanvas ("
                    + thrown.getClass().getSimpleName() + "). Your model is unharmed.";
        }
    }
}

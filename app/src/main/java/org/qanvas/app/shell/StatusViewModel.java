package org.qanvas.app.shell;

import java.util.List;
import java.util.Optional;
import org.qanvas.app.document.Selection;
import org.qanvas.app.report.SolutionTables;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.edit.Placeholders;
import org.qanvas.model.Problem;
import org.qanvas.util.Numbers;

/**
 * What the status bar says at one moment. It touches no control.
 *
 * @param notice what just happened, which hides the problems while it lasts; empty if nothing did
 */
record StatusViewModel(SolveStatus status, String notice) {
    enum Severity {
        NEWS,
        WARNING,
        ERROR
    }

    /** The notice, or else the first problem, or else why there are no results, on one line. */
    String message() {
        return (notice.isEmpty() ? trouble() : notice).replace('\n', ' ');
    }

    private String trouble() {
        List<Problem> problems = status.problems();
        if (problems.isEmpty()) {
            return status.message();
        }
        return problems.get(0) + (problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : "");
    }

    Severity severity() {
        if (!notice.isEmpty()) {
            return Severity.NEWS;
        }
        return status.state() == SolveStatus.State.INVALID ? Severity.ERROR : Severity.WARNING;
    }

    /** What a click on the message selects: the element of the first problem. */
    Optional<Selection> faultyElement() {
        return status.problems().stream().findFirst().map(problem -> Selection.of(problem.element()));
    }

    /** How the results were made, and how many of their inputs nobody has typed. */
    String summary() {
        return status.current()
                .map(StatusViewModel::summary)
                .orElse(status.answer().isPresent() ? "Results are out of date" : "");
    }

    private static String summary(SharedSolution shared) {
        int placeholders = Placeholders.count(shared.model());
        String solver = SolutionTables.summary(shared.solution());
        return placeholders == 0 ? solver : Numbers.count(placeholders, "placeholder") + " · " + solver;
    }

    /** The solver's notes, if it made any. */
    Optional<String> notes() {
        return status.current()
                .map(shared -> String.join("\n", shared.solution().notes()))
                .filter(notes -> !notes.isEmpty());
    }

    boolean isCurrentAndExact() {
        return status.current().map(shared -> shared.solution().exact()).orElse(false);
    }
}

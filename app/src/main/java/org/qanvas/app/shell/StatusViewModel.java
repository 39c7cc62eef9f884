package org.qanvas.app.shell;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qanvas.app.document.Selection;
import org.qanvas.app.report.SimulationReport;
import org.qanvas.app.report.SolutionTables;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.edit.Placeholders;
import org.qanvas.model.Problem;
import org.qanvas.network.Obstacle;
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

    /** The notice, or else the first problem, or else why there are no results, or else why they are simulated. */
    String message() {
        return Stream.of(notice, trouble(), whySimulated())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("")
                .replace('\n', ' ');
    }

    /** The obstacles stay on view while the next edit is solved, which spares a flicker. */
    private List<Obstacle> obstacles() {
        return status.answer()
                .filter(shared -> status.isCurrent() || status.state() == SolveStatus.State.SOLVING)
                .filter(shared -> SimulationReport.isLastResort(shared.solution()))
                .map(shared -> shared.network().obstacles())
                .orElse(List.of());
    }

    private String whySimulated() {
        if (status.isPreview()) {
            return SimulationReport.PREVIEW;
        }
        return obstacles().isEmpty()
                ? ""
                : "Simulated, since no exact solver takes the model. It has no product form: "
                        + Obstacle.inBrief(obstacles()) + ".";
    }

    private String trouble() {
        List<Problem> problems = status.problems();
        if (problems.isEmpty()) {
            return status.message();
        }
        return problems.get(0) + (problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : "");
    }

    Severity severity() {
        if (!notice.isEmpty() || trouble().isEmpty()) {
            return Severity.NEWS;
        }
        return status.state() == SolveStatus.State.INVALID ? Severity.ERROR : Severity.WARNING;
    }

    /** What a click on the message selects: the element of the first problem, or else of the first obstacle. */
    Optional<Selection> faultyElement() {
        return Stream.concat(
                        status.problems().stream().map(Problem::element),
                        obstacles().stream().map(Obstacle::element))
                .findFirst()
                .map(Selection::of);
    }

    /** How the results were made, and how many of their inputs nobody has typed. */
    String summary() {
        return status.current().map(this::summary).orElse(status.answer().isPresent() ? "Results are out of date" : "");
    }

    private String summary(SharedSolution shared) {
        int placeholders = Placeholders.count(shared.model());
        String solver = switch (status.ending()) {
            case NORMAL, ADDING -> SolutionTables.summary(shared.solution());
            case PENDING ->
                "simulated · "
                        + (status.isWarmingUp()
                                ? "warming up"
                                : SimulationReport.precision(shared.solution()) + " so far");
            case PREVIEW -> "simulated preview · solving exactly";
            case STOPPED -> "simulated · stopped at " + SimulationReport.precision(shared.solution());
        };
        return placeholders == 0 ? solver : Numbers.count(placeholders, "placeholder") + " · " + solver;
    }

    /** The solver's notes, if it made any. */
    Optional<String> notes() {
        return status.current()
                .map(shared -> String.join("\n", shared.solution().notes()))
                .filter(notes -> !notes.isEmpty());
    }

    /** Whether the summary needs no emphasis: the results are current, and exact or on course for the precision. */
    boolean isAsAsked() {
        return status.current()
                .filter(shared -> shared.solution().exact() || (shared.isSimulated() && isSound(shared)))
                .isPresent();
    }

    private boolean isSound(SharedSolution simulated) {
        return status.isTightening()
                || (!status.awaitsSolve()
                        && SimulationReport.doubts(simulated.solution()).isEmpty());
    }

    /** The word on the button that ends the work. An estimate outlives it. */
    String stopLabel() {
        return status.isTightening() || status.isAdding() ? "Stop" : "Cancel";
    }
}

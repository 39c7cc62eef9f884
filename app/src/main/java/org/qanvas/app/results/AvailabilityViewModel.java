package org.qanvas.app.results;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.qanvas.analysis.DownStates;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.AvailabilityTables;
import org.qanvas.app.report.Estimates;
import org.qanvas.app.report.SimulationReport;
import org.qanvas.app.report.Table;
import org.qanvas.app.solving.Job;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.app.ui.PanelViewModel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Placeholders;
import org.qanvas.model.Cause;
import org.qanvas.model.Model;
import org.qanvas.network.Groups;
import org.qanvas.solution.Availability;
import org.qanvas.solution.SolveOptions;

/** The reliability figures, which are known at once, and the likeliest outages, which are ranked in the background. */
final class AvailabilityViewModel extends PanelViewModel<AvailabilityViewModel.Figures> {
    private static final int MOST_DOWN_STATES = 20;
    private static final Table NO_DOWN_STATES = AvailabilityTables.downStates(List.of(), false);

    private final ReadOnlyObjectWrapper<Optional<Table>> downStates = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper downStatesStale = new ReadOnlyBooleanWrapper();
    private final Job job = job("Ranking the down states");

    /**
     * The figures of one answer.
     *
     * @param warning that they are doubtful, or rest on times which nobody has typed; empty if neither holds
     * @param withoutDownStates what stands in the place of the down states while there are none
     */
    record Figures(String warning, List<Tile> tiles, String withoutDownStates) {}

    AvailabilityViewModel(Workspace workspace) {
        super(workspace);
        watchEstimates();
    }

    ReadOnlyObjectProperty<Optional<Table>> downStates() {
        return downStates.getReadOnlyProperty();
    }

    /** Whether the down states belong to older figures. */
    ReadOnlyBooleanProperty downStatesStale() {
        return downStatesStale.getReadOnlyProperty();
    }

    /** The figures as a table to export; empty unless the results are current. */
    Optional<Table> summary() {
        return workspace
                .results()
                .current()
                .map(answer -> AvailabilityTables.summary(answer.model(), answer.solution()));
    }

    @Override
    public boolean suits(Model model) {
        return Groups.upCondition(model).isPresent();
    }

    @Override
    protected void refresh() {
        workspace.results().current().or(this::currentAnswer).ifPresent(this::showAnswer);
    }

    private void showAnswer(SharedSolution answer) {
        Optional<Availability> availability = answer.solution().availability();
        if (availability.isEmpty()) {
            say(workspace.results().message());
            return;
        }
        List<Tile> tiles = Metric.ofAvailability().stream()
                .map(metric -> Tile.of(metric, answer, workspace.baseline()))
                .toList();
        boolean ended = answer.isSimulated() && !workspace.results().isTightening();
        String warning = (ended ? SimulationReport.doubts(answer.solution()) + " " : "")
                + Placeholders.sentence(answer.model()).orElse("");
        String withoutDownStates = answer.isSimulated()
                ? "The likeliest down states follow when a simulation has run to its end."
                : "Nothing to list.";
        show(new Figures(warning.strip(), tiles, withoutDownStates), assumptions(answer));
        downStatesStale.set(true);
        if (isFinished()) {
            rankDownStates(answer, availability.get().unavailability());
        } else {
            showDownStates(NO_DOWN_STATES);
        }
    }

    /** Ranking a simulation's down states takes another run, which nobody wants who has just stopped one. */
    private boolean isFinished() {
        return workspace.results().ending() == SolveStatus.Ending.NORMAL;
    }

    /** The assumptions, after the reason why there is no failure frequency if there is none. */
    private String assumptions(SharedSolution answer) {
        String notation = workspace.results().isWarmingUp() ? SimulationReport.WARMING_UP : Estimates.LEGEND;
        String missing = answer.solution().details().notes().stream()
                .filter(note -> note.cause().equals(Cause.NO_FAILURE_FREQUENCY))
                .findFirst()
                .map(note -> note.text() + " ")
                .orElse("");
        return missing
                + (answer.isSimulated()
                        ? notation + " " + AvailabilityTables.GENERAL_ASSUMPTIONS
                        : AvailabilityTables.ASSUMPTIONS);
    }

    private void rankDownStates(SharedSolution answer, double unavailability) {
        SolveOptions options = workspace.options();
        job.start(
                attempt -> AvailabilityTables.downStates(
                        DownStates.likeliest(answer.solved(), unavailability, MOST_DOWN_STATES, attempt.run(options)),
                        answer.isSimulated()),
                this::showDownStates,
                reason -> {
                    showDownStates(NO_DOWN_STATES);
                    workspace.say(reason);
                });
    }

    private void showDownStates(Table ranked) {
        downStates.set(Optional.of(ranked));
        downStatesStale.set(false);
    }
}

package org.qanvas.app.results;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.qanvas.app.report.BaselineDifferences;
import org.qanvas.app.report.SolutionTables;
import org.qanvas.app.report.Table;
import org.qanvas.app.solving.BaselineService;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.app.ui.PanelViewModel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Placeholders;
import org.qanvas.solution.Solution;

/** The headline figures and the tables of means. Results that are out of date stay, and say so. */
final class ResultsViewModel extends PanelViewModel<ResultsViewModel.Overview> {
    private static final String EDITING_HINT =
            "Drag a tile to move it. On a tile, Shift+← and Shift+→ move it, and Delete removes it.";

    private static final String UTILIZATION_WITH_RATES =
            "Utilization is the share of servers busy; with rates or components, it is P(not empty).";

    private final HeadlinesViewModel headlines;
    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.STATIONS);

    /** What the table has a row for. */
    enum View {
        STATIONS("Stations"),
        CHAINS("Chains"),
        VISITS("By chain"),
        MEASURES("Measures");

        private final String label;

        View(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }
    }

    /**
     * All that the tab shows of one answer.
     *
     * @param warning why the figures are not to be taken at their word; empty if they are
     */
    record Overview(String warning, List<Tile> tiles, Table table, boolean outOfDate) {}

    ResultsViewModel(Workspace workspace) {
        super(workspace);
        headlines = new HeadlinesViewModel(workspace);
        watch(view, workspace.theme(), headlines.saved(), headlines.editing());
    }

    HeadlinesViewModel headlines() {
        return headlines;
    }

    ObjectProperty<View> view() {
        return view;
    }

    @Override
    protected void refresh() {
        workspace.results().answer().or(this::currentAnswer).ifPresent(this::showAnswer);
    }

    private void showAnswer(SharedSolution answer) {
        Optional<BaselineService.Baseline> baseline = workspace.baseline();

        Table own = table(answer);
        Table table = baseline.map(other -> BaselineDifferences.of(own, table(other.answer())))
                .orElse(own);
        String warning = (trouble(answer.solution()) + " "
                        + Placeholders.sentence(answer.model()).orElse(""))
                .strip();
        show(
                new Overview(
                        warning,
                        headlines.tiles(answer),
                        table,
                        !workspace.results().isCurrent()),
                headlines.editing().get() ? EDITING_HINT : caption(answer));
    }

    /** Utilization is the share of busy servers unless a station has rates, so only then is there anything to explain. */
    private String caption(SharedSolution answer) {
        boolean explainsUtilization = view.get() == View.STATIONS
                && answer.model().stations().stream().anyMatch(station -> station.rates() != null);
        String comparison =
                workspace.baseline().map(other -> comparison(answer, other)).orElse("");
        return (comparison + (explainsUtilization ? " " + UTILIZATION_WITH_RATES : "")).strip();
    }

    private static String comparison(SharedSolution answer, BaselineService.Baseline baseline) {
        boolean sameUnit =
                answer.model().timeUnit().equals(baseline.answer().model().timeUnit());
        return "Changes are from " + baseline.name()
                + (sameUnit ? "." : ". Its unit of time differs, so times and rates aren't compared.");
    }

    private String trouble(Solution solution) {
        SolveStatus status = workspace.results();
        if (!status.isCurrent() && !status.message().isEmpty()) {
            return "Out of date. " + status.message();
        }
        return solution.exact()
                ? status.message()
                : "These results are approximate. " + String.join(" ", solution.notes());
    }

    private Table table(SharedSolution answer) {
        SolutionTables tables = new SolutionTables(answer.model(), answer.solution());
        return switch (view.get()) {
            case STATIONS -> tables.stations();
            case CHAINS -> tables.chains();
            case VISITS -> tables.visits();
            case MEASURES -> tables.measures();
        };
    }
}

package org.qanvas.app.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.qanvas.app.report.BaselineDifferences;
import org.qanvas.app.report.CongestionTables;
import org.qanvas.app.report.Estimates;
import org.qanvas.app.report.SimulationReport;
import org.qanvas.app.report.SolutionTables;
import org.qanvas.app.report.Table;
import org.qanvas.app.solving.BaselineService;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.app.ui.PanelViewModel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Placeholders;
import org.qanvas.model.Junction;
import org.qanvas.model.Station;
import org.qanvas.solution.Solution;

/** The headline figures and the tables of means. Results that are out of date stay, and say so. */
final class ResultsViewModel extends PanelViewModel<ResultsViewModel.Overview> {
    private static final String EDITING_HINT =
            "Drag a tile to move it. On a tile, Shift+← and Shift+→ move it, and Delete removes it.";

    private static final String UTILIZATION_WITH_RATES =
            "Utilization is the share of servers busy; with rates or components, it is P(not empty).";

    private static final String JOINS = "A join's queue is of tasks, and its throughput of jobs.";

    private final HeadlinesViewModel headlines;
    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.STATIONS);

    /** What the table has a row for. */
    enum View {
        STATIONS("Stations"),
        CHAINS("Chains"),
        VISITS("By chain"),
        WAITING("Waiting"),
        LOSSES("Losses"),
        REGIONS("Regions"),
        SYSTEM("System"),
        MEASURES("Measures");

        private final String label;

        View(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }

        /** Whether it is offered even if its table is empty. */
        boolean isAlwaysOffered() {
            return this == STATIONS || this == CHAINS || this == VISITS || this == MEASURES;
        }
    }

    /**
     * All that the tab shows of one answer.
     *
     * @param warning why the figures are not to be taken at their word; empty if they are
     * @param views those that have something to show
     */
    record Overview(
            String warning, List<Tile> tiles, List<View> views, Table table, boolean outOfDate, boolean warmingUp) {}

    ResultsViewModel(Workspace workspace) {
        super(workspace);
        headlines = new HeadlinesViewModel(workspace);
        watch(view, workspace.theme(), headlines.saved(), headlines.editing());
        watchEstimates();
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
        List<View> views = Arrays.stream(View.values())
                .filter(any ->
                        any.isAlwaysOffered() || !table(any, answer).rows().isEmpty())
                .toList();
        if (!views.contains(view.get())) {
            view.set(View.STATIONS);
        }
        Table own = table(view.get(), answer);
        Table table = workspace
                .baseline()
                .map(other -> BaselineDifferences.of(own, table(view.get(), other.answer())))
                .orElse(own);
        String warning =
                sentences(trouble(answer), Placeholders.sentence(answer.model()).orElse(""));
        show(
                new Overview(
                        warning,
                        headlines.tiles(answer),
                        views,
                        table,
                        !workspace.results().isCurrent(),
                        workspace.results().isWarmingUp()),
                headlines.editing().get() ? EDITING_HINT : caption(answer));
    }

    private String caption(SharedSolution answer) {
        return sentences(
                answer.isSimulated() ? ofSimulation(answer) : "",
                workspace.baseline().map(other -> comparison(answer, other)).orElse(""),
                explanation(answer));
    }

    private String ofSimulation(SharedSolution answer) {
        String culprits = SimulationReport.culprits(answer.network());
        return sentences(
                culprits.isEmpty() ? "" : "Simulated because of " + culprits + ".",
                workspace.results().isWarmingUp() ? SimulationReport.WARMING_UP : Estimates.LEGEND,
                SimulationReport.assumptions(answer.solution()));
    }

    /** Utilization is the share of busy servers unless a station has rates, so only then is there anything to explain. */
    private String explanation(SharedSolution answer) {
        List<Station> stations = answer.model().stations();
        if (view.get() != View.STATIONS) {
            return "";
        }
        return sentences(
                stations.stream().anyMatch(station -> station.rates() != null) ? UTILIZATION_WITH_RATES : "",
                stations.stream()
                                .anyMatch(station ->
                                        Junction.JOIN.equals(station.details().junction()))
                        ? JOINS
                        : "");
    }

    private static String sentences(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
    }

    private static String comparison(SharedSolution answer, BaselineService.Baseline baseline) {
        boolean sameUnit =
                answer.model().timeUnit().equals(baseline.answer().model().timeUnit());
        boolean simulated = answer.isSimulated() || baseline.answer().isSimulated();
        return "Changes are from " + baseline.name()
                + (simulated ? ", and “" + BaselineDifferences.UNCLEAR + "” where the intervals can't tell" : "")
                + (sameUnit ? "." : ". Its unit of time differs, so times and rates aren't compared.");
    }

    private String trouble(SharedSolution answer) {
        Solution solution = answer.solution();
        SolveStatus status = workspace.results();
        if (!status.isCurrent() && !status.message().isEmpty()) {
            return "Out of date. " + status.message();
        }
        if (answer.isSimulated()) {
            // Early estimates are all doubtful, and a banner that came and went would shake the table.
            return sentences(
                    stopped(solution),
                    status.isCurrent() && !status.isTightening() ? SimulationReport.doubts(solution) : "");
        }
        return solution.exact()
                ? status.message()
                : "These results are approximate. " + String.join(" ", solution.notes());
    }

    private String stopped(Solution solution) {
        return workspace.results().awaitsSolve()
                ? "Stopped with the means known to " + SimulationReport.precision(solution)
                        + ". Press F5 to simulate to the end."
                : "";
    }

    private static Table table(View view, SharedSolution answer) {
        SolutionTables tables = new SolutionTables(answer.model(), answer.solution());
        CongestionTables congestion = new CongestionTables(answer.model(), answer.solution());
        return switch (view) {
            case STATIONS -> tables.stations();
            case CHAINS -> tables.chains();
            case VISITS -> tables.visits();
            case WAITING -> congestion.waiting();
            case LOSSES -> congestion.losses();
            case REGIONS -> congestion.regions();
            case SYSTEM -> congestion.system();
            case MEASURES -> tables.measures();
        };
    }
}

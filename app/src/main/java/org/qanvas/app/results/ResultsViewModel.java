package org.qanvas.app.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.qanvas.app.report.BaselineDifferences;
import org.qanvas.app.report.Estimates;
import org.qanvas.app.report.KendallQueue;
import org.qanvas.app.report.ServiceOrder;
import org.qanvas.app.report.SimulationReport;
import org.qanvas.app.report.Table;
import org.qanvas.app.solving.BaselineService;
import org.qanvas.app.solving.Job;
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

    private static final String GIVING_UP =
            "W includes the jobs that give up, and the throughput doesn't, so L = (throughput + abandon rate) · W.";
    private static final String JOINS = "A join holds tasks, and its throughput counts jobs.";

    private static final String SHARING =
            "Under processor sharing nobody stands in line, and a wait is the time that the sharing adds.";
    private static final String ADDING = "Percentiles and service levels are on their way.";

    private final Job tabulating = job("Making the tables");
    private final SpreadFields spread;
    private final HeadlinesViewModel headlines;
    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.STATIONS);

    /** The tables that were made last. They serve again when the same answer only goes out of date. */
    private Optional<Tabulated> last = Optional.empty();

    private record Tabulated(ResultTables.Question question, ResultTables tables) {}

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
     * @param queue present if the model is a single queue
     * @param views those that have something to show
     */
    record Overview(
            String warning,
            Optional<KendallQueue> queue,
            List<Tile> tiles,
            List<View> views,
            View view,
            Table table,
            boolean outOfDate,
            boolean warmingUp) {}

    ResultsViewModel(Workspace workspace) {
        super(workspace);
        headlines = new HeadlinesViewModel(workspace);
        spread = new SpreadFields(workspace);
        watch(view, workspace.theme(), headlines.saved(), headlines.editing());
        watchEstimates();
    }

    HeadlinesViewModel headlines() {
        return headlines;
    }

    ObjectProperty<View> view() {
        return view;
    }

    SpreadFields spread() {
        return spread;
    }

    /** Makes a single queue that shares its servers first come, first served. */
    void serveInOrder() {
        result().get()
                .flatMap(Overview::queue)
                .flatMap(queue -> workspace.model().station(queue.station()))
                .ifPresent(station -> workspace
                        .document()
                        .edit("Serve in order", model -> model.with(station.withDiscipline(Station.Discipline.FCFS))));
    }

    @Override
    protected void refresh() {
        workspace.results().answer().or(this::currentAnswer).ifPresent(this::tabulate);
    }

    private void tabulate(SharedSolution answer) {
        ResultTables.Question question = new ResultTables.Question(
                view.get(), answer, workspace.baseline().map(BaselineService.Baseline::answer));
        if (last.isPresent() && last.get().question().equals(question)) {
            showAnswer(answer, last.get().tables());
            return;
        }

        tabulating.start(
                attempt -> ResultTables.of(question),
                tables -> {
                    last = Optional.of(new Tabulated(question, tables));
                    showAnswer(answer, tables);
                },
                this::say);
    }

    private void showAnswer(SharedSolution answer, ResultTables tables) {
        view.set(tables.view());
        String warning =
                sentences(trouble(answer), Placeholders.sentence(answer.model()).orElse(""));
        show(
                new Overview(
                        warning,
                        answer.network().systemUp() == null ? KendallQueue.of(answer.network()) : Optional.empty(),
                        headlines.tiles(answer),
                        tables.views(),
                        tables.view(),
                        tables.table(),
                        !workspace.results().isCurrent(),
                        workspace.results().isWarmingUp()),
                headlines.editing().get() ? EDITING_HINT : caption(answer));
    }

    private String caption(SharedSolution answer) {
        return sentences(
                accuracy(answer),
                SimulationReport.assumptions(answer.solution()),
                workspace.baseline().map(other -> comparison(answer, other)).orElse(""),
                explanation(answer));
    }

    private String accuracy(SharedSolution answer) {
        if (workspace.results().isPreview()) {
            return SimulationReport.PREVIEW;
        }
        if (answer.isSimulated()) {
            String culprits =
                    SimulationReport.isLastResort(answer.solution()) ? SimulationReport.culprits(answer.network()) : "";
            return sentences(
                    culprits.isEmpty() ? "" : "Simulated because of " + culprits + ".",
                    workspace.results().isWarmingUp() ? SimulationReport.WARMING_UP : Estimates.LEGEND);
        }
        if (answer.hasEstimates()) {
            return "Only the figures with a 95 % interval (±) are simulated.";
        }
        return workspace.results().isAdding() ? ADDING : "";
    }

    /** Only what departs from the textbook's queue has anything to explain. */
    private String explanation(SharedSolution answer) {
        List<Station> stations = answer.model().stations();
        return switch (view.get()) {
            case STATIONS ->
                sentences(
                        stations.stream().anyMatch(station -> station.rates() != null) ? UTILIZATION_WITH_RATES : "",
                        stations.stream().anyMatch(ResultsViewModel::isJoin) ? JOINS : "",
                        answer.network().rules().chains().stream()
                                        .anyMatch(chain -> !chain.patience().isEmpty())
                                ? GIVING_UP
                                : "");
            case WAITING ->
                stations.stream().anyMatch(station -> ServiceOrder.of(station) == ServiceOrder.SHARING) ? SHARING : "";
            default -> "";
        };
    }

    private static boolean isJoin(Station station) {
        return Junction.JOIN.equals(station.details().junction());
    }

    private static String sentences(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
    }

    private static String comparison(SharedSolution answer, BaselineService.Baseline baseline) {
        boolean sameUnit =
                answer.model().timeUnit().equals(baseline.answer().model().timeUnit());
        boolean simulated = answer.hasEstimates() || baseline.answer().hasEstimates();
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
                ? sentences(status.message(), status.isAdding() ? "" : SimulationReport.doubts(solution))
                : "These results are approximate. " + String.join(" ", solution.notes());
    }

    private String stopped(Solution solution) {
        return workspace.results().awaitsSolve()
                ? "Stopped with the means known to " + SimulationReport.precision(solution)
                        + ". Press F5 to solve to the end."
                : "";
    }
}

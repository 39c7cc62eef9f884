package org.qanvas.app.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.BaselineDifferences;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.report.SolutionTables;
import org.qanvas.app.report.Table;
import org.qanvas.app.solving.BaselineService;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.app.ui.PanelViewModel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Placeholders;
import org.qanvas.model.Model;
import org.qanvas.solution.Solution;

/** The headline figures and the tables of means. Results that are out of date stay, and say so. */
final class ResultsViewModel extends PanelViewModel<ResultsViewModel.Overview> {
    private static final int MOST_TILES = 4;

    /** The user's own measures come first, but leave tiles for the usual figures. */
    private static final int MOST_MEASURE_TILES = 2;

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
        watch(view, workspace.theme());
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
        List<Tile> tiles = headlines(answer)
                .filter(metric -> metric.in(answer.solution()).isPresent())
                .limit(MOST_TILES)
                .map(metric -> tile(metric, answer))
                .toList();
        Table own = table(answer);
        Table table = baseline.map(other -> BaselineDifferences.of(own, table(other.answer())))
                .orElse(own);
        String warning = (trouble(answer.solution()) + " "
                        + Placeholders.sentence(answer.model()).orElse(""))
                .strip();
        show(
                new Overview(warning, tiles, table, !workspace.results().isCurrent()),
                baseline.map(other -> "Changes are from " + other.name() + ".").orElse(""));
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

    /** Nobody asks first for the throughput of failures, so an availability model leads with other figures. */
    private static Stream<Metric> headlines(SharedSolution answer) {
        Model model = answer.model();
        Stream<Metric> measures = model.measures().keySet().stream()
                .limit(MOST_MEASURE_TILES)
                .map(name -> Metric.of(Metric.Kind.MEASURE, name));
        return Stream.concat(
                measures, answer.network().systemUp() != null ? availabilityFigures(model) : chainFigures(model));
    }

    /** A measure of the same name takes a figure's place. */
    private static Stream<Metric> availabilityFigures(Model model) {
        return Stream.of(Metric.Kind.AVAILABILITY, Metric.Kind.MEAN_UP_TIME, Metric.Kind.MEAN_DOWN_TIME)
                .map(Metric::of)
                .filter(metric -> !model.measures().containsKey(metric.toString()));
    }

    private static Stream<Metric> chainFigures(Model model) {
        return model.chains().stream()
                .flatMap(chain -> Stream.of(
                        Metric.of(Metric.Kind.THROUGHPUT, chain.name()),
                        Metric.of(Metric.Kind.RESPONSE_TIME, chain.name())));
    }

    private Tile tile(Metric metric, SharedSolution answer) {
        GlossaryTerm term = DisplayNames.term(metric);
        String value = (answer.solution().exact() ? "" : "≈ ")
                + Cell.of(metric, answer.solution()).text()
                + term.suffix(answer.model().timeUnit());
        String help = metric.kind() == Metric.Kind.MEASURE
                ? "The long-run mean of "
                        + answer.model().measures().get(metric.names().get(0))
                : term.help();
        return new Tile(DisplayNames.of(metric), value, Tile.changeOf(metric, answer, workspace.baseline()), help);
    }
}

package org.qanvas.app.results;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.BaselineDifferences;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.report.SolutionTables;
import org.qanvas.app.report.Table;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DataTable;
import org.qanvas.app.ui.Panel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Placeholders;
import org.qanvas.model.Model;
import org.qanvas.solution.Solution;

/** The tab with the headline figures and the tables of means. Out-of-date results stay on view, dimmed. */
public final class ResultsPanel extends Panel {
    private static final int MOST_TILES = 4;
    private final StringProperty view = new SimpleStringProperty("Stations");
    private final Tiles tiles = new Tiles();
    private final DataTable table;
    private final VBox content;
    private final Label warning = Controls.paragraph("", "banner");

    public ResultsPanel(Workspace workspace) {
        super(workspace, "Results");
        table = Controls.growing(new DataTable(workspace, "Results table"));
        table.setMinHeight(0);
        content = new VBox(warning, tiles, table);
        content.setMinHeight(0);
        setControls(Controls.segments(view, "Stations", "Chains", "By chain", "Measures"));
        setExports(table::exportItems);
        watch(view, workspace.theme());
    }

    @Override
    protected void refresh() {
        workspace.results().answer().or(this::currentAnswer).ifPresent(this::show);
    }

    private void show(SharedSolution answer) {
        Solution solution = answer.solution();
        SolveStatus results = workspace.results();
        tiles.show(headlines(answer)
                .filter(metric -> metric.in(solution).isPresent())
                .limit(MOST_TILES)
                .map(metric -> tile(metric, answer))
                .toList());
        table.show(workspace
                .baseline()
                .map(baseline -> BaselineDifferences.of(table(answer), table(baseline.answer())))
                .orElseGet(() -> table(answer)));
        String trouble = !results.isCurrent() && !results.message().isEmpty()
                ? "Out of date. " + results.message()
                : solution.exact()
                        ? results.message()
                        : "These results are approximate. " + String.join(" ", solution.notes());
        warning.setText((trouble + " " + Placeholders.sentence(answer.model()).orElse("")).strip());
        Controls.setPresent(warning, !warning.getText().isEmpty());
        List.of(tiles, table).forEach(part -> Controls.setState(part, "stale", !results.isCurrent()));
        display(content);
        setCaption(workspace
                .baseline()
                .map(baseline -> "Changes are from " + baseline.name() + ".")
                .orElse(""));
    }

    private Table table(SharedSolution answer) {
        SolutionTables tables = new SolutionTables(answer.model(), answer.solution());
        return switch (view.get()) {
            case "Chains" -> tables.chains();
            case "By chain" -> tables.visits();
            case "Measures" -> tables.measures();
            default -> tables.stations();
        };
    }

    /** Nobody asks first for the throughput of failures, so an availability model leads with other figures. */
    private static Stream<Metric> headlines(SharedSolution answer) {
        Model model = answer.model();
        Stream<Metric> measures =
                model.measures().keySet().stream().limit(2).map(name -> Metric.of(Metric.Kind.MEASURE, name));
        if (answer.network().systemUp() != null) {
            return Stream.concat(
                    measures,
                    Stream.of(Metric.Kind.AVAILABILITY, Metric.Kind.MEAN_UP_TIME, Metric.Kind.MEAN_DOWN_TIME)
                            .map(Metric::of)
                            .filter(metric -> !model.measures().containsKey(metric.toString())));
        }
        return Stream.concat(
                measures,
                model.chains().stream()
                        .flatMap(chain -> Stream.of(
                                Metric.of(Metric.Kind.THROUGHPUT, chain.name()),
                                Metric.of(Metric.Kind.RESPONSE_TIME, chain.name()))));
    }

    private Tiles.Tile tile(Metric metric, SharedSolution answer) {
        GlossaryTerm term = DisplayNames.term(metric);
        return new Tiles.Tile(
                DisplayNames.of(metric),
                (answer.solution().exact() ? "" : "≈ ")
                        + Cell.of(metric, answer.solution()).text()
                        + term.suffix(answer.model().timeUnit()),
                Tiles.change(metric, answer, workspace),
                metric.kind() == Metric.Kind.MEASURE
                        ? "The long-run mean of " + answer.model().measures().get(DisplayNames.of(metric))
                        : term.help());
    }
}

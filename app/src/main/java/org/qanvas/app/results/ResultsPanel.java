package org.qanvas.app.results;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.qanvas.app.report.SolutionTables;
import org.qanvas.app.report.Term;
import org.qanvas.app.solving.Answer;
import org.qanvas.app.solving.Results;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DataTable;
import org.qanvas.app.ui.Panel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Model;
import org.qanvas.network.Groups;
import org.qanvas.solution.Solution;
import org.qanvas.util.Numbers;

/** The tab with the headline figures and the tables of means. */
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
        Results results = workspace.results();
        if (results.answer().isEmpty()) {
            currentAnswer().ifPresent(this::show);
            return;
        }
        show(results.answer().get());
        List.of(tiles, table).forEach(part -> Controls.setState(part, "stale", !results.isCurrent()));
    }

    private void show(Answer answer) {
        Solution solution = answer.solution();
        SolutionTables tables = new SolutionTables(answer.model(), solution);
        tiles.show(headlines(answer).limit(MOST_TILES).toList());
        table.show(
                switch (view.get()) {
                    case "Chains" -> tables.chains();
                    case "By chain" -> tables.visits();
                    case "Measures" -> tables.measures();
                    default -> tables.stations();
                });
        Results results = workspace.results();
        warning.setText(
                !results.isCurrent() && !results.message().isEmpty()
                        ? "Out of date. " + results.message()
                        : solution.exact()
                                ? results.message()
                                : "These results are approximate. " + String.join(" ", solution.notes()));
        Controls.setPresent(warning, !warning.getText().isEmpty());
        display(content);
    }

    private static Stream<Tiles.Tile> headlines(Answer answer) {
        Model model = answer.model();
        Solution solution = answer.solution();
        String about = solution.exact() ? "" : "≈ ";
        Stream<Tiles.Tile> measures = solution.measures().entrySet().stream()
                .limit(2)
                .map(e -> new Tiles.Tile(
                        e.getKey(),
                        Numbers.probability(e.getValue()),
                        "The long-run mean of " + model.measures().get(e.getKey())));
        Stream<Tiles.Tile> availability = solution.availability().stream()
                .filter(any -> !solution.measures().containsKey("availability"))
                .map(figures -> new Tiles.Tile(
                        Term.AVAILABILITY.label(),
                        Numbers.probability(figures.availability()),
                        Term.AVAILABILITY.help()));
        Stream<Tiles.Tile> chains = solution.chains().entrySet().stream()
                .flatMap(e -> Stream.concat(
                        Stream.of(new Tiles.Tile(
                                "Throughput of " + e.getKey(),
                                about
                                        + Numbers.brief(e.getValue().throughput())
                                        + Term.THROUGHPUT.suffix(model.timeUnit()),
                                Term.THROUGHPUT.help())),
                        e.getValue().responseTime().stream()
                                .mapToObj(time -> new Tiles.Tile(
                                        "Response time of " + e.getKey(),
                                        about + Numbers.brief(time) + Term.RESPONSE_TIME.suffix(model.timeUnit()),
                                        Term.RESPONSE_TIME.help()))));
        // Nobody asks for the throughput of failures first.
        return Stream.of(
                        availability,
                        measures,
                        chains.filter(any -> Groups.of(model).isEmpty()))
                .flatMap(own -> own);
    }
}

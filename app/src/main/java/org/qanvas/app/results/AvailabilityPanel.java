package org.qanvas.app.results;

import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.analysis.DownStates;
import org.qanvas.app.report.AvailabilityTables;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DataTable;
import org.qanvas.app.ui.Exports;
import org.qanvas.app.ui.Panel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Placeholders;
import org.qanvas.model.Cause;
import org.qanvas.model.Model;
import org.qanvas.network.Groups;
import org.qanvas.solution.SolveOptions;

/** The tab with the reliability figures and the likeliest outages. It appears once a model says when it is up. */
public final class AvailabilityPanel extends Panel {
    private static final int MOST_STATES = 20;
    private final Tiles tiles = Controls.styled(new Tiles(), "compact");
    private final DataTable table;
    private final Label warning = Controls.paragraph("", "banner");
    private final VBox content;
    private final Job job = job("Ranking the down states");

    public AvailabilityPanel(Workspace workspace) {
        super(workspace, "Availability");
        table = Controls.growing(new DataTable(workspace, "Likeliest down states"));
        table.setMinHeight(0);
        Exports exports = new Exports(workspace);
        MenuButton export = Controls.menu(
                "Export",
                Feather.DOWNLOAD,
                () -> workspace.results().current().stream()
                        .flatMap(answer -> Stream.<MenuItem>of(
                                new Menu(
                                        "The figures",
                                        null,
                                        exports.tableItems(() ->
                                                        AvailabilityTables.summary(answer.model(), answer.solution()))
                                                .toArray(MenuItem[]::new)),
                                new Menu(
                                        "The down states",
                                        null,
                                        table.exportItems().toArray(MenuItem[]::new))))
                        .toList());
        HBox top = new HBox(Controls.growing(tiles), export);
        top.setPadding(new Insets(7, 9, 0, 0));
        top.setMinHeight(USE_PREF_SIZE);
        content = new VBox(warning, top, table);
        content.setMinHeight(0);
    }

    @Override
    public boolean suits(Model model) {
        return Groups.upCondition(model).isPresent();
    }

    @Override
    protected void refresh() {
        SolveOptions options = workspace.options();
        currentAnswer()
                .ifPresent(answer -> answer.solution()
                        .availability()
                        .ifPresentOrElse(
                                availability -> {
                                    String unit = answer.model().timeUnit();
                                    tiles.show(
                                            AvailabilityTables.figures(answer.model(), answer.solution())
                                                    .entrySet()
                                                    .stream()
                                                    .map(e -> new Tiles.Tile(
                                                            DisplayNames.of(e.getKey()),
                                                            e.getValue().text().isEmpty()
                                                                    ? "–"
                                                                    : e.getValue()
                                                                                    .text()
                                                                            + (e.getValue()
                                                                                            .isNumber()
                                                                                    ? DisplayNames.term(e.getKey())
                                                                                            .suffix(unit)
                                                                                    : ""),
                                                            Tiles.change(e.getKey(), answer, workspace),
                                                            DisplayNames.term(e.getKey())
                                                                    .help()))
                                                    .toList());
                                    warning.setText(Placeholders.sentence(answer.model())
                                            .orElse(""));
                                    Controls.setPresent(
                                            warning, !warning.getText().isEmpty());
                                    display(content);
                                    setCaption(answer.solution().details().notes().stream()
                                                    .filter(note -> note.cause().equals(Cause.NO_FAILURE_FREQUENCY))
                                                    .findFirst()
                                                    .map(note -> note.text() + " ")
                                                    .orElse("")
                                            + AvailabilityTables.ASSUMPTIONS);
                                    Controls.setState(table, "stale", true);
                                    job.start(
                                            attempt -> AvailabilityTables.downStates(DownStates.likeliest(
                                                    answer.solved(),
                                                    availability.unavailability(),
                                                    MOST_STATES,
                                                    attempt.run(options))),
                                            states -> {
                                                table.show(states);
                                                Controls.setState(table, "stale", false);
                                            },
                                            workspace::say);
                                },
                                () -> say(workspace.results().message())));
    }
}

package org.qanvas.app.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.analysis.Sweep;
import org.qanvas.app.plot.LineChart;
import org.qanvas.app.plot.SweepResult;
import org.qanvas.app.solving.BaselineService;
import org.qanvas.app.solving.Job;
import org.qanvas.app.solving.SolveService;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DataTable;
import org.qanvas.app.ui.DropDown;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.NameWithArguments;
import org.qanvas.edit.Target;
import org.qanvas.method.Run;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.WhatIf;
import org.qanvas.solution.SolveOptions;

/** One of the model's sweeps: its fields, and its chart as the points come in. A click on a point applies it. */
final class SweepView extends BorderPane {
    private static final String CURVES = "Curves";
    private static final String HEAT_MAP = "Heat map";
    private static final String TABLE = "Table";
    private final Workspace workspace;
    private final SweepForm form;
    private final ChartPane chart;
    private final DataTable table;
    private final StackPane result = Controls.styled(new StackPane(), "panel-content");
    private final Label remark = Controls.paragraph("", "caption");
    private final DropDown saved = new DropDown("Saved sweep", name -> choose());
    private final StringProperty view = new SimpleStringProperty(CURVES);
    private final org.controlsfx.control.SegmentedButton views = Controls.segments(view, CURVES, HEAT_MAP, TABLE);
    private final Job job;
    private int index;
    /** What the running or finished sweep was asked; applying one of its points doesn't change that. */
    private Optional<Question> question = Optional.empty();

    private Optional<Drawn> drawn = Optional.empty();

    private record Question(
            Model rest, WhatIf.Sweep sweep, SolveOptions options, Optional<BaselineService.Baseline> baseline) {}

    private record Drawn(SweepResult result, Map<String, SweepResult> baselines) {}

    SweepView(Workspace workspace) {
        this.workspace = workspace;
        job = workspace.jobs().create("Sweeping");
        form = new SweepForm(workspace, this::save);
        chart = new ChartPane(workspace);
        table = new DataTable(workspace, "Sweep table");
        chart.setPicker((series, item) -> drawn.ifPresent(own -> own.result()
                .pointOf(chart.chart().orElseThrow(), series, item)
                .ifPresent(point -> apply(own.result().sweep(), point))));
        table.setOnActivated(row -> drawn.ifPresent(
                own -> apply(own.result().sweep(), own.result().table().rows().indexOf(row))));
        view.addListener((property, old, value) -> draw());
        result.setMinSize(0, 0);
        setMinSize(0, 0);
        setLeft(Controls.styled(Controls.scrolling(form), "question-pane"));
        setCenter(new BorderPane(result, null, null, remark, null));
        saved.getStyleClass().add("saved-sweep");
    }

    /** The controls for the panel's bar. */
    Node controls() {
        return Controls.row(
                saved,
                Controls.icon(Feather.PLUS, "Add a sweep", () -> {
                    save(sweeps().get(index));
                    add(SweepForm.suggested(workspace.model()));
                }),
                Controls.icon(
                        Feather.TRASH_2,
                        "Delete the sweep",
                        () -> store(
                                "Delete a sweep",
                                IntStream.range(0, sweeps().size())
                                        .filter(i -> i != index)
                                        .mapToObj(sweeps()::get)
                                        .toList())),
                views);
    }

    /** Saves one more sweep, and shows it. */
    void add(WhatIf.Sweep sweep) {
        List<WhatIf.Sweep> all = workspace.model().whatIf().sweeps();
        index = all.size();
        store("Add a sweep", Stream.concat(all.stream(), Stream.of(sweep)).toList());
    }

    List<MenuItem> exportItems() {
        return view.get().equals(TABLE) ? table.exportItems() : chart.exportItems();
    }

    /** Stops work that nobody is looking at. */
    void rest() {
        job.abandon();
        question = Optional.empty();
    }

    void refresh() {
        List<WhatIf.Sweep> all = sweeps();
        index = Math.min(index, all.size() - 1);
        List<String> names =
                IntStream.rangeClosed(1, all.size()).mapToObj(n -> "Sweep " + n).toList();
        saved.offer(names, names.get(index));
        WhatIf.Sweep sweep = all.get(index);
        form.show(sweep);
        views.getButtons().get(1).setDisable(sweep.vary().size() < 2);
        view.set(view.get().equals(HEAT_MAP) && sweep.vary().size() < 2 ? CURVES : view.get());
        Model model = workspace.model();
        SolveOptions options = workspace.options();
        Optional<BaselineService.Baseline> baseline = workspace.baseline();
        Optional<Question> next =
                Optional.of(new Question(SolveService.essence(unswept(model, sweep)), sweep, options, baseline));
        if (next.equals(question)) {
            draw();
            return;
        }
        question = next;
        Controls.setState(result, "stale", true);
        job.start(
                attempt -> {
                    SweepResult own = SweepResult.run(
                            model,
                            sweep,
                            attempt.run(options),
                            partial -> attempt.publish(() -> show(new Drawn(partial, Map.of()))));
                    return new Drawn(
                            own,
                            baseline.flatMap(other -> comparable(other, sweep, attempt.run(options)))
                                    .orElse(Map.of()));
                },
                this::show,
                reason -> {
                    drawn = Optional.empty();
                    remark.setText("");
                    Controls.setState(result, "stale", false);
                    result.getChildren()
                            .setAll(Controls.styled(
                                    new VBox(
                                            Controls.paragraph(reason, "placeholder"),
                                            Controls.button("Try again", () -> {
                                                rest();
                                                refresh();
                                            })),
                                    "placeholder-box"));
                });
    }

    private static Optional<Map<String, SweepResult>> comparable(
            BaselineService.Baseline baseline, WhatIf.Sweep sweep, Run run) {
        try {
            return Optional.of(
                    Map.of(baseline.name(), SweepResult.run(baseline.answer().model(), sweep, run, partial -> {})));
        } catch (ModelException lacksTheTarget) {
            return Optional.empty();
        }
    }

    private static Model unswept(Model model, WhatIf.Sweep sweep) {
        try {
            return sweep.vary().stream()
                    .map(axis -> Target.parse(NameWithArguments.sides(axis, "").get(0), model))
                    .reduce(model, (partial, target) -> target.set(partial, 0), (a, b) -> b);
        } catch (ModelException unreadable) {
            return model;
        }
    }

    private void show(Drawn next) {
        drawn = Optional.of(next);
        Controls.setState(result, "stale", false);
        draw();
    }

    private void draw() {
        drawn.ifPresent(own -> {
            SweepResult values = own.result();
            if (view.get().equals(TABLE)) {
                table.show(values.table());
            } else {
                chart.show(values.chart(
                        view.get().equals(HEAT_MAP),
                        own.baselines(),
                        Map.of(
                                LineChart.NOW,
                                VariableInputs.value(
                                        values.sweep().axes().get(0).target(), workspace.model()))));
            }
            Node shown = view.get().equals(TABLE) ? table : chart;
            if (!result.getChildren().contains(shown)) {
                result.getChildren().setAll(shown);
            }
            remark.setText(
                    !values.gaps().isEmpty()
                            ? values.gapSummary()
                            : view.get().equals(TABLE)
                                    ? "Double-click a row, or press Enter, to apply it."
                                    : "Click a point to apply it.");
        });
    }

    private void apply(Sweep sweep, int point) {
        workspace.attempt(() -> workspace
                .document()
                .edit(
                        "Apply a point",
                        model -> IntStream.range(0, sweep.axes().size())
                                .boxed()
                                .reduce(
                                        model,
                                        (partial, axis) ->
                                                sweep.axes().get(axis).target().set(partial, sweep.value(point, axis)),
                                        (a, b) -> b)));
    }

    /** The saved sweeps; before there is one, a suggestion that holds still while its points are applied. */
    private List<WhatIf.Sweep> sweeps() {
        List<WhatIf.Sweep> all = workspace.model().whatIf().sweeps();
        if (!all.isEmpty()) {
            return all;
        }
        WhatIf.Sweep suggested = SweepForm.suggested(workspace.model());
        return List.of(question.filter(
                        asked -> asked.rest().equals(SolveService.essence(unswept(workspace.model(), suggested))))
                .map(Question::sweep)
                .orElse(suggested));
    }

    private void choose() {
        index = saved.getSelectionModel().getSelectedIndex();
        refresh();
    }

    private void save(WhatIf.Sweep sweep) {
        List<WhatIf.Sweep> all = new ArrayList<>(sweeps());
        all.set(index, sweep);
        store("Change a sweep", all);
    }

    private void store(String action, List<WhatIf.Sweep> all) {
        workspace
                .document()
                .edit(action, model -> model.withWhatIf(model.whatIf().withSweeps(all)));
    }
}

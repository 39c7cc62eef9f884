package org.qanvas.app.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.qanvas.analysis.Bottleneck;
import org.qanvas.analysis.Sweep;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.Looks;
import org.qanvas.app.plot.SweepResult;
import org.qanvas.app.report.Cell;
import org.qanvas.app.solving.Failure;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.ChartOrTable;
import org.qanvas.app.ui.Choice;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Model;
import org.qanvas.model.WhatIf;

/** The model's saved sweeps, and the points of the chosen one as they come in. A point can be applied to the model. */
final class SweepViewModel {
    private static final String TIGHTENING =
            "Rough so far: the intervals are tightening, and ringed points haven't settled.";

    private final Workspace workspace;
    private final Job job;
    private final SweepFormViewModel form;
    private final Choice<Integer> saved = new Choice<>(this::turnTo);
    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.CURVES);
    private final ReadOnlyBooleanWrapper hasTwoAxes = new ReadOnlyBooleanWrapper(true);
    private final ReadOnlyObjectWrapper<Optional<ChartOrTable>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Failure>> failure = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyStringWrapper remark = new ReadOnlyStringWrapper("");
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();

    /** The position of the sweep on view among the saved ones. */
    private int index;

    /** What the running or finished sweep was asked. */
    private Optional<SweepQuestion> question = Optional.empty();

    private Optional<SweepQuestion.Points> points = Optional.empty();

    /** How the points are shown. */
    enum View {
        CURVES("Curves"),
        HEAT_MAP("Heat map"),
        TABLE("Table");

        private final String label;

        View(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }
    }

    SweepViewModel(Workspace workspace) {
        this.workspace = workspace;
        job = workspace.jobs().create("Sweeping");
        form = new SweepFormViewModel(workspace, this::save);
        view.addListener((property, old, value) -> draw());
    }

    SweepFormViewModel form() {
        return form;
    }

    /** The saved sweeps, by their position. */
    Choice<Integer> saved() {
        return saved;
    }

    ObjectProperty<View> view() {
        return view;
    }

    /** Whether the sweep can be shown as a heat map. */
    ReadOnlyBooleanProperty hasTwoAxes() {
        return hasTwoAxes.getReadOnlyProperty();
    }

    /** Empty before the first points, and after a failure. */
    ReadOnlyObjectProperty<Optional<ChartOrTable>> result() {
        return result.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Optional<Failure>> failure() {
        return failure.getReadOnlyProperty();
    }

    /** A line on the gaps, or else on how to apply a point. */
    ReadOnlyStringProperty remark() {
        return remark.getReadOnlyProperty();
    }

    /** Whether the points on view answer an older question. */
    ReadOnlyBooleanProperty stale() {
        return stale.getReadOnlyProperty();
    }

    /** Saves one more sweep, and turns to it. */
    void add(WhatIf.Sweep sweep) {
        List<WhatIf.Sweep> all = workspace.model().whatIf().sweeps();
        index = all.size();
        store("Add a sweep", Stream.concat(all.stream(), Stream.of(sweep)).toList());
    }

    /** Adds the usual sweep. The one on view is saved first, since it may be only a suggestion. */
    void addSuggested() {
        save(sweeps().get(index));
        add(SweepFormViewModel.suggested(workspace.model()));
    }

    void delete() {
        List<WhatIf.Sweep> all = sweeps();
        store(
                "Delete a sweep",
                IntStream.range(0, all.size())
                        .filter(i -> i != index)
                        .mapToObj(all::get)
                        .toList());
    }

    /** Applies the point behind an item of the chart on view. */
    void applyItem(int series, int item) {
        if (points.isPresent() && result.get().orElseThrow() instanceof ChartOrTable.OfChart drawn) {
            SweepResult own = points.get().own();
            own.pointOf(drawn.chart(), series, item).ifPresent(point -> apply(own.sweep(), point));
        }
    }

    /** Applies the point in a row of the table. */
    void applyRow(List<Cell> row) {
        points.map(SweepQuestion.Points::own)
                .ifPresent(own -> apply(own.sweep(), own.table().rows().indexOf(row)));
    }

    /** Stops work that nobody is looking at. */
    void suspend() {
        job.abandon();
        question = Optional.empty();
    }

    void retry() {
        suspend();
        refresh();
    }

    /** Follows the open model, which must have a chain, and sweeps again if any point may have changed. */
    void refresh() {
        List<WhatIf.Sweep> all = sweeps();
        index = Math.min(index, all.size() - 1);
        saved.offer(Choice.options(IntStream.range(0, all.size()).boxed().toList(), i -> "Sweep " + (i + 1)), index);
        WhatIf.Sweep sweep = all.get(index);
        form.show(sweep);
        hasTwoAxes.set(sweep.vary().size() >= 2);
        if (view.get() == View.HEAT_MAP && !hasTwoAxes.get()) {
            view.set(View.CURVES);
        }
        Model model = workspace.model();
        SweepQuestion next = new SweepQuestion(
                SweepQuestion.unswept(model, sweep), sweep, workspace.options(), workspace.baseline());
        if (question.equals(Optional.of(next))) {
            draw();
        } else {
            question = Optional.of(next);
            stale.set(true);
            job.submit(attempt -> next.run(model, attempt, this::show), this::show, this::fail);
        }
    }

    private void turnTo(int position) {
        index = position;
        refresh();
    }

    private void show(SweepQuestion.Points next) {
        points = Optional.of(next);
        failure.set(Optional.empty());
        stale.set(false);
        draw();
    }

    private void fail(Failure reason) {
        points = Optional.empty();
        result.set(Optional.empty());
        remark.set("");
        stale.set(false);
        failure.set(Optional.of(reason));
    }

    private void draw() {
        points.ifPresent(found -> {
            SweepResult own = found.own();
            boolean listed = view.get() == View.TABLE;
            result.set(Optional.of(
                    listed ? new ChartOrTable.OfTable(own.table()) : new ChartOrTable.OfChart(chart(found))));
            String hint = listed ? "Double-click a row, or press Enter, to apply it." : "Click a point to apply it.";
            String caveat = result.get().orElseThrow() instanceof ChartOrTable.OfChart drawn
                    ? drawn.chart().caveat()
                    : "";
            remark.set(
                    own.tightening()
                            ? TIGHTENING
                            : (caveat + " " + (own.warnings().isEmpty() ? hint : own.warnings())).strip());
        });
    }

    /** The chart marks where the open model is on the first axis. */
    private Chart chart(SweepQuestion.Points found) {
        double now = VariableInputs.value(found.own().sweep().axes().get(0).target(), workspace.model());
        List<String> bottlenecks = workspace
                .results()
                .answer()
                .map(last -> Bottleneck.of(last.network(), last.solution()))
                .orElse(List.of());
        Looks looks = new Looks(found.own().sweep().model(), bottlenecks);
        return found.own()
                .chart(
                        looks,
                        view.get() == View.HEAT_MAP,
                        found.baselines(),
                        DoubleStream.of(now).filter(Double::isFinite).findFirst());
    }

    private void apply(Sweep sweep, int point) {
        workspace.attempt(() -> workspace.document().edit("Apply a point", model -> atPoint(model, sweep, point)));
    }

    private static Model atPoint(Model model, Sweep sweep, int point) {
        Model changed = model;
        for (int axis = 0; axis < sweep.axes().size(); axis++) {
            changed = sweep.axes().get(axis).target().set(changed, sweep.value(point, axis));
        }
        return changed;
    }

    /** The saved sweeps; before there is one, a suggestion that holds still while its points are applied. */
    private List<WhatIf.Sweep> sweeps() {
        Model model = workspace.model();
        if (!model.whatIf().sweeps().isEmpty()) {
            return model.whatIf().sweeps();
        }
        WhatIf.Sweep suggested = SweepFormViewModel.suggested(model);
        return List.of(question.filter(asked -> asked.unswept().equals(SweepQuestion.unswept(model, suggested)))
                .map(SweepQuestion::sweep)
                .orElse(suggested));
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

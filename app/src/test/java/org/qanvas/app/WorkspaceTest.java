package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.qanvas.app.document.Document;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.LineChart;
import org.qanvas.app.plot.Series;
import org.qanvas.app.report.Table;
import org.qanvas.app.shell.Samples;
import org.qanvas.app.solving.Jobs;
import org.qanvas.app.ui.ChartOrTable;
import org.qanvas.app.ui.Choice;
import org.qanvas.app.ui.FilePrompts;
import org.qanvas.app.ui.PanelViewModel;
import org.qanvas.app.ui.TextEntry;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.model.WhatIf;
import org.qanvas.solution.Solution;

/** A workspace with no window and no threads. Its work is done, and its results arrive, when the test says so. */
public abstract class WorkspaceTest {
    protected static final Target USERS = Target.of(Target.Kind.POPULATION, "users");

    protected final SteppedExecutor background = new SteppedExecutor();
    protected final SteppedExecutor delivery = new SteppedExecutor();
    protected final Workspace workspace = Workspace.create(new Jobs(background, delivery), new NoFiles());
    protected final Document document = workspace.document();

    /**
     * Users who think for a second and then need a second of one server. With 1, 2, 3 and 4 of them, the throughput is
     * 1/2, 4/5, 15/16 and 64/65, and so the response time is 1, 1.5, 2.2 and 3.0625.
     */
    protected static Model thinkingUsers(int users) {
        return Model.named("Thinking users")
                .withText("Thinking users", "", "s")
                .with(Station.delay("Think"))
                .with(Station.queue("Server"))
                .with(Chain.closed("users", users).withService("Think", 1).withService("Server", 1));
    }

    /** Does all that is left to do. */
    protected void settle() {
        do {
            delivery.runAll();
            background.runAll();
        } while (!delivery.isIdle());
    }

    protected void open(Model model) {
        document.open(model, new Document.Origin(Optional.empty(), model));
        settle();
    }

    protected void openSample(String name) {
        open(Samples.model(name + ".json"));
    }

    protected Model model() {
        return document.model();
    }

    protected Solution solution() {
        settle();
        return workspace
                .results()
                .current()
                .orElseThrow(() -> new AssertionError(workspace.results().message()))
                .solution();
    }

    /** Sets a number of the model as if it were typed. */
    protected void set(String target, String typed) {
        workspace.editor().set(Target.parse(target, model()), typed);
        settle();
    }

    /** Saves the open model as a scenario, and compares with it. */
    protected void keepBaseline(String name) {
        WhatIf.Scenario kept = new WhatIf.Scenario(name, model());
        document.edit("Keep", model -> model.withWhatIf(model.whatIf().withScenarios(List.of(kept))));
        workspace.baselines().chosen().set(name);
        settle();
    }

    /** A view model whose tab is selected. */
    protected static <T extends PanelViewModel<?>> T shown(T viewModel) {
        viewModel.shown().set(true);
        return viewModel;
    }

    protected <R> R resultOf(PanelViewModel<R> viewModel) {
        settle();
        return viewModel
                .result()
                .get()
                .orElseThrow(() -> new AssertionError(viewModel.message().get()));
    }

    protected String messageOf(PanelViewModel<?> viewModel) {
        settle();
        return viewModel.message().get().orElseThrow().text();
    }

    protected static List<String> labels(Choice<?> choice) {
        return choice.state().get().options().stream().map(Choice.Option::label).toList();
    }

    protected static String chosenLabel(Choice<?> choice) {
        return choice.chosenOption().orElseThrow().label();
    }

    /** Picks from a drop-down list by what it shows, as a user does. */
    protected <T> void choose(Choice<T> choice, String label) {
        assertThat(labels(choice)).contains(label);
        choice.choose(choice.state()
                .get()
                .options()
                .get(labels(choice).indexOf(label))
                .value());
        settle();
    }

    protected void enter(TextEntry entry, String typed) {
        entry.enter(typed);
        settle();
    }

    protected static List<Series> series(Chart chart) {
        return ((LineChart) chart).series();
    }

    protected static Chart chartIn(ChartOrTable result) {
        return ((ChartOrTable.OfChart) result).chart();
    }

    protected static Table tableIn(ChartOrTable result) {
        return ((ChartOrTable.OfTable) result).table();
    }

    protected static List<String> texts(Table table, int column) {
        return table.rows().stream().map(row -> row.get(column).text()).toList();
    }

    protected static double[] numbers(Table table, int column) {
        return table.rows().stream().mapToDouble(row -> row.get(column).value()).toArray();
    }

    private static final class NoFiles implements FilePrompts {
        @Override
        public Optional<Path> toOpen() {
            return Optional.empty();
        }

        @Override
        public Optional<Path> toSave(String title, String suggestedName) {
            return Optional.empty();
        }
    }
}

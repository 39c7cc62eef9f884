package org.qanvas.app.charts;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.qanvas.analysis.Transient;
import org.qanvas.app.plot.OverTimeChart;
import org.qanvas.app.plot.OverTimeQuantity;
import org.qanvas.app.plot.UsualStations;
import org.qanvas.app.report.OverTimeTables;
import org.qanvas.app.solving.BaselineService;
import org.qanvas.app.solving.Job;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.ui.ChartOrTable;
import org.qanvas.app.ui.Choice;
import org.qanvas.app.ui.PanelViewModel;
import org.qanvas.app.ui.StationPickerViewModel;
import org.qanvas.app.ui.TextEntry;
import org.qanvas.app.ui.Workspace;
import org.qanvas.method.Run;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Durations;
import org.qanvas.util.Numbers;

/** The course of some figures from the start, up to a horizon that is typed or else chosen to suit them. */
final class OverTimeViewModel extends PanelViewModel<ChartOrTable> {
    /** Under {@code auto}, nobody waits longer than this for a chart. A chosen solver has the whole time limit. */
    private static final double MOST_SECONDS = 20;

    private static final double BRIEF_SECONDS = 2;

    private final Choice<OverTimeQuantity> quantity = new Choice<>(chosen -> chooseQuantity());
    private final TextEntry horizon = new TextEntry(this::enterHorizon);
    private final ReadOnlyStringWrapper usualHorizon = new ReadOnlyStringWrapper("");
    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.CHART);
    private final StationPickerViewModel stations;
    private final Job job = job("Following the model over time");
    private boolean hasChosenQuantity;
    private String typedHorizon = "";

    /** What is on view, so that the other view of it needs no work. */
    private Optional<OverTimeChart> drawn = Optional.empty();

    /** How the figures are shown. */
    enum View {
        CHART("Chart"),
        TABLE("Table");

        private final String label;

        View(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }
    }

    OverTimeViewModel(Workspace workspace) {
        super(workspace);
        stations = new StationPickerViewModel(workspace, this::followStations);
        view.addListener((property, old, next) -> showOtherView());
        workspace.document().openings().addListener((property, old, count) -> {
            hasChosenQuantity = false;
            horizon.enter("");
        });
    }

    Choice<OverTimeQuantity> quantity() {
        return quantity;
    }

    StationPickerViewModel stations() {
        return stations;
    }

    /** The last time, as it was typed; empty for the usual one. */
    TextEntry horizon() {
        return horizon;
    }

    /** The horizon that was chosen while none was typed, in words. */
    ReadOnlyStringProperty usualHorizon() {
        return usualHorizon.getReadOnlyProperty();
    }

    ObjectProperty<View> view() {
        return view;
    }

    boolean drawsStations() {
        return quantity.chosen().equals(Optional.of(OverTimeQuantity.JOBS));
    }

    private void followStations() {
        if (drawsStations()) {
            requestRefresh();
        }
    }

    private void chooseQuantity() {
        hasChosenQuantity = true;
        requestRefresh();
    }

    private void enterHorizon(String typed) {
        if (!typed.isBlank()) {
            OverTimeChart.horizonOf(typed, workspace.model());
        }
        typedHorizon = typed;
        requestRefresh();
    }

    private void showOtherView() {
        if (result().get().isPresent() && !stale().get()) {
            drawn.ifPresent(chart -> showAs(chart, caption().get()));
        }
    }

    @Override
    protected void refresh() {
        try {
            currentAnswer().ifPresent(answer -> study(question(answer)));
        } catch (ModelException unitLost) {
            say(unitLost.getMessage());
        }
    }

    private OverTimeChart.Question question(SharedSolution answer) {
        Network network = answer.network();
        List<OverTimeQuantity> offered = OverTimeQuantity.of(network);
        quantity.offer(
                Choice.options(offered, OverTimeQuantity::label),
                quantity.chosen().filter(any -> hasChosenQuantity).orElse(offered.get(0)));
        List<String> names = stations.pick(network, UsualStations.ofDistributions(network, answer.solution())).stream()
                .map(network::stationName)
                .toList();
        return new OverTimeChart.Question(
                network,
                answer.solution(),
                quantity.chosen().orElseThrow(),
                names,
                typedHorizon.isBlank()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(OverTimeChart.horizonOf(typedHorizon, network.model())));
    }

    private void study(OverTimeChart.Question question) {
        SolveOptions options = options();
        Optional<BaselineService.Baseline> baseline = workspace.baseline();
        compute(
                job,
                attempt -> {
                    OverTimeChart chart = follow(question, options, attempt);

                    return baseline.map(other -> withBaseline(chart, other, attempt.run(options)))
                            .orElse(new Drawn(chart, ""));
                },
                done -> showFinal(done, options.precision()));
    }

    /** A chain that takes seconds would leave the tab blank, so a brief attempt comes first, and its estimates stand in. */
    private OverTimeChart follow(OverTimeChart.Question question, SolveOptions options, Job.Attempt attempt) {
        Consumer<OverTimeChart> publish = early -> attempt.publish(() -> showEarly(early));
        Optional<OverTimeChart> brief = Optional.empty();
        if (options.solver().equals(SolveOptions.AUTO) && options.timeLimitSeconds() > 2 * BRIEF_SECONDS) {
            brief = attempted(
                    () -> OverTimeChart.study(question, attempt.run(options.withTimeLimit(BRIEF_SECONDS)), publish));
        }
        if (brief.isPresent() && brief.get().course().exact()) {
            return brief.get();
        }
        brief.ifPresent(publish);
        long shown = brief.map(chart -> chart.course().replications()).orElse(0L);
        return OverTimeChart.study(question, attempt.run(options), early -> {
            if (early.course().replications() > shown) {
                publish.accept(early);
            }
        });
    }

    private static Optional<OverTimeChart> attempted(Supplier<OverTimeChart> study) {
        try {
            return Optional.of(study.get());
        } catch (SolverRefusal tooBrief) {
            return Optional.empty();
        }
    }

    private record Drawn(OverTimeChart chart, String remark) {}

    private static Drawn withBaseline(OverTimeChart chart, BaselineService.Baseline baseline, Run run) {
        Network other = baseline.answer().network();
        if (!other.model().timeUnit().equals(chart.question().network().model().timeUnit())) {
            return new Drawn(chart, "The baseline is left out, since its unit of time differs.");
        }
        try {
            return new Drawn(chart.withBaseline(baseline.name(), other, run), "");
        } catch (SolverRefusal refusal) {
            return new Drawn(chart, "The baseline is left out. " + refusal.getMessage());
        }
    }

    /** A solver of steady states leaves the choice to {@code auto}. */
    private SolveOptions options() {
        SolveOptions chosen = workspace.options();
        return Transient.takes(chosen.solver()) && !chosen.solver().equals(SolveOptions.AUTO)
                ? chosen
                : chosen.withSolver(SolveOptions.AUTO).withTimeLimit(Math.min(MOST_SECONDS, chosen.timeLimitSeconds()));
    }

    private void showEarly(OverTimeChart chart) {
        showAs(chart, chart.note() + " " + OverTimeTables.accuracy(chart.course()) + " The work goes on.");
    }

    private void showFinal(Drawn done, double precision) {
        Transient.Course course = done.chart().course();
        String caption = Stream.of(
                        done.chart().note(),
                        OverTimeTables.accuracy(course),
                        OverTimeTables.doubts(course, precision),
                        done.remark(),
                        OverTimeTables.notes(course))
                .filter(sentences -> !sentences.isEmpty())
                .collect(Collectors.joining(" "));
        showAs(done.chart(), caption);
    }

    private void showAs(OverTimeChart chart, String caption) {
        if (chart.question().horizon().isEmpty()) {
            usualHorizon.set(Durations.text(
                    chart.horizon(), chart.question().network().model().timeUnit(), Numbers.BRIEF_DIGITS));
        }
        drawn = Optional.of(chart);
        show(
                view.get() == View.CHART ? new ChartOrTable.OfChart(chart) : new ChartOrTable.OfTable(chart.table()),
                caption);
    }
}

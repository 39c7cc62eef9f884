package org.qanvas.app.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.qanvas.analysis.Metric;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.TimeCharts;
import org.qanvas.app.plot.TimeCurve;
import org.qanvas.app.plot.TimeCurves;
import org.qanvas.app.report.BaselineDifferences;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.report.Table;
import org.qanvas.app.solving.BaselineService;
import org.qanvas.app.solving.Job;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.ui.ChartOrTable;
import org.qanvas.app.ui.Choice;
import org.qanvas.app.ui.PanelViewModel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.solution.SolveOptions;

/** The distribution of the response times, or of the wait at a queue. It is computed only while it is on view. */
final class ResponseTimesViewModel extends PanelViewModel<ChartOrTable> {
    /** A chart that can be tightened no further in this time is shown with the bands that it has. */
    private static final double MOST_SECONDS = 15;

    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.SHARES);
    private final Choice<List<Metric>> times = new Choice<>(chosen -> requestRefresh());
    private final Job job = job("Computing the times");

    /** What is on view, unless that is out of date. */
    private Optional<Answer> onView = Optional.empty();

    /** What was computed last, which a return to the tab needn't compute again. */
    private Optional<Answer> last = Optional.empty();

    /** How the times are shown. */
    enum View {
        SHARES("Share within t"),
        TAIL("Tail, log scale"),
        TABLE("Table");

        private final String label;

        View(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }
    }

    private record Question(Solved solved, List<Metric> times, Optional<BaselineService.Baseline> baseline) {}

    /**
     * The curves of the open model, and any of the baseline.
     *
     * @param remark why the baseline has none, if it was asked for
     */
    private record Answer(Question question, List<TimeCurve> curves, List<TimeCurve> earlier, String remark) {}

    ResponseTimesViewModel(Workspace workspace) {
        super(workspace);
        // Another view needs no other work, so it must not end any that is under way.
        view.addListener((property, old, next) -> onView.ifPresent(this::showAnswer));
    }

    ObjectProperty<View> view() {
        return view;
    }

    /** The times to show, each named by its mean. */
    Choice<List<Metric>> times() {
        return times;
    }

    @Override
    protected void refresh() {
        onView = Optional.empty();
        currentAnswer().ifPresent(this::ask);
    }

    private void ask(SharedSolution shared) {
        times.offer(options(shared));
        if (times.chosen().isEmpty()) {
            say("No job spends any time here, so there is no distribution to show.");
            return;
        }

        Question question = new Question(shared.solved(), times.chosen().orElseThrow(), workspace.baseline());
        if (last.isPresent() && last.get().question().equals(question)) {
            showAnswer(last.get());
            return;
        }
        SolveOptions options = workspace
                .options()
                .withTimeLimit(Math.min(MOST_SECONDS, workspace.options().timeLimitSeconds()));
        compute(
                job,
                attempt -> answer(question, attempt.run(options), rough -> attempt.publish(() -> showAnswer(rough))),
                answer -> {
                    last = Optional.of(answer);
                    showAnswer(answer);
                });
    }

    private static List<Choice.Option<List<Metric>>> options(SharedSolution shared) {
        List<Metric> responses = TimeCurves.responses(shared.model(), shared.solution());
        List<Choice.Option<List<Metric>>> options = new ArrayList<>();
        if (responses.size() > 1) {
            options.add(new Choice.Option<>(
                    responses.stream().limit(TimeCharts.MOST_CURVES).toList(),
                    responses.size() > TimeCharts.MOST_CURVES
                            ? "Response times of the first chains"
                            : "Response times of all chains"));
        }
        Stream.concat(responses.stream(), TimeCurves.waits(shared.model(), shared.solution()).stream())
                .forEach(mean -> options.add(new Choice.Option<>(List.of(mean), DisplayNames.of(mean))));
        return options;
    }

    private static Answer answer(Question question, Run run, Consumer<Answer> early) {
        List<TimeCurve> curves = TimeCurves.of(
                question.solved(),
                question.times(),
                run,
                rough -> early.accept(new Answer(question, rough, List.of(), "")));
        if (question.baseline().isEmpty()) {
            return new Answer(question, curves, List.of(), "");
        }

        SharedSolution other = question.baseline().get().answer();
        if (!other.model().timeUnit().equals(question.solved().network().model().timeUnit())) {
            return new Answer(question, curves, List.of(), "The baseline has another unit of time, and isn't shown.");
        }
        List<Metric> common = Stream.concat(
                        TimeCurves.responses(other.model(), other.solution()).stream(),
                        TimeCurves.waits(other.model(), other.solution()).stream())
                .filter(question.times()::contains)
                .toList();
        return new Answer(
                question,
                curves,
                common.isEmpty() ? List.of() : TimeCurves.of(other.solved(), common, run, rough -> {}),
                "");
    }

    private void showAnswer(Answer answer) {
        if (answer.curves().isEmpty()) {
            say("The simulation saw no such job. Give it more time, or choose another.");
            return;
        }

        onView = Optional.of(answer);
        TimeCharts own = new TimeCharts(answer.question().solved(), answer.curves());
        boolean tail = view.get() == View.TAIL;
        Chart chart = own.chart(tail);
        Table table = own.table();
        if (!answer.earlier().isEmpty()) {
            BaselineService.Baseline baseline = answer.question().baseline().orElseThrow();
            TimeCharts earlier = new TimeCharts(baseline.answer().solved(), answer.earlier());
            chart = own.chartBeside(earlier, baseline.name(), tail);
            table = BaselineDifferences.of(table, earlier.table());
        }

        boolean isListed = view.get() == View.TABLE;
        String hint =
                answer.curves().size() > 1 && !isListed ? "Choose one chain to mark its mean and percentiles." : "";
        show(
                isListed ? new ChartOrTable.OfTable(table) : new ChartOrTable.OfChart(chart),
                Stream.of(chart.caveat(), chart.note(), answer.remark(), hint)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" ")));
    }
}

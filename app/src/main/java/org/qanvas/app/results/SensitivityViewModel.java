package org.qanvas.app.results;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.qanvas.analysis.Metric;
import org.qanvas.analysis.Sensitivity;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.Look;
import org.qanvas.app.plot.Looks;
import org.qanvas.app.plot.RankedBars;
import org.qanvas.app.report.AvailabilityTables;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.report.Table;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.ChartOrTable;
import org.qanvas.app.ui.Choice;
import org.qanvas.app.ui.PanelViewModel;
import org.qanvas.app.ui.TextEntry;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Model;
import org.qanvas.solution.SolveOptions;
import org.qanvas.util.Numbers;

/** What one result depends on: its elasticities ranked, all its derivatives, or its change with one job fewer. */
final class SensitivityViewModel extends PanelViewModel<ChartOrTable> {
    private static final int MOST_BARS = 10;
    private static final int CAPTION_DIGITS = 3;

    private final Choice<Metric> metric = new Choice<>(chosen -> requestRefresh());
    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.RANKING);
    private final TextEntry number = new TextEntry(this::enterNumber);
    private final ReadOnlyStringWrapper numberLabel = new ReadOnlyStringWrapper("");

    /** The percentiles and service levels whose numbers the user has typed, the latest first. */
    private final Deque<Metric> typed = new ArrayDeque<>();

    private final Job job = job("Computing derivatives");

    /** The question that is asked of the result. */
    enum View {
        RANKING("Ranking"),
        DERIVATIVES("Derivatives"),
        ONE_UNIT_FEWER("One unit fewer");

        private final String label;

        View(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }
    }

    SensitivityViewModel(Workspace workspace) {
        super(workspace);
        watch(view);
        workspace.document().openings().addListener((property, old, count) -> typed.clear());
    }

    /** The result to study. */
    Choice<Metric> metric() {
        return metric;
    }

    /** The percentage or the time of the result, if it has one. */
    TextEntry number() {
        return number;
    }

    /** The words before that number; empty if the result has none. */
    ReadOnlyStringProperty numberLabel() {
        return numberLabel.getReadOnlyProperty();
    }

    ObjectProperty<View> view() {
        return view;
    }

    @Override
    public boolean suits(Model model) {
        return !model.chains().isEmpty();
    }

    @Override
    protected void refresh() {
        metric.offer(results(workspace.model()));
        Optional<Metric> withNumber =
                metric.chosen().filter(chosen -> chosen.kind().takesNumber());
        number.show(withNumber.map(chosen -> chosen.names().get(1)).orElse(""));
        numberLabel.set(withNumber
                .map(chosen -> chosen.kind() == Metric.Kind.PERCENTILE ? "at percentile" : "for waits up to")
                .orElse(""));
        currentAnswer()
                .ifPresent(answer -> metric.chosen()
                        .ifPresent(studied -> study(
                                answer.model(),
                                studied,
                                Looks.of(answer.solved()).of(studied))));
    }

    private void enterNumber(String text) {
        metric.chosen().filter(chosen -> chosen.kind().takesNumber()).ifPresent(chosen -> {
            typed.addFirst(chosen.withNumber(text, workspace.model()));
            metric.offer(results(workspace.model()), typed.getFirst());
            requestRefresh();
        });
    }

    private Metric asTyped(Metric result) {
        return typed.stream()
                .filter(own -> own.kind() == result.kind()
                        && own.names().get(0).equals(result.names().get(0)))
                .findFirst()
                .orElse(result);
    }

    /** Of two results that the user couldn't tell apart by name, only the first is offered. */
    private List<Choice.Option<Metric>> results(Model model) {
        Map<String, Metric> byName = new LinkedHashMap<>();
        Sensitivity.results(model).stream()
                .map(this::asTyped)
                .forEach(result -> byName.putIfAbsent(DisplayNames.of(result), result));
        return Choice.options(List.copyOf(byName.values()), DisplayNames::of);
    }

    private void study(Model model, Metric studied, Look look) {
        String label = DisplayNames.of(studied);
        // Sensitivity takes a measure by its bare name, which its spelling might put in quotes.
        String asked = studied.kind() == Metric.Kind.MEASURE ? studied.names().get(0) : studied.toString();
        SolveOptions options = workspace.options();
        if (view.get() == View.ONE_UNIT_FEWER) {
            compute(
                    job,
                    attempt -> AvailabilityTables.oneUnitFewer(
                            studied,
                            model,
                            Sensitivity.value(model, asked, attempt.run(options)),
                            Sensitivity.oneUnitFewer(model, asked, attempt.run(options))),
                    this::showOneUnitFewer);
        } else {
            compute(
                    job,
                    attempt -> Sensitivity.of(model, asked, attempt.run(options)),
                    found -> showDerivatives(model, new Sensitivity(label, found.value(), found.derivatives()), look));
        }
    }

    private void showOneUnitFewer(Table table) {
        show(
                new ChartOrTable.OfTable(table),
                "With a spare, or any one job of a chain, taken away. It can even improve: a unit fewer also leaves a shared repairer more time.");
    }

    /** A ranking with no bars is shown as the table, whose remarks say why. */
    private void showDerivatives(Model model, Sensitivity sensitivity, Look look) {
        List<Sensitivity.Derivative> ranked = sensitivity.ranked().stream()
                .filter(derivative -> elasticity(derivative) != 0)
                .limit(MOST_BARS)
                .toList();
        if (view.get() != View.RANKING || ranked.isEmpty()) {
            show(
                    new ChartOrTable.OfTable(AvailabilityTables.sensitivity(model, sensitivity)),
                    "Elasticity: " + GlossaryTerm.ELASTICITY.meaning() + " " + sensitivity.method());
        } else {
            showRanking(model, sensitivity, ranked, look);
        }
    }

    private void showRanking(Model model, Sensitivity sensitivity, List<Sensitivity.Derivative> ranked, Look look) {
        String result = sensitivity.measure();
        boolean byDifferences =
                ranked.stream().anyMatch(derivative -> derivative.error().isPresent());
        List<String> inputs = ranked.stream()
                .map(derivative -> DisplayNames.of(derivative.target(), model))
                .toList();
        double[] elasticities =
                ranked.stream().mapToDouble(SensitivityViewModel::elasticity).toArray();
        Chart bars =
                new RankedBars("What " + result + " depends on", "Elasticity of " + result, inputs, elasticities, look);
        show(
                new ChartOrTable.OfChart(bars),
                "Longest bar first: raising " + inputs.get(0) + " by 1 % "
                        + (elasticities[0] < 0 ? "lowers " : "raises ") + result + " by "
                        + Numbers.rounded(Math.abs(elasticities[0]), CAPTION_DIGITS) + " %."
                        + (byDifferences ? " " + sensitivity.method() : ""));
    }

    private static double elasticity(Sensitivity.Derivative ranked) {
        return ranked.elasticity().orElseThrow();
    }
}

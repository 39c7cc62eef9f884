package org.qanvas.app.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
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
    }

    /** The result to study. */
    Choice<Metric> metric() {
        return metric;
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
        currentAnswer()
                .ifPresent(answer -> metric.chosen()
                        .ifPresent(studied -> study(
                                answer.model(),
                                studied,
                                Looks.of(answer.solved()).of(studied))));
    }

    /** Of two results that the user couldn't tell apart by name, only the first is offered. */
    private static List<Choice.Option<Metric>> results(Model model) {
        Map<String, Metric> byName = new LinkedHashMap<>();
        Sensitivity.results(model).forEach(result -> byName.putIfAbsent(DisplayNames.of(result), result));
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
                    "Elasticity: " + GlossaryTerm.ELASTICITY.meaning());
        } else {
            showRanking(model, sensitivity.measure(), ranked, look);
        }
    }

    private void showRanking(Model model, String result, List<Sensitivity.Derivative> ranked, Look look) {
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
                        + Numbers.rounded(Math.abs(elasticities[0]), CAPTION_DIGITS) + " %.");
    }

    private static double elasticity(Sensitivity.Derivative ranked) {
        return ranked.elasticity().orElseThrow();
    }
}

package org.qanvas.app.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.qanvas.analysis.Metric;
import org.qanvas.analysis.Sensitivity;
import org.qanvas.app.plot.RankedBars;
import org.qanvas.app.report.AvailabilityTables;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.report.Table;
import org.qanvas.app.solving.Job;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DataTable;
import org.qanvas.app.ui.DropDown;
import org.qanvas.app.ui.Panel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Model;
import org.qanvas.solution.SolveOptions;
import org.qanvas.util.Numbers;

/** The tab that ranks what a result depends on. */
public final class SensitivityPanel extends Panel {
    private static final String RANKING = "Ranking";
    private static final String FEWER = "One unit fewer";
    private static final int MOST_BARS = 10;
    private final DropDown measure = new DropDown("Result to study", name -> requestRefresh());
    private final StringProperty view = new SimpleStringProperty(RANKING);
    private final ChartPane chart;
    private final DataTable table;
    private final Job job = job("Computing derivatives");

    public SensitivityPanel(Workspace workspace) {
        super(workspace, "Sensitivity");
        chart = new ChartPane(workspace);
        table = new DataTable(workspace, "Sensitivity table");
        setControls(measure, Controls.segments(view, RANKING, "Derivatives", FEWER));
        setExports(() -> view.get().equals(RANKING) ? chart.exportItems() : table.exportItems());
        watch(view);
    }

    @Override
    public boolean suits(Model model) {
        return !model.chains().isEmpty();
    }

    @Override
    protected void refresh() {
        Map<String, Metric> results = new LinkedHashMap<>();
        Sensitivity.results(workspace.model()).forEach(result -> results.putIfAbsent(DisplayNames.of(result), result));
        measure.offer(List.copyOf(results.keySet()));
        String label = measure.chosen();
        Metric metric = results.get(label);
        String name = metric == null || metric.kind() == Metric.Kind.MEASURE ? label : metric.toString();
        SolveOptions options = workspace.options();
        currentAnswer().map(SharedSolution::model).ifPresent(model -> {
            if (view.get().equals(FEWER)) {
                compute(
                        job,
                        attempt -> AvailabilityTables.oneUnitFewer(
                                label,
                                Sensitivity.value(model, name, attempt.run(options)),
                                Sensitivity.oneUnitFewer(model, name, attempt.run(options))),
                        rows -> show(
                                rows,
                                "With a spare, or any one job of a chain, taken away. It can even improve: a unit fewer also leaves a shared repairer more time."));
            } else {
                compute(
                        job,
                        attempt -> Sensitivity.of(model, name, attempt.run(options)),
                        found -> show(model, new Sensitivity(label, found.value(), found.derivatives())));
            }
        });
    }

    private void show(Model model, Sensitivity sensitivity) {
        List<Sensitivity.Derivative> ranked = sensitivity.ranked().stream()
                .filter(d -> d.elasticity().orElseThrow() != 0)
                .limit(MOST_BARS)
                .toList();
        if (!view.get().equals(RANKING) || ranked.isEmpty()) {
            show(
                    AvailabilityTables.sensitivity(model, sensitivity),
                    "Elasticity: " + GlossaryTerm.ELASTICITY.meaning());
            return;
        }
        chart.show(new RankedBars(
                "What " + sensitivity.measure() + " depends on",
                "Elasticity of " + sensitivity.measure(),
                ranked.stream().map(d -> DisplayNames.of(d.target(), model)).toList(),
                ranked.stream().mapToDouble(d -> d.elasticity().orElseThrow()).toArray()));
        display(chart);
        double first = ranked.get(0).elasticity().orElseThrow();
        setCaption("Longest bar first: raising " + DisplayNames.of(ranked.get(0).target(), model) + " by 1 % "
                + (first < 0 ? "lowers " : "raises ") + sensitivity.measure() + " by "
                + Numbers.rounded(Math.abs(first), 3) + " %.");
    }

    private void show(Table rows, String caption) {
        table.show(rows);
        display(table);
        setCaption(caption);
    }
}

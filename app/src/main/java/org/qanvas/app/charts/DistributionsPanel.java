package org.qanvas.app.charts;

import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.StationCharts;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Panel;
import org.qanvas.app.ui.StationPicker;
import org.qanvas.app.ui.Workspace;
import org.qanvas.method.Run;
import org.qanvas.solution.SolveOptions;

/** The tab with the queue-length distributions, which are computed only for the stations on view. */
public final class DistributionsPanel extends Panel {
    private static final String TAILS = "Tails P(n ≥ k)";
    private final ChartPane chart;
    private final StationPicker stations;
    private final StringProperty view = new SimpleStringProperty("P(n)");
    private final BooleanProperty logarithmic = new SimpleBooleanProperty();
    private final Job job = job("Computing distributions");

    public DistributionsPanel(Workspace workspace) {
        super(workspace, "Distributions");
        chart = new ChartPane(workspace);
        stations = new StationPicker(workspace, this::requestRefresh);
        setControls(stations, Controls.segments(view, "P(n)", TAILS), Controls.check("Log scale", logarithmic));
        setExports(chart::exportItems);
        watch(view, logarithmic);
    }

    @Override
    protected void refresh() {
        boolean tails = view.get().equals(TAILS);
        boolean log = logarithmic.get();
        SolveOptions options = workspace.options();
        currentAnswer().ifPresent(answer -> {
            Function<Run, Chart> work = stations.charted(
                    answer,
                    StationCharts.fullest(answer.network(), answer.solution(), 4),
                    (solved, chosen, run) -> StationCharts.distributions(solved, chosen, tails, log, run));
            compute(job, attempt -> work.apply(attempt.run(options)), drawn -> {
                chart.show(drawn);
                display(chart);
            });
        });
    }
}

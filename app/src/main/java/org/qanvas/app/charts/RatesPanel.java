package org.qanvas.app.charts;

import java.util.function.Function;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.LineChart;
import org.qanvas.app.plot.StationCharts;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.app.ui.Panel;
import org.qanvas.app.ui.StationPicker;
import org.qanvas.app.ui.Workspace;
import org.qanvas.method.Run;
import org.qanvas.solution.SolveOptions;

/** The tab with the stations' rate curves. */
public final class RatesPanel extends Panel {
    private final ChartPane chart;
    private final StationPicker stations;
    private final Job job = job("Drawing the rates");

    public RatesPanel(Workspace workspace) {
        super(workspace, "Rates");
        chart = new ChartPane(workspace);
        stations = new StationPicker(workspace, this::requestRefresh);
        setControls(stations);
        setExports(chart::exportItems);
    }

    @Override
    protected void refresh() {
        currentAnswer().ifPresent(answer -> {
            Function<Run, Chart> work = stations.charted(
                    answer,
                    StationCharts.loadDependent(answer.network()),
                    (solved, chosen, run) -> StationCharts.rates(solved.network(), chosen, run));
            compute(job, attempt -> work.apply(attempt.run(SolveOptions.DEFAULT)), drawn -> {
                chart.show(drawn);
                display(chart);
                setCaption("A station with n jobs works α(n) times as fast as its service time says."
                        + (drawn instanceof LineChart ? "" : " Dashed: its demand U/X with n jobs in the network."));
            });
        });
    }
}

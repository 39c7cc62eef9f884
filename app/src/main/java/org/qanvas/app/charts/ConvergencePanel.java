package org.qanvas.app.charts;

import java.util.List;
import org.qanvas.analysis.Convergence;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.ConvergenceChart;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.app.ui.Panel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.solution.SolveOptions;

/** The tab that shows integral forms converging, point by point as they are computed. */
public final class ConvergencePanel extends Panel {
    /** A study runs unasked, so each of its points must be brief. */
    private static final double SECONDS_A_POINT = 5;

    private final ChartPane chart;
    private final Job job = job("Studying convergence");

    public ConvergencePanel(Workspace workspace) {
        super(workspace, "Convergence");
        chart = new ChartPane(workspace);
        setExports(chart::exportItems);
    }

    @Override
    protected void refresh() {
        SolveOptions options = workspace.options().withTimeLimit(SECONDS_A_POINT);
        currentAnswer()
                .ifPresent(answer -> compute(
                        job,
                        attempt -> ConvergenceChart.study(
                                answer.network(),
                                List.of(Convergence.Method.PERIODIC, Convergence.Method.PUBLISHED),
                                attempt.run(options),
                                partial -> attempt.publish(() -> show(partial))),
                        this::show));
    }

    private void show(Chart drawn) {
        chart.show(drawn);
        display(chart);
        setCaption(
                "The periodic rule is exact once K exceeds the populations. The published rule counts the angles 0 and 2π both, so its error only halves as K doubles.");
    }
}

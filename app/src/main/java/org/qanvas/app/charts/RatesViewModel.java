package org.qanvas.app.charts;

import java.util.function.Function;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.LineChart;
import org.qanvas.app.plot.Looks;
import org.qanvas.app.plot.StationCharts;
import org.qanvas.app.plot.UsualStations;
import org.qanvas.app.solving.Job;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.ui.PanelViewModel;
import org.qanvas.app.ui.StationPickerViewModel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.method.Run;
import org.qanvas.solution.SolveOptions;

/** The rate curves of some stations. */
final class RatesViewModel extends PanelViewModel<Chart> {
    private final StationPickerViewModel stations;
    private final Job job = job("Drawing the rates");

    RatesViewModel(Workspace workspace) {
        super(workspace);
        stations = new StationPickerViewModel(workspace, this::requestRefresh);
    }

    StationPickerViewModel stations() {
        return stations;
    }

    @Override
    protected void refresh() {
        currentAnswer().ifPresent(this::draw);
    }

    private void draw(SharedSolution answer) {
        Function<Run, Chart> work = stations.charted(
                answer,
                UsualStations.ofRates(answer.network()),
                (solved, picked, run) -> StationCharts.rates(solved.network(), Looks.of(solved), picked, run));
        compute(job, attempt -> work.apply(attempt.run(SolveOptions.DEFAULT)), chart -> show(chart, explain(chart)));
    }

    /** A chart that has demands draws them against a second axis, and so is no plain line chart. */
    private static String explain(Chart chart) {
        String meaning = "A station with n jobs works α(n) times as fast as its service time says."
                + (chart instanceof LineChart ? "" : " Dashed: its demand U/X with n jobs in the network.");
        return (meaning + " " + StationCaption.of(chart)).strip();
    }
}

package org.qanvas.app.charts;

import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.StationCharts;
import org.qanvas.app.plot.UsualStations;
import org.qanvas.app.solving.Job;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.ui.PanelViewModel;
import org.qanvas.app.ui.StationPickerViewModel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.method.Run;
import org.qanvas.solution.SolveOptions;

/** The queue-length distributions, which are computed only for the stations on view. */
final class DistributionsViewModel extends PanelViewModel<Chart> {

    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.PROBABILITIES);
    private final BooleanProperty logarithmic = new SimpleBooleanProperty();
    private final StationPickerViewModel stations;
    private final Job job = job("Computing distributions");

    /** What is plotted against the number of jobs. */
    enum View {
        PROBABILITIES("P(n)"),
        TAILS("Tails P(n ≥ k)");

        private final String label;

        View(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }
    }

    DistributionsViewModel(Workspace workspace) {
        super(workspace);
        stations = new StationPickerViewModel(workspace, this::requestRefresh);
        watch(view, logarithmic);
    }

    ObjectProperty<View> view() {
        return view;
    }

    BooleanProperty logarithmic() {
        return logarithmic;
    }

    StationPickerViewModel stations() {
        return stations;
    }

    @Override
    protected void refresh() {
        currentAnswer().ifPresent(this::draw);
    }

    private void draw(SharedSolution answer) {
        boolean tails = view.get() == View.TAILS;
        boolean logScale = logarithmic.get();
        SolveOptions options = workspace.options();
        Function<Run, Chart> work = stations.charted(
                answer,
                UsualStations.ofDistributions(answer.network(), answer.solution()),
                (solved, picked, run) -> StationCharts.distributions(solved, picked, tails, logScale, run));
        compute(job, attempt -> work.apply(attempt.run(options)), chart -> show(chart, StationCaption.of(chart)));
    }
}

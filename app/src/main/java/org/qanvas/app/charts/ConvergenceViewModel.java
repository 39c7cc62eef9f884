package org.qanvas.app.charts;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.qanvas.analysis.Convergence;
import org.qanvas.app.drawing.CirclePictures;
import org.qanvas.app.drawing.Picture;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.ConvergenceChart;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.PanelViewModel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.network.Network;
import org.qanvas.solution.SolveOptions;

/** The errors of one family of integral forms, point by point as they are computed. */
final class ConvergenceViewModel extends PanelViewModel<ConvergenceViewModel.Study> {
    private final ObjectProperty<Family> family = new SimpleObjectProperty<>(Family.CONTOUR);
    private final Job job = job("Studying convergence");

    /** Rules that share a chart, with what the chart teaches. */
    enum Family {
        CONTOUR(
                "Norlund–Rice",
                "The periodic rule is exact once K exceeds the populations; with one chain, at once. The published rule counts the angles 0 and 2π both, so its error only halves as K doubles."),
        SIMPLEX(
                "Simplex",
                "The integrand is a polynomial whose degree is the number of jobs, so the cubature is exact from that degree on."),
        SAMPLING("Logistic sampling", "The error is random. On average it halves when the samples grow fourfold.");

        private final String label;
        private final String lesson;

        Family(String label, String lesson) {
            this.label = label;
            this.lesson = lesson;
        }

        String label() {
            return label;
        }

        List<Convergence.Rule> rules() {
            return switch (this) {
                case CONTOUR -> ConvergenceChart.CONTOUR;
                case SIMPLEX -> List.of(Convergence.Rule.SIMPLEX);
                case SAMPLING -> List.of(Convergence.Rule.LOGISTIC_SAMPLING);
            };
        }
    }

    /** The chart so far, and for the contour rules a picture of their nodes. */
    record Study(Chart chart, Optional<Picture> nodes) {}

    ConvergenceViewModel(Workspace workspace) {
        super(workspace);
        watch(family, workspace.theme());
    }

    ObjectProperty<Family> family() {
        return family;
    }

    @Override
    protected void refresh() {
        currentAnswer().ifPresent(answer -> study(answer.network(), family.get()));
    }

    private void study(Network network, Family studied) {
        SolveOptions options = workspace.options().withTimeLimit(ConvergenceChart.SECONDS_A_POINT);
        compute(
                job,
                attempt -> ConvergenceChart.study(
                        network,
                        studied.rules(),
                        attempt.run(options),
                        partial -> attempt.publish(() -> showChart(partial, studied))),
                chart -> showChart(chart, studied));
    }

    private void showChart(Chart chart, Family studied) {
        Optional<Picture> nodes = studied == Family.CONTOUR
                ? Optional.of(CirclePictures.rules(workspace.theme().get()))
                : Optional.empty();
        show(new Study(chart, nodes), studied.lesson + " " + chart.note());
    }
}

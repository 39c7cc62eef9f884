package org.qanvas.app.charts;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.layout.BorderPane;
import org.qanvas.analysis.Convergence;
import org.qanvas.app.drawing.CirclePictures;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.ConvergenceChart;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Panel;
import org.qanvas.app.ui.PictureView;
import org.qanvas.app.ui.Workspace;
import org.qanvas.solution.SolveOptions;

/** The tab that shows integral forms converging, point by point as they are computed. */
public final class ConvergencePanel extends Panel {

    private static final List<Family> FAMILIES = List.of(
            new Family(
                    "Norlund–Rice",
                    ConvergenceChart.CONTOUR,
                    "The periodic rule is exact once K exceeds the populations; with one chain, at once. The published rule counts the angles 0 and 2π both, so its error only halves as K doubles."),
            new Family(
                    "Simplex",
                    List.of(Convergence.Rule.SIMPLEX),
                    "The integrand is a polynomial whose degree is the number of jobs, so the cubature is exact from that degree on."),
            new Family(
                    "Logistic sampling",
                    List.of(Convergence.Rule.LOGISTIC_SAMPLING),
                    "The error is random. On average it halves when the samples grow fourfold."));
    private final ChartPane chart;
    private final BorderPane content;
    private final PictureView rules = Controls.styled(new PictureView("The nodes of the two rules"), "rules");
    private final StringProperty family =
            new SimpleStringProperty(FAMILIES.get(0).name());
    private final Job job = job("Studying convergence");

    private record Family(String name, List<Convergence.Rule> methods, String lesson) {}

    public ConvergencePanel(Workspace workspace) {
        super(workspace, "Convergence");
        chart = new ChartPane(workspace);
        content = new BorderPane(chart);
        setControls(
                Controls.segments(family, FAMILIES.stream().map(Family::name).toArray(String[]::new)));
        setExports(chart::exportItems);
        watch(family, workspace.theme());
    }

    @Override
    protected void refresh() {
        SolveOptions options = workspace.options().withTimeLimit(ConvergenceChart.SECONDS_A_POINT);
        Family chosen = FAMILIES.stream()
                .filter(own -> own.name().equals(family.get()))
                .findFirst()
                .orElseThrow();
        Consumer<Chart> show = drawn -> {
            chart.show(drawn);
            rules.show(CirclePictures.rules(workspace.theme().get()));
            content.setRight(chosen.methods().equals(ConvergenceChart.CONTOUR) ? rules : null);
            display(content);
            setCaption(chosen.lesson());
        };
        currentAnswer()
                .ifPresent(answer -> compute(
                        job,
                        attempt -> ConvergenceChart.study(
                                answer.network(),
                                chosen.methods(),
                                attempt.run(options),
                                partial -> attempt.publish(() -> show.accept(partial))),
                        show));
    }
}

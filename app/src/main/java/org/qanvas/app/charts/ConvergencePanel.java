package org.qanvas.app.charts;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import org.qanvas.app.charts.ConvergenceViewModel.Family;
import org.qanvas.app.ui.BoundPanel;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.PictureView;
import org.qanvas.app.ui.Workspace;

/** The tab that shows integral forms converging. */
public final class ConvergencePanel extends BoundPanel<ConvergenceViewModel.Study> {
    private final ChartPane chart = new ChartPane(workspace);
    private final BorderPane content = new BorderPane(chart);
    private final PictureView nodes = Controls.styled(new PictureView("The nodes of the two rules"), "rules");

    public ConvergencePanel(Workspace workspace) {
        this(new ConvergenceViewModel(workspace));
    }

    private ConvergencePanel(ConvergenceViewModel viewModel) {
        super("Convergence", viewModel);
        setControls(Controls.segments(viewModel.family(), List.of(Family.values()), Family::label));
        setExports(chart::exportItems);
        nodes.offerExports(workspace, "nodes of the rules");
    }

    @Override
    protected Node render(ConvergenceViewModel.Study study) {
        chart.show(study.chart());
        study.nodes().ifPresent(nodes::show);
        content.setRight(study.nodes().isPresent() ? nodes : null);
        return content;
    }
}

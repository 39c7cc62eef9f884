package org.qanvas.app.charts;

import java.util.List;
import javafx.scene.Node;
import org.qanvas.app.charts.DistributionsViewModel.View;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.ui.BoundPanel;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.StationPicker;
import org.qanvas.app.ui.Workspace;

/** The tab with the queue-length distributions. */
public final class DistributionsPanel extends BoundPanel<Chart> {
    private final ChartPane chart = new ChartPane(workspace);

    public DistributionsPanel(Workspace workspace) {
        this(new DistributionsViewModel(workspace));
    }

    private DistributionsPanel(DistributionsViewModel viewModel) {
        super("Distributions", viewModel);
        setControls(
                new StationPicker(viewModel.stations()),
                Controls.segments(viewModel.view(), List.of(View.values()), View::label),
                Controls.check("Log scale", viewModel.logarithmic()));
        setExports(chart::exportItems);
    }

    @Override
    protected Node render(Chart result) {
        chart.show(result);
        return chart;
    }
}

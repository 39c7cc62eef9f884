package org.qanvas.app.charts;

import javafx.scene.Node;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.ui.BoundPanel;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.app.ui.StationPicker;
import org.qanvas.app.ui.Workspace;

/** The tab with the stations' rate curves. */
public final class RatesPanel extends BoundPanel<Chart> {
    private final ChartPane chart = new ChartPane(workspace);

    public RatesPanel(Workspace workspace) {
        this(new RatesViewModel(workspace));
    }

    private RatesPanel(RatesViewModel viewModel) {
        super("Rates", viewModel);
        setControls(new StationPicker(viewModel.stations()));
        setExports(chart::exportItems);
    }

    @Override
    protected Node render(Chart result) {
        chart.show(result);
        return chart;
    }
}

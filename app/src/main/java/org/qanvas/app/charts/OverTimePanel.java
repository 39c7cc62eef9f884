package org.qanvas.app.charts;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.qanvas.app.charts.OverTimeViewModel.View;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.report.Table;
import org.qanvas.app.ui.BoundPanel;
import org.qanvas.app.ui.ChartOrTable;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.app.ui.ChoiceList;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DataTable;
import org.qanvas.app.ui.StationPicker;
import org.qanvas.app.ui.Workspace;

/** The tab that follows the model over time. */
public final class OverTimePanel extends BoundPanel<ChartOrTable> {
    private static final int HORIZON_COLUMNS = 7;

    private final ChartPane chart = new ChartPane(workspace);
    private final DataTable table = new DataTable(workspace, "Over time table");

    public OverTimePanel(Workspace workspace) {
        this(new OverTimeViewModel(workspace));
    }

    private OverTimePanel(OverTimeViewModel viewModel) {
        super("Over time", viewModel);
        StationPicker stations = new StationPicker(viewModel.stations());
        Controls.follow(
                viewModel.quantity().state(), state -> Controls.setPresent(stations, viewModel.drawsStations()));
        CommittingField horizon = CommittingField.of("Last time", viewModel.horizon());
        horizon.setPrefColumnCount(HORIZON_COLUMNS);
        horizon.promptTextProperty().bind(viewModel.usualHorizon());
        Label error = Controls.label("", "danger");
        Controls.follow(horizon.error(), reason -> Controls.showIfAny(error, reason));
        setControls(
                new ChoiceList<>("Figure to follow", viewModel.quantity()),
                stations,
                Controls.row(Controls.label("until"), horizon),
                Controls.segments(viewModel.view(), List.of(View.values()), View::label),
                error);
        setExports(() -> viewModel.view().get() == View.CHART ? chart.exportItems() : table.exportItems());
    }

    @Override
    protected Node render(ChartOrTable result) {
        return result.map(this::showChart, this::showTable);
    }

    private Node showChart(Chart result) {
        chart.show(result);
        return chart;
    }

    private Node showTable(Table result) {
        table.show(result);
        return table;
    }
}

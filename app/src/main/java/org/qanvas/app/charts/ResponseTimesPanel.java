package org.qanvas.app.charts;

import java.util.List;
import javafx.scene.Node;
import org.qanvas.app.charts.ResponseTimesViewModel.View;
import org.qanvas.app.ui.BoundPanel;
import org.qanvas.app.ui.ChartOrTable;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.app.ui.ChoiceList;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DataTable;
import org.qanvas.app.ui.Workspace;

/** The tab with the distributions of response times and waits. */
public final class ResponseTimesPanel extends BoundPanel<ChartOrTable> {
    private final ChartPane chart = new ChartPane(workspace);
    private final DataTable table = new DataTable(workspace, "Percentiles table");

    public ResponseTimesPanel(Workspace workspace) {
        this(new ResponseTimesViewModel(workspace));
    }

    private ResponseTimesPanel(ResponseTimesViewModel viewModel) {
        super("Response times", viewModel);
        setControls(
                Controls.styled(new ChoiceList<>("Times to show", viewModel.times()), "times-picker"),
                Controls.segments(viewModel.view(), List.of(View.values()), View::label));
        setExports(() -> viewModel.view().get() == View.TABLE ? table.exportItems() : chart.exportItems());
    }

    @Override
    protected Node render(ChartOrTable result) {
        return result.<Node>map(
                drawn -> {
                    chart.show(drawn);
                    return chart;
                },
                listed -> {
                    table.show(listed);
                    return table;
                });
    }
}

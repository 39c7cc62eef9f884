package org.qanvas.app.results;

import java.util.List;
import javafx.scene.Node;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.report.Table;
import org.qanvas.app.results.SensitivityViewModel.View;
import org.qanvas.app.ui.BoundPanel;
import org.qanvas.app.ui.ChartOrTable;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.app.ui.ChoiceList;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DataTable;
import org.qanvas.app.ui.Workspace;

/** The tab that ranks what a result depends on. */
public final class SensitivityPanel extends BoundPanel<ChartOrTable> {
    private final ChartPane chart = new ChartPane(workspace);
    private final DataTable table = new DataTable(workspace, "Sensitivity table");

    public SensitivityPanel(Workspace workspace) {
        this(new SensitivityViewModel(workspace));
    }

    private SensitivityPanel(SensitivityViewModel viewModel) {
        super("Sensitivity", viewModel);
        setControls(
                new ChoiceList<>("Result to study", viewModel.metric()),
                Controls.segments(viewModel.view(), List.of(View.values()), View::label));
        setExports(() -> viewModel.view().get() == View.RANKING ? chart.exportItems() : table.exportItems());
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

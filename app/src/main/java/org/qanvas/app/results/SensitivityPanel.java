package org.qanvas.app.results;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.report.Table;
import org.qanvas.app.results.SensitivityViewModel.View;
import org.qanvas.app.ui.BoundPanel;
import org.qanvas.app.ui.ChartOrTable;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.app.ui.ChoiceList;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DataTable;
import org.qanvas.app.ui.Workspace;

/** The tab that ranks what a result depends on. */
public final class SensitivityPanel extends BoundPanel<ChartOrTable> {
    private static final int NUMBER_COLUMNS = 5;

    private final ChartPane chart = new ChartPane(workspace);
    private final DataTable table = new DataTable(workspace, "Sensitivity table");

    public SensitivityPanel(Workspace workspace) {
        this(new SensitivityViewModel(workspace));
    }

    private SensitivityPanel(SensitivityViewModel viewModel) {
        super("Sensitivity", viewModel);
        CommittingField field = CommittingField.of("Number of the result", viewModel.number());
        field.setPrefColumnCount(NUMBER_COLUMNS);
        Label words = Controls.label("");
        Node number = Controls.row(words, field);
        Controls.follow(viewModel.numberLabel(), text -> {
            words.setText(text);
            Controls.setPresent(number, !text.isEmpty());
        });
        setControls(
                new ChoiceList<>("Result to study", viewModel.metric()),
                number,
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

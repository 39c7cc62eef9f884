package org.qanvas.app.results;

import javafx.scene.Node;
import org.qanvas.app.report.Table;
import org.qanvas.app.ui.BoundPanel;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DataTable;
import org.qanvas.app.ui.Workspace;
import org.qanvas.util.Numbers;

/** The tab that runs every solver, and shows time and error side by side. */
public final class ComparePanel extends BoundPanel<Table> {
    private final DataTable table = new DataTable(workspace, "Comparison of the solvers");

    public ComparePanel(Workspace workspace) {
        this(new CompareViewModel(workspace));
    }

    private ComparePanel(CompareViewModel viewModel) {
        super("Compare", viewModel);
        setControls(Controls.check(
                "Include solvers that take over " + Numbers.seconds(CompareViewModel.BRIEF_SECONDS),
                viewModel.includeSlow()));
        setExports(table::exportItems);
    }

    @Override
    protected Node render(Table comparison) {
        table.show(comparison);
        return table;
    }
}

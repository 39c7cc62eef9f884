package org.qanvas.app.results;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.qanvas.app.results.ResultsViewModel.View;
import org.qanvas.app.ui.BoundPanel;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DataTable;
import org.qanvas.app.ui.Workspace;

/** The tab with the headline figures and the tables of means. Out-of-date results stay on view, dimmed. */
public final class ResultsPanel extends BoundPanel<ResultsViewModel.Overview> {
    private final Label warning = Controls.paragraph("", "banner");
    private final HeadlineTiles tiles;
    private final DataTable table = Controls.growing(new DataTable(workspace, "Results table"));
    private final KendallRow kendall;
    private final SpreadRow waits;
    private final SpreadRow percentiles;
    private final VBox content;

    /** The button of each view, in their order. */
    private final List<ToggleButton> buttons;

    public ResultsPanel(Workspace workspace) {
        this(new ResultsViewModel(workspace));
    }

    private ResultsPanel(ResultsViewModel viewModel) {
        super("Results", viewModel);
        getStylesheets()
                .add(requireNonNull(ResultsPanel.class.getResource("results.css"))
                        .toExternalForm());
        tiles = new HeadlineTiles(viewModel.headlines());
        kendall = new KendallRow(viewModel::serveInOrder);
        SpreadFields spread = viewModel.spread();
        waits = new SpreadRow(
                "Service level within",
                spread.waits(),
                spread.exampleOfWaits(),
                "The share of jobs that are served after waiting no longer.");
        percentiles = new SpreadRow(
                "Percentiles",
                spread.percentiles(),
                new ReadOnlyStringWrapper("such as 50, 95, 99"),
                "The response times that these shares of the jobs stay within.");
        content = new VBox(warning, kendall, tiles, waits, percentiles, table);
        table.setMinHeight(0);
        content.setMinHeight(0);
        SegmentedButton segments = Controls.segments(viewModel.view(), List.of(View.values()), View::label);
        buttons = List.copyOf(segments.getButtons());
        offer(Arrays.stream(View.values()).filter(View::isAlwaysOffered).toList());
        setControls(segments, new HeadlinePicker(viewModel.headlines()));
        setExports(table::exportItems);
    }

    @Override
    protected Node render(ResultsViewModel.Overview overview) {
        offer(overview.views());
        kendall.show(overview.queue());
        tiles.show(overview.tiles());
        Controls.setPresent(waits, overview.view() == View.WAITING);
        Controls.setPresent(percentiles, overview.view() == View.CHAINS);
        table.show(overview.table());
        Controls.showIfAny(warning, overview.warning());
        List.of(kendall, tiles, table).forEach(part -> {
            Controls.setState(part, "stale", overview.outOfDate());
            Controls.setState(part, "warming-up", overview.warmingUp());
        });
        return content;
    }

    private void offer(List<View> views) {
        List<View> all = List.of(View.values());
        all.forEach(view -> Controls.setPresent(buttons.get(all.indexOf(view)), views.contains(view)));
    }
}

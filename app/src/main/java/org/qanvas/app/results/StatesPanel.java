package org.qanvas.app.results;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuItem;
import org.qanvas.app.drawing.Picture;
import org.qanvas.app.results.StatesViewModel.View;
import org.qanvas.app.ui.BoundPanel;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DataTable;
import org.qanvas.app.ui.Exports;
import org.qanvas.app.ui.PictureView;
import org.qanvas.app.ui.StationPicker;
import org.qanvas.app.ui.Workspace;

/** The tab with the joint distribution, as a table, a heat map or a diagram. */
public final class StatesPanel extends BoundPanel<StatesViewModel.Result> {
    private static final int FILTER_COLUMNS = 14;

    private final DataTable table = new DataTable(workspace, "States");
    private final ChartPane chart = new ChartPane(workspace);
    private final PictureView diagram = new PictureView("State diagram");
    private final Exports exports = new Exports(workspace);
    private Optional<Picture> picture = Optional.empty();

    public StatesPanel(Workspace workspace) {
        this(new StatesViewModel(workspace));
        diagram.offerExports(workspace, "states");
    }

    private StatesPanel(StatesViewModel viewModel) {
        super("States", viewModel);
        StationPicker stations = new StationPicker(viewModel.stations());
        CheckBox byChain = Controls.check("By chain", viewModel.byChain());
        CommittingField filter = CommittingField.of("Filter", viewModel.filter());
        filter.setPromptText("Filter, such as n(Disk) > 2");
        filter.setPrefColumnCount(FILTER_COLUMNS);
        diagram.setFocusTraversable(true);
        table.setSorter(viewModel::sortBy);
        setControls(
                Controls.segments(viewModel.view(), List.of(View.values()), View::label), stations, byChain, filter);
        setExports(() -> exportItems(viewModel.view().get()));
        Controls.follow(viewModel.sortedRows(), rows -> rows.ifPresent(table::show));
        Controls.follow(viewModel.view(), view -> {
            Controls.setPresent(stations, view != View.DIAGRAM);
            Controls.setPresent(byChain, view == View.TABLE);
            Controls.setPresent(filter, view == View.TABLE);
        });
    }

    @Override
    protected Node render(StatesViewModel.Result result) {
        if (result instanceof StatesViewModel.Listed listed) {
            table.getSortOrder().clear();
            table.show(listed.table());
            return table;
        }
        if (result instanceof StatesViewModel.Mapped mapped) {
            chart.show(mapped.heatMap());
            return chart;
        }
        picture = Optional.of(((StatesViewModel.Drawn) result).diagram());
        diagram.show(picture.get());
        return diagram;
    }

    private List<MenuItem> exportItems(View view) {
        return switch (view) {
            case TABLE -> table.exportItems();
            case HEAT_MAP -> chart.exportItems();
            case DIAGRAM ->
                picture.map(drawn -> exports.pictureItems("states", () -> drawn))
                        .orElse(List.of());
        };
    }
}

package org.qanvas.app.whatif;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.report.Table;
import org.qanvas.app.solving.Failure;
import org.qanvas.app.ui.ChartOrTable;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.app.ui.ChoiceList;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DataTable;
import org.qanvas.app.ui.Workspace;
import org.qanvas.app.whatif.SweepViewModel.View;

/** One of the model's sweeps: its fields, beside its chart or table. A click on a point applies it. */
final class SweepView extends BorderPane {
    private final SweepViewModel viewModel;
    private final ChartPane chart;
    private final DataTable table;
    private final StackPane content = Controls.styled(new StackPane(), "panel-content");

    SweepView(Workspace workspace, SweepViewModel viewModel) {
        this.viewModel = viewModel;
        chart = new ChartPane(workspace);
        chart.setPicker(viewModel::applyItem);
        table = new DataTable(workspace, "Sweep table");
        table.setOnActivated(viewModel::applyRow);
        Label remark = Controls.paragraph("", "caption");
        remark.textProperty().bind(viewModel.remark());
        content.setMinSize(0, 0);
        setMinSize(0, 0);
        setLeft(Controls.styled(Controls.scrolling(new SweepForm(viewModel.form())), "question-pane"));
        setCenter(new BorderPane(content, null, null, remark, null));
        Controls.follow(viewModel.stale(), stale -> Controls.setState(content, "stale", stale));
        Controls.follow(viewModel.result(), result -> result.ifPresent(this::showResult));
        Controls.follow(viewModel.failure(), failure -> failure.ifPresent(this::showFailure));
    }

    /** Makes the controls for the panel's bar. */
    Node createControls() {
        List<View> views = List.of(View.values());
        SegmentedButton segments = Controls.segments(viewModel.view(), views, View::label);
        ToggleButton heatMap = segments.getButtons().get(views.indexOf(View.HEAT_MAP));
        Controls.follow(viewModel.hasTwoAxes(), possible -> heatMap.setDisable(!possible));
        return Controls.row(
                Controls.styled(new ChoiceList<>("Saved sweep", viewModel.saved()), "saved-sweep"),
                Controls.icon(Feather.PLUS, "Add a sweep", viewModel::addSuggested),
                Controls.icon(Feather.TRASH_2, "Delete the sweep", viewModel::delete),
                segments);
    }

    List<MenuItem> exportItems() {
        return viewModel.view().get() == View.TABLE ? table.exportItems() : chart.exportItems();
    }

    private void showResult(ChartOrTable result) {
        Node shown = result.map(this::showChart, this::showTable);
        if (!content.getChildren().contains(shown)) {
            content.getChildren().setAll(shown);
        }
    }

    private Node showChart(Chart result) {
        chart.show(result);
        return chart;
    }

    private Node showTable(Table result) {
        table.show(result);
        return table;
    }

    private void showFailure(Failure failure) {
        VBox box = new VBox(
                Controls.paragraph(failure.message(), "placeholder"), Controls.button("Try again", viewModel::retry));
        content.getChildren().setAll(Controls.styled(box, "placeholder-box"));
    }
}

package org.qanvas.app.whatif;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Workspace;

/** The sidebar's section with the named baselines. Tables and charts compare with the ticked one. */
public final class ScenarioList extends VBox {
    private final ScenarioListViewModel viewModel;
    private final Map<String, CheckBox> ticks = new LinkedHashMap<>();

    public ScenarioList(Workspace workspace) {
        viewModel = new ScenarioListViewModel(workspace);
        getStyleClass().add("section");
        Controls.follow(viewModel.available(), available -> Controls.setPresent(this, available));
        Controls.follow(viewModel.names(), this::show);
        Controls.follow(viewModel.compared(), this::tick);
    }

    private void show(List<String> names) {
        ticks.clear();
        getChildren().setAll(names.stream().map(this::row).toList());
        getChildren().add(Controls.link("Keep as a baseline", Feather.BOOKMARK, viewModel::keep));
        tick(viewModel.compared().get());
    }

    private void tick(String compared) {
        ticks.forEach((name, tick) -> tick.setSelected(name.equals(compared)));
    }

    private Node row(String name) {
        CheckBox tick = Controls.named(new CheckBox(), "Compare with " + name);
        tick.setTooltip(Controls.tooltip("Compare with this baseline"));
        tick.setOnAction(event -> viewModel.compareWith(name, tick.isSelected()));
        ticks.put(name, tick);
        CommittingField field = new CommittingField("Name of " + name, typed -> viewModel.rename(name, typed));
        field.show(name);
        return Controls.row(
                tick,
                Controls.styled(Controls.sharing(field), "compact"),
                Controls.styled(
                        Controls.icon(Feather.ROTATE_CCW, "Go back to " + name, () -> viewModel.restore(name)), "tiny"),
                Controls.styled(Controls.icon(Feather.X, "Forget " + name, () -> viewModel.forget(name)), "tiny"));
    }
}

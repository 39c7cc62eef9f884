package org.qanvas.app.shell;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.qanvas.app.ui.Panel;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;

/** The tabs under the canvas. One that doesn't suit the model stays out of the way. */
final class PanelTabs extends TabPane {
    PanelTabs(Workspace workspace, List<Panel> panels) {
        setAccessibleText("Results and analyses");
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        setMinHeight(0);
        Map<Panel, Tab> all = new LinkedHashMap<>();
        for (Panel panel : panels) {
            Tab tab = new Tab(panel.title(), panel);
            panel.shown().bind(getSelectionModel().selectedItemProperty().isEqualTo(tab));
            all.put(panel, tab);
        }
        Refresher.keep(
                () -> showOnly(panels.stream()
                        .filter(panel -> panel.suits(workspace.model()))
                        .map(all::get)
                        .toList()),
                workspace.document().modelProperty());
    }

    /** Adds and removes tabs one by one, so that the selected one stays selected. */
    private void showOnly(List<Tab> suited) {
        if (!suited.contains(getSelectionModel().getSelectedItem())) {
            getSelectionModel().selectFirst();
        }
        List.copyOf(getTabs()).stream().filter(tab -> !suited.contains(tab)).forEach(getTabs()::remove);
        for (int i = 0; i < suited.size(); i++) {
            if (!getTabs().contains(suited.get(i))) {
                getTabs().add(i, suited.get(i));
            }
        }
    }
}

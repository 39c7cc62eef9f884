package org.qanvas.app.shell;

import java.util.List;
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
        List<Tab> all =
                panels.stream().map(panel -> new Tab(panel.title(), panel)).toList();
        all.forEach(tab -> ((Panel) tab.getContent())
                .shown()
                .bind(getSelectionModel().selectedItemProperty().isEqualTo(tab)));
        Refresher.keep(
                () -> {
                    List<Tab> suited = all.stream()
                            .filter(tab -> ((Panel) tab.getContent()).suits(workspace.model()))
                            .toList();
                    if (!suited.contains(getSelectionModel().getSelectedItem())) {
                        getSelectionModel().selectFirst();
                    }
                    List.copyOf(getTabs()).stream()
                            .filter(tab -> !suited.contains(tab))
                            .forEach(getTabs()::remove);
                    for (int i = 0; i < suited.size(); i++) {
                        if (!getTabs().contains(suited.get(i))) {
                            getTabs().add(i, suited.get(i));
                        }
                    }
                },
                workspace.document().modelProperty());
    }
}

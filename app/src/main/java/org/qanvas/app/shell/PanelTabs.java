package org.qanvas.app.shell;

import java.util.List;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.qanvas.app.ui.Panel;

/** The tabs under the canvas. */
final class PanelTabs extends TabPane {
    PanelTabs(List<Panel> panels) {
        setAccessibleText("Results and analyses");
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        setMinHeight(0);
        for (Panel panel : panels) {
            Tab tab = new Tab(panel.title(), panel);
            panel.shown().bind(tab.selectedProperty());
            getTabs().add(tab);
        }
    }
}

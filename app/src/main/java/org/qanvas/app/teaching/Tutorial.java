package org.qanvas.app.teaching;

import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Workspace;

/** A bar above the canvas with the tutorial's next step. */
public final class Tutorial extends HBox {
    private final TutorialViewModel viewModel;

    public Tutorial(Workspace workspace) {
        viewModel = new TutorialViewModel(workspace);
        Label counter = Controls.label("", "text-bold");
        counter.setMinWidth(USE_PREF_SIZE);
        counter.textProperty().bind(viewModel.counter());
        Label advice = Controls.growing(Controls.paragraph(""));
        advice.textProperty().bind(viewModel.advice());
        getStyleClass().addAll("row", "tutorial");
        getChildren().addAll(counter, advice, Controls.icon(Feather.X, "Close the tutorial", viewModel::close));
        Controls.follow(viewModel.active(), active -> Controls.setPresent(this, active));
    }

    public void begin() {
        viewModel.begin();
    }
}

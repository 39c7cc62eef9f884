package org.qanvas.app.results;

import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.qanvas.app.ui.Controls;

/** Shows one {@link Tile} after another. The labels are reused, so that an open tooltip stays while its figure changes. */
final class TileBox extends VBox {
    private final Label name = Controls.label("", "figure-name");
    private final Label value = Controls.label("", "figure-value");
    private final Tooltip help = Controls.tooltip("");

    TileBox() {
        getStyleClass().add("figure");
        getChildren().addAll(name, value);
        name.setLabelFor(value);
        name.setTooltip(help);
        value.setTooltip(help);
    }

    void show(Tile tile) {
        help.setText(tile.help());
        name.setText(tile.name());
        value.setGraphic(tile.change().isEmpty() ? null : Controls.label(tile.change(), "figure-change"));
        value.setText(tile.value());
    }
}

package org.qanvas.app.results;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.qanvas.app.ui.Controls;

/** A row of headline figures. */
final class Tiles extends FlowPane {
    /** A figure under its name. */
    record Tile(String name, String value, String help) {}

    Tiles() {
        getStyleClass().add("figures");
    }

    void show(List<Tile> tiles) {
        while (getChildren().size() < tiles.size()) {
            getChildren()
                    .add(Controls.styled(
                            new VBox(Controls.label("", "figure-name"), Controls.label("", "figure-value")), "figure"));
        }
        getChildren().remove(tiles.size(), getChildren().size());
        for (int i = 0; i < tiles.size(); i++) {
            List<Node> parts = ((VBox) getChildren().get(i)).getChildren();
            Label name = (Label) parts.get(0);
            Label value = (Label) parts.get(1);
            Tile tile = tiles.get(i);
            if (name.getTooltip() == null || !name.getTooltip().getText().equals(tile.help())) {
                name.setTooltip(Controls.tooltip(tile.help()));
                value.setTooltip(name.getTooltip());
            }
            name.setText(tile.name());
            value.setText(tile.value());
            name.setLabelFor(value);
        }
    }
}

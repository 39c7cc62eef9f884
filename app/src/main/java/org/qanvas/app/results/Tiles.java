package org.qanvas.app.results;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.ui.Controls;

/** A row of headline figures. */
final class Tiles extends FlowPane {
    Tiles() {
        getStyleClass().add("figures");
    }

    /** The labels are reused, so that an open tooltip stays while its figure changes. */
    void show(List<Tile> tiles) {
        while (getChildren().size() < tiles.size()) {
            getChildren().add(new TileBox());
        }
        getChildren().remove(tiles.size(), getChildren().size());
        for (int i = 0; i < tiles.size(); i++) {
            ((TileBox) getChildren().get(i)).show(tiles.get(i));
        }
    }

    private static final class TileBox extends VBox {
        private final Label name = Controls.label("", "figure-name");
        private final Label value = Controls.label("", "figure-value");
        private @Nullable String help;

        TileBox() {
            getStyleClass().add("figure");
            getChildren().addAll(name, value);
            name.setLabelFor(value);
        }

        void show(Tile tile) {
            if (!tile.help().equals(help)) {
                help = tile.help();
                name.setTooltip(Controls.tooltip(help));
                value.setTooltip(name.getTooltip());
            }
            name.setText(tile.name());
            value.setGraphic(tile.change().isEmpty() ? null : Controls.label(tile.change(), "figure-change"));
            value.setText(tile.value());
        }
    }
}

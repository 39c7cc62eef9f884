package org.qanvas.app.results;

import java.util.List;
import javafx.scene.layout.FlowPane;

/** A fixed row of figures. */
final class Tiles extends FlowPane {
    Tiles() {
        getStyleClass().add("figures");
    }

    void show(List<Tile> tiles) {
        while (getChildren().size() < tiles.size()) {
            getChildren().add(new TileBox());
        }
        getChildren().remove(tiles.size(), getChildren().size());
        for (int i = 0; i < tiles.size(); i++) {
            ((TileBox) getChildren().get(i)).show(tiles.get(i));
        }
    }
}

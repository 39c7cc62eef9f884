package org.qanvas.app.results;

import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.ui.Controls;

/** Shows one {@link Tile} after another. The labels are reused, so that an open tooltip stays while its figure changes. */
final class TileBox extends VBox {
    /** A tile gives back more room than this, which the long margin of a first estimate may have taken. */
    private static final double MOST_SPARE_WIDTH = 30;

    private final Label name = Controls.label("", "figure-name");
    private final Label value = Controls.label("", "figure-value");
    private final Tooltip help = Controls.tooltip("");

    private double leastWidth;

    TileBox() {
        getStyleClass().add("figure");
        getChildren().addAll(name, value);
        name.setLabelFor(value);
        name.setTooltip(help);
        value.setTooltip(help);
    }

    void show(Tile tile) {
        // While an estimate tightens, its tile keeps its width, so that the row doesn't shake.
        leastWidth = tile.name().equals(name.getText()) && !tile.margin().isEmpty() ? getWidth() : 0;
        help.setText(tile.help());
        name.setText(tile.name());
        value.setText(tile.value());
        value.setGraphic(aside(tile));
    }

    @Override
    protected double computePrefWidth(double height) {
        double needed = super.computePrefWidth(height);
        return leastWidth - needed > MOST_SPARE_WIDTH ? needed : Math.max(leastWidth, needed);
    }

    /** There is room for one remark, and a change says more than a margin. */
    private static @Nullable Label aside(Tile tile) {
        if (!tile.change().isEmpty()) {
            return Controls.label(tile.change(), "figure-change");
        }
        return tile.margin().isEmpty() ? null : Controls.label(tile.margin(), "figure-margin");
    }
}

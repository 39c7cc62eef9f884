package org.qanvas.app.results;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.BaselineDifferences;
import org.qanvas.app.solving.BaselineService;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Workspace;

/** A row of headline figures. */
final class Tiles extends FlowPane {
    /** A figure under its name. */
    record Tile(String name, String value, String change, String help) {}

    /** How a metric differs from the baseline's; empty if there is none, or it lacks the metric. */
    static String change(Metric metric, SharedSolution answer, Workspace workspace) {
        return workspace
                .baseline()
                .map(BaselineService.Baseline::answer)
                .filter(other -> metric.kind().isOfAvailability()
                        || Metric.all(other.model(), false).contains(metric))
                .map(other -> BaselineDifferences.change(
                                metric.in(answer.solution()).orElse(Double.NaN),
                                metric.in(other.solution()).orElse(Double.NaN))
                        .text())
                .orElse("");
    }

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
            value.setGraphic(tile.change().isEmpty() ? null : Controls.label(tile.change(), "figure-change"));
            value.setText(tile.value());
            name.setLabelFor(value);
        }
    }
}

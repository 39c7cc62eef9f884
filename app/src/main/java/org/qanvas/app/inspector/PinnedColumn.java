package org.qanvas.app.inspector;

import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.qanvas.app.ui.Controls;

/** Keeps a table's first column on view while the others scroll beneath it, which a table view can't do by itself. */
final class PinnedColumn {
    private final TableView<?> table;
    private final DoubleProperty scrolled = new SimpleDoubleProperty();
    private boolean followsBar;

    PinnedColumn(TableView<?> table) {
        this.table = table;
        // The table scrolls to a newly focused cell first, and may leave it beneath the pinned column.
        table.getFocusModel().focusedCellProperty().addListener(focus -> Platform.runLater(this::uncoverFocus));
    }

    private void uncoverFocus() {
        int column = table.getFocusModel().getFocusedCell().getColumn();
        double between = table.getColumns().stream()
                .limit(Math.max(0, column))
                .skip(1)
                .mapToDouble(TableColumn::getWidth)
                .sum();
        if (column > 0 && between < scrolled.get()) {
            scrolled.set(between);
        }
    }

    /** Pins a cell of the first column. Cells are made only once the table has its scroll bar and its headings. */
    <T extends Node> T pin(T cell) {
        if (!followsBar) {
            for (Node node : table.lookupAll(".scroll-bar")) {
                if (node instanceof ScrollBar bar && bar.getOrientation() == Orientation.HORIZONTAL) {
                    scrolled.bindBidirectional(bar.valueProperty());
                    followsBar = true;
                }
            }
        }
        Optional.ofNullable(table.getColumns().get(0).getStyleableNode()).ifPresent(this::hold);
        hold(cell);
        return cell;
    }

    private void hold(Node node) {
        node.translateXProperty().bind(scrolled);
        node.setViewOrder(-1);
        Controls.setState(node, "pinned", true);
    }
}

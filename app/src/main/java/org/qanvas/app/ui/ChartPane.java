package org.qanvas.app.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.fx.ChartViewer;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.ChartStyle;

/** Shows a chart in the window's theme. Dragging or the wheel zooms, and the context menu exports. */
public final class ChartPane extends StackPane {
    private final Workspace workspace;
    private final Exports exports;
    private final ChartViewer viewer = new ChartViewer(null, false);
    private Optional<Chart> chart = Optional.empty();

    /** Hears of a click on a point. */
    @FunctionalInterface
    public interface Picker {
        void picked(int series, int item);
    }

    public ChartPane(Workspace workspace) {
        this.workspace = workspace;
        exports = new Exports(workspace);
        getChildren().add(viewer);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        viewer.getChildrenUnmodifiable().forEach(child -> child.getStyleClass().add("zoom-box"));
        ContextMenu menu = new ContextMenu();
        viewer.setOnContextMenuRequested(event -> {
            menu.getItems().setAll(exportItems());
            menu.getItems().add(0, Controls.item("Reset the zoom", this::draw));
            menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
        });
        workspace.theme().addListener((property, old, theme) -> draw());
    }

    public void show(Chart next) {
        chart = Optional.of(next);
        setAccessibleText("Chart: " + next.title());
        draw();
    }

    public Optional<Chart> chart() {
        return chart;
    }

    public void setPicker(Picker picker) {
        viewer.getCanvas().addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.PRIMARY
                    && event.isStillSincePress()
                    && viewer.getRenderingInfo().getEntityCollection().getEntity(event.getX(), event.getY())
                            instanceof XYItemEntity item) {
                picker.picked(item.getSeriesIndex(), item.getItem());
            }
        });
    }

    /** The menu items that save the chart on view, or its numbers. */
    public List<MenuItem> exportItems() {
        return chart.map(this::exportItems).orElse(List.of());
    }

    private List<MenuItem> exportItems(Chart shown) {
        List<MenuItem> pictures = exports.pictureItems(
                shown.title(),
                () -> ChartStyle.slide(shown, workspace.theme().get().dark()));
        return Stream.concat(pictures.stream(), exports.tableItems(shown::table).stream())
                .toList();
    }

    private void draw() {
        chart.ifPresent(shown -> viewer.setChart(shown.draw(workspace.theme().get())));
    }
}

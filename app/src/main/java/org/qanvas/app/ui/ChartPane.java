package org.qanvas.app.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.fx.ChartViewer;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.drawing.Picture;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.ChartStyle;
import org.qanvas.app.plot.FramedChart;

/** Shows a chart in the window's theme. Dragging or the wheel zooms; its buttons and its menu edit, copy and save it. */
public final class ChartPane extends BorderPane {
    static final String STYLESHEET =
            Objects.requireNonNull(ChartPane.class.getResource("charts.css")).toExternalForm();

    private final Workspace workspace;
    private final Exports exports;
    private final ChartEditsViewModel viewModel;
    private final ChartViewer viewer = new ChartViewer(null, false);
    private final StackPane view = new StackPane(viewer);

    /** Hears of a click on a point. */
    @FunctionalInterface
    public interface Picker {
        void picked(int series, int item);
    }

    public ChartPane(Workspace workspace) {
        this.workspace = workspace;
        exports = new Exports(workspace);
        viewModel = new ChartEditsViewModel(workspace);
        getStylesheets().add(STYLESHEET);
        setCenter(view);
        setTop(new ChartEditsForm(viewModel, view));
        setRight(Controls.styled(
                new VBox(
                        Controls.icon(Feather.TYPE, "Edit the title", this::editTitle),
                        Controls.icon(Feather.TARGET, "Target line", this::editTarget),
                        Controls.icon(Feather.COPY, "Copy picture", this::copy)),
                "chart-tools"));
        setMinSize(0, 0);
        setPrefSize(0, 0);
        view.setMinSize(0, 0);
        viewer.setFocusTraversable(false);
        viewer.getCanvas().setFocusTraversable(false);
        viewer.getChildrenUnmodifiable().forEach(child -> child.getStyleClass().add("zoom-box"));
        PictureMenu.install(view, this::menuItems, this::copy);
        addTitleGestures();
        Controls.follow(viewModel.shown(), shown -> draw());
        workspace.theme().addListener((property, old, theme) -> draw());
    }

    private void addTitleGestures() {
        view.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.F2) {
                editTitle();
                event.consume();
            }
        });
        viewer.getCanvas().addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getClickCount() == 2
                    && viewer.getChart() instanceof FramedChart drawn
                    && drawn.isOnTitle(event.getX(), event.getY())) {
                editTitle();
            }
        });
    }

    public void show(Chart next) {
        viewModel.show(next);
    }

    public Optional<Chart> chart() {
        return viewModel.chart();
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

    /** The menu items that copy or save the chart on view, or its numbers. */
    public List<MenuItem> exportItems() {
        return viewModel.shown().get().map(this::exportItems).orElse(List.of());
    }

    private List<MenuItem> exportItems(ChartEditsViewModel.Edited shown) {
        List<MenuItem> pictures = exports.pictureItems(shown.title(), () -> slide(shown));
        return Stream.concat(pictures.stream(), exports.tableItems(shown.chart()::table).stream())
                .toList();
    }

    private List<MenuItem> menuItems() {
        List<MenuItem> items = new ArrayList<>();
        items.add(Controls.item("Edit the title…", this::editTitle));
        if (viewModel.target().isPresent()) {
            items.add(Controls.item("Change the target line…", this::editTarget));
            items.add(Controls.item("Remove the target line", viewModel::removeTarget));
        } else {
            items.add(Controls.item("Add a target line…", this::editTarget));
        }
        items.add(Controls.item("Reset the zoom", this::draw));
        items.add(new SeparatorMenuItem());
        items.addAll(exportItems());
        return items;
    }

    private void editTitle() {
        viewModel.open(ChartEditsViewModel.Form.TITLE);
    }

    private void editTarget() {
        viewModel.open(ChartEditsViewModel.Form.TARGET);
    }

    private void copy() {
        viewModel.shown().get().map(this::slide).ifPresent(exports::copy);
    }

    private Picture slide(ChartEditsViewModel.Edited shown) {
        return ChartStyle.slide(
                shown.chart(), shown.edits(), workspace.theme().get().dark());
    }

    private void draw() {
        viewModel.shown().get().ifPresent(shown -> {
            view.setAccessibleText("Chart: " + shown.title());
            viewer.setChart(FramedChart.of(
                    shown.chart(), shown.edits(), workspace.theme().get()));
        });
    }
}

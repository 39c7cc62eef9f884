package org.qanvas.app.shell;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.qanvas.app.canvas.CanvasView;
import org.qanvas.app.canvas.ChainList;
import org.qanvas.app.canvas.PaletteView;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.inspector.Inspector;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;
import org.qanvas.app.whatif.ScenarioList;
import org.qanvas.app.whatif.SliderList;

/** The canvas, with the sidebar, the inspector and the tabs around it. Each of those can make way. */
final class Panes extends BorderPane {
    /** The share of the height that the canvas has above the tabs, at first. */
    private static final double CANVAS_SHARE = 0.52;

    /** In a window narrower than this, at the normal size of text, the tabs need the inspector's width too. */
    private static final double NARROW_WIDTH = 1240;

    private final PanesViewModel viewModel;
    private final CanvasView canvas;
    private final Node sidebar;
    private final Inspector inspector;
    private final BorderPane upper;
    private final SplitPane split;

    /** Where the user left the divider, for when the tabs come back from being hidden or enlarged. */
    private double canvasShare = CANVAS_SHARE;

    private boolean divided;

    /** The canvas comes in {@code upper}, with the bars that lie above it. */
    Panes(Workspace workspace, PanesViewModel viewModel, CanvasView canvas, BorderPane upper, PanelTabs tabs) {
        this.viewModel = viewModel;
        this.canvas = canvas;
        this.upper = upper;
        VBox sections = new VBox(
                new PaletteView(canvas), new ChainList(canvas), new SliderList(workspace), new ScenarioList(workspace));
        sidebar = Controls.styled(Controls.scrolling(sections), "sidebar");
        inspector = new Inspector(workspace);
        upper.setMinSize(0, 0);
        split = new SplitPane(upper, tabs);
        split.setOrientation(Orientation.VERTICAL);
        split.setMinWidth(0);
        setMinSize(0, 0);
        setCenter(split);
        setRight(inspector);
        setLeft(sidebar);
        for (BooleanProperty choice :
                List.of(viewModel.sidebar(), viewModel.inspector(), viewModel.tabs(), viewModel.enlarged())) {
            choice.addListener((property, old, on) -> arrange());
        }
        viewModel.tabs().addListener((property, old, shown) -> {
            if (!shown && tabs.isFocusWithin()) {
                canvas.requestFocus();
            }
        });
        arrange();
        Refresher.keep(() -> placeInspector(workspace.theme().get()), widthProperty(), workspace.theme());
    }

    private void arrange() {
        present(sidebar, viewModel.sidebar().get());
        present(inspector, viewModel.showsInspector());
        boolean enlarged = viewModel.enlarged().get();
        if (divided) {
            canvasShare = split.getDividerPositions()[0];
        }
        divided = viewModel.tabs().get() && !enlarged;
        double undivided = enlarged ? 0 : 1;
        split.setDividerPositions(divided ? canvasShare : undivided);
    }

    /** A pane that goes leaves the focus with the canvas. */
    private void present(Node pane, boolean present) {
        if (!present && pane.isFocusWithin()) {
            canvas.requestFocus();
        }
        Controls.setPresent(pane, present);
    }

    /** In a narrow window the inspector ends above the tabs, which need its width. */
    private void placeInspector(Theme theme) {
        boolean narrow = getWidth() > 0 && getWidth() < NARROW_WIDTH * theme.textScale();
        (narrow ? this : upper).setRight(null);
        (narrow ? upper : this).setRight(inspector);
    }
}

package org.qanvas.app.canvas;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.drawing.Symbol;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.SymbolView;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Components;
import org.qanvas.model.Model;
import org.qanvas.network.Groups;

/** The canvas with what floats over it: the zoom buttons, and a hint on how to go on. */
public final class CanvasPane extends StackPane {
    /** Gives no hints while the user is guided otherwise. */
    public CanvasPane(CanvasView canvas, ObservableValue<Boolean> guided, Node... waysToBegin) {
        Workspace workspace = canvas.workspace();
        Label percent = Controls.label("", "zoom-level");
        percent.textProperty().bind(canvas.zoomProperty().map(zoom -> Math.round(100 * zoom) + " %"));
        HBox zoom = Controls.styled(
                new HBox(
                        Controls.icon(Feather.MINUS, "Zoom out", () -> canvas.zoom(0.8)),
                        percent,
                        Controls.icon(Feather.PLUS, "Zoom in", () -> canvas.zoom(1.25)),
                        Controls.icon(Feather.MAXIMIZE, "Fit to the window", canvas::fit)),
                "floating",
                "zoom");
        HBox buttons = new HBox(8, waysToBegin);
        buttons.setAlignment(Pos.CENTER);
        VBox welcome = Controls.styled(
                new VBox(
                        SymbolView.of(Symbol.QUEUE, 1.8),
                        Controls.label("Draw a queueing network", "title-4"),
                        Controls.paragraph(
                                "Drag stations here from the left, then drop a chain on one. Results appear as you draw.",
                                "placeholder"),
                        buttons),
                "welcome");
        Label hint = Controls.paragraph("", "floating", "hint");
        hint.setMouseTransparent(true);
        zoom.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        welcome.setPickOnBounds(false);
        setAlignment(zoom, Pos.BOTTOM_RIGHT);
        setAlignment(hint, Pos.BOTTOM_LEFT);
        setMargin(zoom, new Insets(8));
        setMargin(hint, new Insets(8, 190, 8, 8));
        getChildren().addAll(canvas, welcome, hint, zoom);
        setMinSize(0, 0);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        Refresher.keep(
                () -> {
                    boolean empty = workspace.model().stations().isEmpty();
                    welcome.setVisible(empty && !guided.getValue());
                    zoom.setVisible(!empty);
                    hint.setText(empty || guided.getValue() ? "" : hint(workspace.model()));
                    hint.setVisible(!hint.getText().isEmpty());
                },
                workspace.document().modelProperty(),
                guided);
    }

    private static String hint(Model model) {
        if (model.chains().isEmpty()) {
            return Components.facilities(model).isEmpty()
                    ? "Next, drop a chain on the station where its jobs start."
                    : "Next, add the components that it repairs.";
        }
        if (!Groups.of(model).isEmpty() && Components.facilities(model).isEmpty()) {
            return "Next, add a repair facility for the groups.";
        }
        boolean unrouted = model.stations().size() > 1
                && model.chains().stream().allMatch(chain -> chain.service().size() < 2);
        return unrouted ? "Next, point at a station and drag from a dot on its edge to another station." : "";
    }
}

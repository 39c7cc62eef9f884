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

/** The canvas with what floats over it: the zoom buttons, and a hint on how to go on. */
public final class CanvasPane extends StackPane {
    private static final double GAP = 8;

    /** The hint wraps this far from the right edge, which leaves room for the zoom buttons. */
    private static final double ROOM_FOR_ZOOM = 190;

    private static final double WELCOME_SYMBOL_SCALE = 1.8;

    /** Gives no hints while the user is guided otherwise. */
    public CanvasPane(CanvasView canvas, ObservableValue<Boolean> guided, Node... waysToBegin) {
        Workspace workspace = canvas.workspace();
        HBox zoom = zoomButtons(canvas);
        VBox welcome = welcome(waysToBegin);
        Label hint = atBottomLeft(Controls.paragraph("", "floating", "hint"));
        Label legend = legend(canvas, hint);
        getChildren().addAll(canvas, welcome, legend, hint, zoom);
        setMinSize(0, 0);
        clipToSize();
        Refresher.keep(
                () -> {
                    boolean empty = workspace.model().stations().isEmpty()
                            && workspace.model().details().annotations().isEmpty();
                    welcome.setVisible(empty && !guided.getValue());
                    zoom.setVisible(!empty);
                    hint.setText(
                            guided.getValue() ? "" : canvas.viewModel().texts().hint());
                    hint.setVisible(!hint.getText().isEmpty());
                },
                workspace.document().modelProperty(),
                guided);
    }

    private static HBox zoomButtons(CanvasView canvas) {
        Label percent = Controls.label("", "zoom-level");
        percent.textProperty().bind(canvas.zoomProperty().map(zoom -> Math.round(100 * zoom) + " %"));
        HBox buttons = new HBox(
                Controls.icon(Feather.MINUS, "Zoom out", canvas::zoomOut),
                percent,
                Controls.icon(Feather.PLUS, "Zoom in", canvas::zoomIn),
                Controls.icon(Feather.MAXIMIZE, "Fit to the window", canvas::fit));
        buttons.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAlignment(buttons, Pos.BOTTOM_RIGHT);
        setMargin(buttons, new Insets(GAP));
        return Controls.styled(buttons, "floating", "zoom");
    }

    private static VBox welcome(Node... waysToBegin) {
        HBox buttons = new HBox(GAP, waysToBegin);
        buttons.setAlignment(Pos.CENTER);
        VBox welcome = new VBox(
                SymbolView.of(Symbol.QUEUE, WELCOME_SYMBOL_SCALE),
                Controls.label("Draw a queueing network", "title-4"),
                Controls.paragraph(
                        "Drag stations here from the left, then drop a chain on one. Results appear as you draw.",
                        "placeholder"),
                buttons);
        welcome.setPickOnBounds(false);
        return Controls.styled(welcome, "welcome");
    }

    /** It has the hint's place while there is no hint. */
    private static Label legend(CanvasView canvas, Label hint) {
        Label legend = Controls.paragraph("", "floating", "text-muted", "text-small");
        legend.setPadding(new Insets(GAP / 2, GAP, GAP / 2, GAP));
        legend.textProperty().bind(canvas.legend());
        legend.visibleProperty()
                .bind(canvas.legend().isNotEmpty().and(hint.visibleProperty().not()));
        return atBottomLeft(legend);
    }

    private static Label atBottomLeft(Label label) {
        label.setMouseTransparent(true);
        setAlignment(label, Pos.BOTTOM_LEFT);
        setMargin(label, new Insets(GAP, ROOM_FOR_ZOOM, GAP, GAP));
        return label;
    }

    private void clipToSize() {
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
    }
}

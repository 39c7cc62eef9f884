package org.qanvas.app.canvas;

import java.util.Locale;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.app.drawing.Symbol;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.SymbolView;

/** The pieces that can be dragged onto the canvas. A click or Enter adds one too. */
public final class PaletteView extends VBox {
    private final CanvasView canvas;

    public PaletteView(CanvasView canvas) {
        this.canvas = canvas;
        getStyleClass().add("section");
        section("Stations", PaletteItem.QUEUE, PaletteItem.SERVERS, PaletteItem.LOAD_DEPENDENT, PaletteItem.DELAY);
        section("Availability", PaletteItem.GROUP, PaletteItem.REPAIR);
        section("Chains", PaletteItem.CLOSED_CHAIN, PaletteItem.OPEN_CHAIN);
    }

    private void section(String title, PaletteItem... pieces) {
        GridPane grid = Controls.styled(new GridPane(), "tiles");
        ColumnConstraints half = new ColumnConstraints();
        half.setPercentWidth(50);
        grid.getColumnConstraints().addAll(half, half);
        for (int i = 0; i < pieces.length; i++) {
            grid.add(tile(pieces[i]), i % 2, i / 2);
        }
        getChildren().addAll(Controls.label(title, "heading"), grid);
    }

    private Button tile(PaletteItem piece) {
        Button tile = Controls.styled(
                Controls.named(
                        new Button(
                                piece == PaletteItem.GROUP ? "Components" : piece.label(),
                                SymbolView.of(Symbol.valueOf(piece.name()), 0.8)),
                        "Add " + piece.label().toLowerCase(Locale.ROOT)),
                "piece");
        tile.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        tile.setTooltip(Controls.tooltip(piece.help()));
        tile.setOnAction(event -> canvas.add(piece));
        draggable(tile, canvas, () -> DropGesture.of(canvas, piece));
        return tile;
    }

    /** Lets a button start a gesture on the canvas. A drag that is cancelled is no click either. */
    static void draggable(ButtonBase source, CanvasView canvas, Supplier<Gesture> gesture) {
        source.setOnDragDetected(event -> {
            source.disarm();
            canvas.begin(gesture.get());
            canvas.requestFocus();
        });
        source.setOnMouseDragged(canvas::dragTo);
        source.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (canvas.isBusy()) {
                source.disarm();
                canvas.dragTo(event);
                canvas.finishGesture();
            }
        });
    }
}

package org.qanvas.app.canvas;

import java.util.Collections;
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

/** The stations, regions and chains that can be dragged onto the canvas. A click or Enter adds one too. */
public final class PaletteView extends VBox {
    private static final int COLUMNS = 2;
    private static final double SYMBOL_SCALE = 0.8;
    /** What directs jobs is needed less often, and has one row of small tiles. */
    private static final int SMALL_COLUMNS = 4;

    private static final double SMALL_SYMBOL_SCALE = 0.6;

    private final CanvasView canvas;

    public PaletteView(CanvasView canvas) {
        this.canvas = canvas;
        getStyleClass().add("section");
        section(
                "Stations",
                COLUMNS,
                PaletteItem.QUEUE,
                PaletteItem.SERVERS,
                PaletteItem.LOAD_DEPENDENT,
                PaletteItem.DELAY);
        section("Flow", SMALL_COLUMNS, PaletteItem.ROUTER, PaletteItem.FORK, PaletteItem.JOIN, PaletteItem.REGION);
        section("Availability", COLUMNS, PaletteItem.GROUP, PaletteItem.REPAIR);
        section("Chains", COLUMNS, PaletteItem.CLOSED_CHAIN, PaletteItem.OPEN_CHAIN);
    }

    private void section(String title, int columns, PaletteItem... items) {
        GridPane grid = Controls.styled(new GridPane(), "tiles");
        ColumnConstraints share = new ColumnConstraints();
        share.setPercentWidth(100.0 / columns);
        grid.getColumnConstraints().addAll(Collections.nCopies(columns, share));
        for (int i = 0; i < items.length; i++) {
            grid.add(tile(items[i], columns == COLUMNS ? SYMBOL_SCALE : SMALL_SYMBOL_SCALE), i % columns, i / columns);
        }
        getChildren().addAll(Controls.label(title, "heading"), grid);
    }

    private Button tile(PaletteItem item, double scale) {
        String caption = item == PaletteItem.GROUP ? "Components" : item.label();
        Button tile = Controls.styled(new Button(caption, SymbolView.of(symbolOf(item), scale)), "piece");
        Controls.named(tile, "Add " + item.label().toLowerCase(Locale.ROOT));
        tile.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        tile.setTooltip(Controls.tooltip(item.help()));
        tile.setOnAction(event -> canvas.add(item));
        draggable(tile, canvas, () -> DropGesture.of(canvas, item));
        return tile;
    }

    private static Symbol symbolOf(PaletteItem item) {
        return switch (item) {
            case QUEUE -> Symbol.QUEUE;
            case SERVERS -> Symbol.SERVERS;
            case LOAD_DEPENDENT -> Symbol.LOAD_DEPENDENT;
            case DELAY -> Symbol.DELAY;
            case CLOSED_CHAIN -> Symbol.CLOSED_CHAIN;
            case OPEN_CHAIN -> Symbol.OPEN_CHAIN;
            case ROUTER -> Symbol.ROUTER;
            case FORK -> Symbol.FORK;
            case JOIN -> Symbol.JOIN;
            case REGION -> Symbol.REGION;
            case GROUP -> Symbol.GROUP;
            case REPAIR -> Symbol.REPAIR;
        };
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

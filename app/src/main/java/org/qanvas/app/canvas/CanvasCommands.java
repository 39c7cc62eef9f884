package org.qanvas.app.canvas;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.qanvas.app.document.Annotations;
import org.qanvas.app.document.Arrangement;
import org.qanvas.app.document.Bends;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.routing.Boxes;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Refresher;
import org.qanvas.model.Position;
import org.qanvas.model.RouteDrawing;

/** The commands that arrange the drawing, as items for the menu bar and the canvas's own menu. */
public record CanvasCommands(CanvasView canvas) {
    /** The items of a menu that stays, each enabled while it applies. */
    public List<MenuItem> forMenuBar() {
        List<MenuItem> items = new ArrayList<>();
        items.add(withKeys(item("Tidy the layout", canvas::tidy), "Shortcut+T"));
        items.add(new SeparatorMenuItem());
        for (Arrangement how : Arrangement.values()) {
            items.add(enabledIf(arrange(how), () -> how.appliesTo(document().selection())));
        }
        items.add(new SeparatorMenuItem());
        items.add(withKeys(
                enabledIf(linkInOrder(), () -> document().selection().stations().size() > 1), "Shortcut+L"));
        items.add(enabledIf(placeAutomatically(), this::isPlacedByHand));
        items.add(new SeparatorMenuItem());
        items.add(addNote(() -> Boxes.centre(canvas.visible())));
        items.add(addFrame(() -> Boxes.centre(canvas.visible())));
        items.add(withKeys(
                enabledIf(addRegion(), () -> !document().selection().stations().isEmpty()), "Shortcut+R"));
        return items;
    }

    public MenuItem showFlow() {
        CheckMenuItem item = new CheckMenuItem("Width shows flow");
        item.setSelected(canvas.options().get().showsFlow());
        item.selectedProperty()
                .addListener((property, old, shown) ->
                        canvas.options().set(canvas.options().get().withFlow(shown)));
        return item;
    }

    MenuItem arrange(Arrangement how) {
        return item(how.label(), () -> canvas.workspace().editor().arrange(how));
    }

    MenuItem linkInOrder() {
        return item(
                "Link in the order picked", () -> canvas.workspace().editor().linkInOrder());
    }

    MenuItem addNote(Supplier<Point2D> corner) {
        return adding("Add a note", corner, new Annotations(document())::addNote);
    }

    MenuItem addFrame(Supplier<Point2D> corner) {
        return adding("Add a frame", corner, new Annotations(document())::addFrame);
    }

    MenuItem addRegion() {
        return item("Add a region", () -> canvas.add(PaletteItem.REGION));
    }

    private MenuItem adding(String text, Supplier<Point2D> corner, Consumer<Position> add) {
        return item(text, () -> {
            add.accept(AutoLayout.snapped(corner.get().getX(), corner.get().getY()));
            canvas.viewModel().selectedBox().ifPresent(canvas::reveal);
            // A menu that is closing would take the focus back from the editor.
            Platform.runLater(() -> InlineEditor.open(canvas));
        });
    }

    /** Whether the selection is a link with bends, or a gate that was moved. */
    boolean isPlacedByHand() {
        Selection selection = document().selection();
        RouteDrawing drawing = selection
                .chain()
                .flatMap(document().model()::chain)
                .map(chain -> chain.details().drawing())
                .orElse(RouteDrawing.NONE);
        return selection
                        .gate()
                        .map(kind -> kind == Selection.GateKind.SOURCE ? drawing.source() : drawing.sink())
                        .isPresent()
                || (selection.link().isPresent()
                        && canvas.viewModel()
                                .selectedChannel()
                                .filter(channel -> !channel.bends().isEmpty())
                                .isPresent());
    }

    MenuItem placeAutomatically() {
        String action = "Reset bends or place";
        return item(action, () -> {
            canvas.viewModel()
                    .selectedChannel()
                    .ifPresent(channel -> document().edit(action, model -> Bends.with(model, channel, List.of())));
            canvas.viewModel()
                    .selectedGate()
                    .ifPresent(gate -> document().edit(action, model -> Bends.withGate(model, gate, null)));
        });
    }

    MenuItem item(String text, Runnable action) {
        return Controls.item(text, () -> canvas.workspace().attempt(action));
    }

    private MenuItem enabledIf(MenuItem item, BooleanSupplier applies) {
        Refresher.keep(
                () -> item.setDisable(!applies.getAsBoolean()),
                document().selectionProperty(),
                document().modelProperty());
        return item;
    }

    private static MenuItem withKeys(MenuItem item, String keys) {
        item.setAccelerator(KeyCombination.valueOf(keys));
        return item;
    }

    private Document document() {
        return canvas.workspace().document();
    }
}

package org.qanvas.app.canvas;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.qanvas.app.document.Editor;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Exports;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Chain;
import org.qanvas.model.Position;
import org.qanvas.model.Routing;

/** The canvas's context menu, which depends on what is selected. */
final class CanvasMenu {
    private static final int MOST_LISTED = 30;
    private final CanvasView canvas;
    private final Workspace workspace;
    private final Exports exports;
    private final ContextMenu menu = new ContextMenu();

    CanvasMenu(CanvasView canvas) {
        this.canvas = canvas;
        workspace = canvas.workspace();
        exports = new Exports(workspace);
    }

    void show(Point2D point) {
        Selection selection = workspace.document().selection();
        menu.getItems().setAll(selection.isEmpty() ? forBackground(point) : forSelection(selection));
        javafx.geometry.Point2D screen = canvas.onScreen(point);
        menu.show(canvas.getScene().getWindow(), screen.getX(), screen.getY());
    }

    private List<MenuItem> forBackground(Point2D point) {
        List<MenuItem> items = new ArrayList<>();
        items.add(submenu(
                "Add here",
                stations(piece -> workspace
                        .editor()
                        .addStation(piece, AutoLayout.snapped(point.getX(), point.getY()), Selection.NONE))));
        items.add(item("Paste", () -> StationClipboard.paste(workspace)));
        items.add(item("Select all", workspace.editor()::selectAll));
        items.add(item("Fit to the window", canvas::fit));
        items.add(new SeparatorMenuItem());
        items.addAll(exports.pictureItems("network", canvas::picture));
        return items;
    }

    private List<MenuItem> forSelection(Selection selection) {
        Editor editor = workspace.editor();
        List<String> stations = selection.stations();
        List<MenuItem> items = new ArrayList<>();
        if (stations.size() == 1) {
            items.add(item("Rename", () -> InlineEditor.open(canvas)));
            items.add(submenu(
                    "Link to",
                    canvas.diagram().cards().keySet().stream()
                            .limit(MOST_LISTED)
                            .map(to -> item(
                                    to,
                                    () -> editor.link(
                                            workspace.document().activeChain(),
                                            new Routing.Link(stations.get(0), to))))));
        }
        canvas.selectedArrow()
                .ifPresent(arrow -> items.add(submenu(
                        "Insert",
                        stations(piece -> editor.addStation(
                                piece,
                                AutoLayout.freePlace(
                                        workspace.model(),
                                        new Position(
                                                arrow.curve().at(0.5).getX(),
                                                arrow.curve().at(0.5).getY())),
                                selection)))));
        if (stations.size() == 1
                && workspace
                        .model()
                        .chain(workspace.document().activeChain())
                        .filter(Chain::isOpen)
                        .isPresent()) {
            items.add(item(
                    "Link from the source",
                    () -> editor.link(
                            workspace.document().activeChain(), new Routing.Link(Routing.OUTSIDE, stations.get(0)))));
            items.add(item(
                    "Link to the sink",
                    () -> editor.link(
                            workspace.document().activeChain(), new Routing.Link(stations.get(0), Routing.OUTSIDE))));
        }
        if (!stations.isEmpty()) {
            items.add(submenu(
                    "Select also",
                    canvas.diagram().cards().keySet().stream()
                            .filter(other -> !stations.contains(other))
                            .limit(MOST_LISTED)
                            .map(other -> item(other, () -> workspace.document().select(selection.toggled(other))))));
            items.add(submenu(
                    "Start a chain here",
                    Arrays.stream(PaletteItem.values())
                            .filter(PaletteItem::isChain)
                            .map(piece -> item(piece.label(), () -> editor.addChain(piece, stations)))));
            items.add(new SeparatorMenuItem());
            items.add(item("Cut", () -> StationClipboard.cut(workspace)));
            items.add(item("Copy", () -> StationClipboard.copy(workspace)));
        }
        if (selection.link().isEmpty()) {
            items.add(item("Duplicate", editor::duplicate));
        }
        items.add(item("Delete", editor::delete));
        return items;
    }

    private Stream<MenuItem> stations(Consumer<PaletteItem> add) {
        return Arrays.stream(PaletteItem.values())
                .filter(piece -> !piece.isChain())
                .map(piece -> item(piece.label(), () -> add.accept(piece)));
    }

    private MenuItem item(String text, Runnable action) {
        return Controls.item(text, () -> workspace.attempt(action));
    }

    private static Menu submenu(String text, Stream<MenuItem> items) {
        return new Menu(text, null, items.toArray(MenuItem[]::new));
    }
}

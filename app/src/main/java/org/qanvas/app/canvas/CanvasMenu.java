package org.qanvas.app.canvas;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
import org.qanvas.app.drawing.Curve;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Exports;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Chain;
import org.qanvas.model.Position;
import org.qanvas.model.Routing;

/** The canvas's context menu, which depends on what is selected. */
final class CanvasMenu {
    /** A submenu lists at most this many stations. */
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
                stationKinds(kind -> workspace
                        .editor()
                        .addStation(kind, AutoLayout.snapped(point.getX(), point.getY()), Selection.NONE))));
        items.add(item("Paste", () -> StationClipboard.paste(workspace)));
        items.add(item("Select all", workspace.editor()::selectAll));
        items.add(item("Fit to the window", canvas::fit));
        items.add(new SeparatorMenuItem());
        items.addAll(exports.pictureItems("network", canvas::picture));
        return items;
    }

    private List<MenuItem> forSelection(Selection selection) {
        Editor editor = workspace.editor();
        List<MenuItem> items = new ArrayList<>();
        if (selection.stations().size() == 1) {
            items.addAll(forOneStation(selection.stations().get(0)));
        }
        canvas.viewModel()
                .selectedArrow()
                .ifPresent(arrow -> items.add(submenu("Insert", stationKinds(kind -> insert(kind, arrow, selection)))));
        if (!selection.stations().isEmpty()) {
            items.addAll(forStations(selection));
        }
        if (selection.link().isEmpty()) {
            items.add(item("Duplicate", editor::duplicate));
        }
        items.add(item("Delete", editor::delete));
        return items;
    }

    private List<MenuItem> forOneStation(String station) {
        List<MenuItem> items = new ArrayList<>();
        items.add(item("Rename", () -> InlineEditor.open(canvas)));
        items.add(submenu("Link to", stationNames().limit(MOST_LISTED).map(to -> item(to, () -> link(station, to)))));
        Optional<Chain> active = workspace.model().chain(workspace.document().activeChain());
        if (active.filter(Chain::isOpen).isPresent()) {
            items.add(item("Link from the source", () -> link(Routing.OUTSIDE, station)));
            items.add(item("Link to the sink", () -> link(station, Routing.OUTSIDE)));
        }
        return items;
    }

    private List<MenuItem> forStations(Selection selection) {
        List<String> stations = selection.stations();
        Stream<MenuItem> others = stationNames()
                .filter(other -> !stations.contains(other))
                .limit(MOST_LISTED)
                .map(other -> item(other, () -> workspace.document().select(selection.toggled(other))));
        Stream<MenuItem> chains = Arrays.stream(PaletteItem.values())
                .filter(PaletteItem::isChain)
                .map(kind -> item(kind.label(), () -> workspace.editor().addChain(kind, stations)));
        return List.of(
                submenu("Select also", others),
                submenu("Start a chain here", chains),
                new SeparatorMenuItem(),
                item("Cut", () -> StationClipboard.cut(workspace)),
                item("Copy", () -> StationClipboard.copy(workspace)));
    }

    private void link(String from, String to) {
        workspace.editor().link(workspace.document().activeChain(), new Routing.Link(from, to));
    }

    private void insert(PaletteItem kind, Diagram.Arrow arrow, Selection link) {
        Point2D middle = arrow.curve().at(Curve.MIDDLE);
        Position place = AutoLayout.freePlace(workspace.model(), new Position(middle.getX(), middle.getY()));
        workspace.editor().addStation(kind, place, link);
    }

    private Stream<String> stationNames() {
        return canvas.diagram().cards().keySet().stream();
    }

    /** An item for each kind of station. */
    private Stream<MenuItem> stationKinds(Consumer<PaletteItem> add) {
        return Arrays.stream(PaletteItem.values())
                .filter(kind -> !kind.isChain())
                .map(kind -> item(kind.label(), () -> add.accept(kind)));
    }

    private MenuItem item(String text, Runnable action) {
        return Controls.item(text, () -> workspace.attempt(action));
    }

    private static Menu submenu(String text, Stream<MenuItem> items) {
        return new Menu(text, null, items.toArray(MenuItem[]::new));
    }
}

package org.qanvas.app.canvas;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.qanvas.app.document.Arrangement;
import org.qanvas.app.document.Editor;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.app.document.RegionEdits;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.drawing.Curve;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.routing.Boxes;
import org.qanvas.app.ui.Exports;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Junctions;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Chain;
import org.qanvas.model.Routing;
import org.qanvas.util.Spelling;

/** The canvas's context menu, which depends on what is selected. */
final class CanvasMenu {
    /** More stations than this are listed in alphabetical parts, so that each can be reached. */
    private static final int MOST_LISTED = 20;

    private final CanvasView canvas;
    private final Workspace workspace;
    private final Exports exports;
    private final CanvasCommands commands;
    private final ContextMenu menu = new ContextMenu();

    CanvasMenu(CanvasView canvas) {
        this.canvas = canvas;
        workspace = canvas.workspace();
        exports = new Exports(workspace);
        commands = new CanvasCommands(canvas);
    }

    /** Opens at the middle of the selection, or with none at the middle of the view. */
    void showAtSelection() {
        Optional<Rectangle2D> selected = canvas.viewModel().selectedBox();
        selected.ifPresent(canvas::reveal);
        show(Boxes.centre(selected.orElseGet(canvas::visible)));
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
        items.add(commands.addNote(() -> point));
        items.add(commands.addFrame(() -> point));
        items.add(item("Paste", () -> StationClipboard.paste(canvas)));
        items.add(item("Select all", workspace.editor()::selectAll));
        items.add(item("Tidy the layout", canvas::tidy));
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
        items.addAll(forRouteOrAnnotation(selection));
        canvas.viewModel().selectedRegion().ifPresent(shape -> items.addAll(forRegion(shape.region())));
        if (selection.stations().size() > 1) {
            items.add(commands.linkInOrder());
            items.add(submenu(
                    "Arrange",
                    Arrays.stream(Arrangement.values())
                            .filter(how -> how.appliesTo(selection))
                            .map(commands::arrange)));
        }
        if (!selection.stations().isEmpty()) {
            items.addAll(forStations(selection));
        }
        if (selection.link().isEmpty()) {
            items.add(item("Duplicate", editor::duplicate));
        }
        items.add(item("Delete", editor::delete));
        return items;
    }

    private List<MenuItem> forRouteOrAnnotation(Selection selection) {
        List<MenuItem> items = new ArrayList<>();
        if (selection.link().isPresent() || selection.annotation().isPresent()) {
            items.add(item(
                    selection
                            .link()
                            .map(link -> Junctions.isFork(workspace.model(), link.from())
                                    ? "Change the tasks"
                                    : "Change the probability")
                            .orElse("Change the text"),
                    () -> InlineEditor.open(canvas)));
        }
        if (commands.isPlacedByHand()) {
            items.add(commands.placeAutomatically());
        }
        selection
                .chain()
                .ifPresent(chain -> items.add(item(
                        (canvas.isHidden(chain) ? "Show" : "Hide") + " this chain",
                        () -> canvas.setHidden(chain, !canvas.isHidden(chain)))));
        return items;
    }

    private List<MenuItem> forOneStation(String station) {
        List<MenuItem> items = new ArrayList<>();
        items.add(item("Rename", () -> InlineEditor.open(canvas)));
        items.add(submenu("Link to", stationItems(stationNames().toList(), to -> link(station, to))));
        Optional<Chain> active = workspace.model().chain(workspace.document().activeChain());
        if (active.filter(Chain::isOpen).isPresent()) {
            items.add(item("Link from the source", () -> link(Routing.OUTSIDE, station)));
            items.add(item("Link to the sink", () -> link(station, Routing.OUTSIDE)));
        }
        return items;
    }

    private List<MenuItem> forStations(Selection selection) {
        List<String> stations = selection.stations();
        Stream<MenuItem> others = stationItems(
                stationNames().filter(other -> !stations.contains(other)).toList(),
                other -> workspace.document().select(selection.toggled(other)));
        Stream<MenuItem> chains = Arrays.stream(PaletteItem.values())
                .filter(PaletteItem::isChain)
                .map(kind -> item(kind.label(), () -> workspace.editor().addChain(kind, stations)));
        return Stream.of(
                        Stream.<MenuItem>of(
                                submenu("Select also", others),
                                submenu("Start a chain here", chains),
                                commands.addFrame(() -> Boxes.centre(canvas.visible())),
                                commands.addRegion()),
                        memberships(stations),
                        Stream.of(
                                new SeparatorMenuItem(),
                                item("Cut", () -> StationClipboard.cut(workspace)),
                                item("Copy", () -> StationClipboard.copy(workspace))))
                .<MenuItem>flatMap(items -> items)
                .toList();
    }

    /** The regions that some stations can join, and those that they can leave. */
    private Stream<MenuItem> memberships(List<String> stations) {
        RegionEdits edits = new RegionEdits(workspace.document());
        List<CapacityRegion> regions = workspace.model().details().regions();
        Stream<MenuItem> joins = regions.stream()
                .filter(region -> !region.stations().containsAll(stations))
                .map(region -> item(region.name(), () -> edits.join(region.name(), stations)));
        Stream<MenuItem> leaves = regions.stream()
                .filter(region -> !Collections.disjoint(region.stations(), stations))
                .map(region -> item(region.name(), () -> edits.leave(region.name(), stations)));
        return Stream.of(submenu("Put into the region", joins), submenu("Take out of the region", leaves))
                .filter(submenu -> !submenu.getItems().isEmpty())
                .map(MenuItem.class::cast);
    }

    private List<MenuItem> forRegion(CapacityRegion region) {
        RegionEdits edits = new RegionEdits(workspace.document());
        List<String> outside = stationNames()
                .filter(station -> !region.stations().contains(station))
                .toList();
        Menu putIn = submenu("Put in", stationItems(outside, station -> edits.join(region.name(), List.of(station))));
        putIn.setDisable(outside.isEmpty());
        return List.of(
                item("Rename", () -> InlineEditor.open(canvas)),
                putIn,
                submenu(
                        "Take out",
                        stationItems(region.stations(), station -> edits.leave(region.name(), List.of(station)))),
                item("Select its stations", () -> workspace.document().select(Selection.ofStations(region.stations()))),
                new SeparatorMenuItem(),
                item("Copy", () -> StationClipboard.copy(workspace)));
    }

    private void link(String from, String to) {
        boolean toGate = from.equals(Routing.OUTSIDE) || to.equals(Routing.OUTSIDE);
        workspace
                .editor()
                .link(
                        toGate
                                ? workspace.document().activeChain()
                                : workspace.editor().chainAmong(List.of(from, to)),
                        new Routing.Link(from, to));
    }

    private void insert(PaletteItem kind, Diagram.Arrow arrow, Selection link) {
        Point2D middle = arrow.line().at(Curve.MIDDLE);
        workspace.editor().addStation(kind, AutoLayout.snapped(middle.getX(), middle.getY()), link);
    }

    private Stream<MenuItem> stationItems(List<String> stations, Consumer<String> choose) {
        if (stations.size() <= MOST_LISTED) {
            return stations.stream().map(station -> item(station, () -> choose.accept(station)));
        }
        List<String> sorted =
                stations.stream().sorted(String.CASE_INSENSITIVE_ORDER).toList();
        int parts = Math.min(MOST_LISTED, (sorted.size() + MOST_LISTED - 1) / MOST_LISTED);
        return IntStream.range(0, parts)
                .mapToObj(i -> sorted.subList(i * sorted.size() / parts, (i + 1) * sorted.size() / parts))
                .map(part -> submenu(
                        Spelling.excerpt(part.get(0)) + " – " + Spelling.excerpt(part.get(part.size() - 1)),
                        stationItems(part, choose)));
    }

    private Stream<String> stationNames() {
        return canvas.diagram().cards().keySet().stream();
    }

    /** An item for each kind of station. */
    private Stream<MenuItem> stationKinds(Consumer<PaletteItem> add) {
        return Arrays.stream(PaletteItem.values())
                .filter(PaletteItem::isStation)
                .map(kind -> item(kind.label(), () -> add.accept(kind)));
    }

    private MenuItem item(String text, Runnable action) {
        return commands.item(text, action);
    }

    private static Menu submenu(String text, Stream<MenuItem> items) {
        Menu submenu = new Menu(text, null, items.toArray(MenuItem[]::new));
        submenu.setMnemonicParsing(false);
        return submenu;
    }
}

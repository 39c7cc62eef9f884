package org.qanvas.app.shell;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCombination;
import org.qanvas.app.canvas.CanvasCommands;
import org.qanvas.app.canvas.CanvasView;
import org.qanvas.app.canvas.StationClipboard;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Editor;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.app.document.Selection;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Exports;
import org.qanvas.app.ui.FlowEquivalentAction;
import org.qanvas.app.ui.Workspace;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;

/** The menus of the menu bar. An item needs no more than to be listed here to get a mnemonic, and to be found by the search. */
final class Menus {
    private static final double[] TIME_LIMITS_IN_SECONDS = {1, 10, 60, 600};

    private final Workbench bench;
    private final Workspace workspace;
    private final Document document;
    private final FileActions files;
    private final Runnable search;

    Menus(Workbench bench, Runnable search) {
        this.bench = bench;
        this.search = search;
        workspace = bench.workspace();
        document = workspace.document();
        files = bench.files();
    }

    List<Menu> all() {
        Workbenches windows = bench.windows();
        return List.of(
                file(windows.settings()), edit(), view(windows.appearance()), model(), arrange(), window(), help());
    }

    private Menu file(Settings settings) {
        Menu recent = new Menu("Open recent");
        Menu picture = new Menu(
                "Export the drawing",
                null,
                new Exports(workspace)
                        .pictureItems("network", bench.canvas()::picture)
                        .toArray(MenuItem[]::new));
        Menu export = new Menu(
                "Export the model",
                null,
                Controls.item("For JMVA…", () -> bench.saver().export("jmva")),
                Controls.item("As a CSV of demands…", () -> bench.saver().export("csv")));
        Menu menu = new Menu(
                "File",
                null,
                item("New", "Shortcut+N", files::create),
                item("Open…", "Shortcut+O", files::choose),
                recent,
                item("Samples…", "Shortcut+G", bench::showSamples),
                new SeparatorMenuItem(),
                item("Save", "Shortcut+S", bench.saver()::save),
                item("Save as…", "Shortcut+Shift+S", bench.saver()::saveAs),
                export,
                picture,
                new SeparatorMenuItem(),
                item("Close", "Shortcut+W", bench::close),
                item("Quit", "Shortcut+Q", bench.windows()::quit));
        menu.setOnShowing(event -> listRecentFiles(recent, settings));
        return menu;
    }

    private void listRecentFiles(Menu recent, Settings settings) {
        List<Path> paths = settings.recentFiles();
        recent.getItems()
                .setAll(paths.stream()
                        .map(file -> Controls.item(
                                numbered(paths.indexOf(file), file.getFileName() + "  –  " + file.getParent()),
                                () -> files.open(file)))
                        .toList());
        recent.setDisable(recent.getItems().isEmpty());
    }

    private Menu edit() {
        Editor editor = workspace.editor();
        return new Menu(
                "Edit",
                null,
                history("Undo", "Shortcut+Z", document.undoName(), document::undo),
                history("Redo", "Shortcut+Y", document.redoName(), document::redo),
                new SeparatorMenuItem(),
                onSelection(item("Cut", "Shortcut+X", () -> StationClipboard.cut(workspace))),
                onSelection(item("Copy", "Shortcut+C", () -> StationClipboard.copy(workspace))),
                item("Paste", "Shortcut+V", () -> StationClipboard.paste(bench.canvas())),
                onSelection(item("Duplicate", "Shortcut+D", editor::duplicate)),
                onSelection(item("Delete", "Delete", editor::delete)),
                new SeparatorMenuItem(),
                item("Select all", "Shortcut+A", editor::selectAll),
                item("Find anything…", SearchBox.KEYS.getName(), search));
    }

    private Menu view(Appearance appearance) {
        CanvasView canvas = bench.canvas();
        return new Menu(
                "View",
                null,
                item("Zoom in", "Shortcut+Equals", canvas::zoomIn),
                item("Zoom out", "Shortcut+Minus", canvas::zoomOut),
                item("Fit to the window", "Shortcut+0", canvas::fit),
                item("Go to the canvas", "F6", canvas::requestFocus),
                new CanvasCommands(canvas).showFlow(),
                new SeparatorMenuItem(),
                check("Sidebar", "Shortcut+B", bench.panes().sidebar()),
                check("Inspector", "Shortcut+I", bench.panes().inspector()),
                check("Results under the canvas", "Shortcut+J", bench.panes().tabs()),
                check("Enlarge the results", "F9", bench.panes().enlarged()),
                new SeparatorMenuItem(),
                check("Dark theme", "Shortcut+Shift+D", appearance.dark()),
                check("Larger text", "Shortcut+Shift+L", appearance.largeText()));
    }

    private Menu model() {
        Menu add = new Menu(
                "Add",
                null,
                Arrays.stream(PaletteItem.values())
                        .map(kind ->
                                Controls.item(kind.label(), () -> bench.canvas().add(kind)))
                        .toArray(MenuItem[]::new));
        return new Menu(
                "Model",
                null,
                add,
                Controls.item(FlowEquivalentAction.TITLE, new FlowEquivalentAction(workspace)::start),
                item("Parameters and measures", "Shortcut+M", this::showParameters),
                new SeparatorMenuItem(),
                item("Solve now", "F5", workspace.solving()::solveNow),
                item("Play or pause a run", "Shortcut+P", bench.tabs()::playOrPause),
                timeLimits());
    }

    private void showParameters() {
        document.select(Selection.NONE);
        bench.panes().revealInspector();
    }

    private Menu arrange() {
        return new Menu(
                "Arrange", null, new CanvasCommands(bench.canvas()).forMenuBar().toArray(MenuItem[]::new));
    }

    private Menu timeLimits() {
        Menu limit = new Menu("Time limit");
        ToggleGroup limits = new ToggleGroup();
        for (double seconds : TIME_LIMITS_IN_SECONDS) {
            RadioMenuItem item = new RadioMenuItem(Numbers.seconds(seconds));
            item.setToggleGroup(limits);
            Controls.follow(
                    workspace.solving().options(), options -> item.setSelected(seconds == options.timeLimitSeconds()));
            item.setOnAction(event ->
                    workspace.solving().options().set(workspace.options().withTimeLimit(seconds)));
            limit.getItems().add(item);
        }
        return limit;
    }

    private Menu window() {
        Menu menu = new Menu("Window");
        Runnable list = () -> menu.getItems()
                .setAll(bench.withOthers().stream().map(this::windowItem).toList());
        menu.setOnShowing(event -> list.run());
        // A list that waited for the menu to open would keep closed windows in memory.
        bench.whileOpen(bench.windows().subscribe(list));
        return menu;
    }

    private MenuItem windowItem(Workbench window) {
        String file = window.workspace()
                .document()
                .origin()
                .file()
                .map(path -> "  –  " + path.getFileName())
                .orElse("");
        RadioMenuItem item = new RadioMenuItem(numbered(bench.withOthers().indexOf(window), window.title() + file));
        item.setSelected(window.equals(bench));
        item.setOnAction(event -> window.bringToFront());
        return item;
    }

    /** Names that users chose may all have the same letters, so a number serves as the mnemonic. */
    private static String numbered(int index, String text) {
        return (index + 1) + "  " + text;
    }

    private Menu help() {
        return new Menu(
                "Help",
                null,
                Controls.item("First steps", bench::beginTutorial),
                item("Terms and formulas", "F1", () -> HelpPages.terms(bench.stage())),
                Controls.item("Mouse and keys", () -> HelpPages.keys(bench.stage())));
    }

    private MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = Controls.item(text, () -> workspace.attempt(action));
        item.setAccelerator(KeyCombination.valueOf(keys));
        return item;
    }

    private static MenuItem check(String text, String keys, BooleanProperty value) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setAccelerator(KeyCombination.valueOf(keys));
        item.selectedProperty().bindBidirectional(value);
        return item;
    }

    private MenuItem history(String verb, String keys, ObservableValue<String> name, Runnable action) {
        MenuItem item = item(verb, keys, action);
        // A bound text could not be marked with a mnemonic.
        Controls.follow(name, edit -> item.setText(edit.isEmpty() ? verb : verb + ": " + Spelling.excerpt(edit)));
        item.disableProperty().bind(name.map(String::isEmpty));
        return item;
    }

    private MenuItem onSelection(MenuItem item) {
        item.disableProperty().bind(document.selectionProperty().map(Selection::isEmpty));
        return item;
    }
}

package org.qanvas.app.shell;

import java.util.Arrays;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.canvas.CanvasCommands;
import org.qanvas.app.canvas.CanvasView;
import org.qanvas.app.canvas.StationClipboard;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Editor;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.app.document.Selection;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Exports;
import org.qanvas.app.ui.FlowEquivalentAction;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;

/** The menu bar and the tool bar, which share one row. */
final class Menus extends HBox {
    private static final double[] TIME_LIMITS_IN_SECONDS = {1, 10, 60, 600};

    private final Workbench bench;
    private final Workspace workspace;
    private final Document document;
    private final FileActions files;

    Menus(Workbench bench, Appearance appearance, Settings settings) {
        this.bench = bench;
        workspace = bench.workspace();
        document = workspace.document();
        files = bench.files();
        getStyleClass().addAll("row", "top-bar");
        MenuBar bar = Controls.named(
                new MenuBar(file(settings), edit(), view(appearance), model(), arrange(), help()), "Menus");
        bar.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(bar, new Separator(Orientation.VERTICAL));
        getChildren().addAll(fileButtons());
        getChildren()
                .addAll(
                        new Separator(Orientation.VERTICAL),
                        historyButton(Feather.CORNER_UP_LEFT, "Undo", document.undoName(), document::undo),
                        historyButton(Feather.CORNER_UP_RIGHT, "Redo", document.redoName(), document::redo),
                        Controls.spacer());
        getChildren().addAll(solveControls());
        BooleanProperty dark = appearance.dark();
        getChildren().add(Controls.icon(Feather.MOON, "Switch between light and dark", () -> dark.set(!dark.get())));
    }

    private List<Button> fileButtons() {
        return List.of(
                Controls.icon(Feather.FILE, "New", files::create),
                Controls.icon(Feather.FOLDER, "Open", files::choose),
                Controls.icon(Feather.SAVE, "Save the model", files::save),
                Controls.icon(Feather.GRID, "Samples", bench::showSamples));
    }

    private static Button historyButton(Feather icon, String verb, ObservableValue<String> edit, Runnable action) {
        Button button = Controls.icon(icon, verb, action);
        button.disableProperty().bind(edit.map(String::isEmpty));
        return button;
    }

    private List<Node> solveControls() {
        Button solve = Controls.button("Solve", workspace.solving()::solveNow, "accent");
        Refresher.keep(
                () -> Controls.setPresent(solve, workspace.results().state() == SolveStatus.State.UNSOLVED),
                workspace.solving().resultsProperty());
        CheckBox live = Controls.check("Live", workspace.solving().live());
        live.setTooltip(Controls.tooltip("Solve after every edit"));
        return List.of(solve, new SolverBox(workspace.solving()), live);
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
                Controls.item("For JMVA…", () -> files.export("jmva")),
                Controls.item("As a CSV of demands…", () -> files.export("csv")));
        Menu menu = new Menu(
                "_File",
                null,
                item("New", "Shortcut+N", files::create),
                item("Open…", "Shortcut+O", files::choose),
                recent,
                item("Samples…", "Shortcut+G", bench::showSamples),
                new SeparatorMenuItem(),
                item("Save", "Shortcut+S", files::save),
                item("Save as…", "Shortcut+Shift+S", files::saveAs),
                export,
                picture,
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", bench::quit));
        menu.setOnShowing(event -> listRecentFiles(recent, settings));
        return menu;
    }

    private void listRecentFiles(Menu recent, Settings settings) {
        recent.getItems()
                .setAll(settings.recentFiles().stream()
                        .map(file ->
                                Controls.item(file.getFileName() + "  –  " + file.getParent(), () -> files.open(file)))
                        .toList());
        recent.setDisable(recent.getItems().isEmpty());
    }

    private Menu edit() {
        Editor editor = workspace.editor();
        return new Menu(
                "_Edit",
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
                item("Select all", "Shortcut+A", editor::selectAll));
    }

    private Menu view(Appearance appearance) {
        CanvasView canvas = bench.canvas();
        return new Menu(
                "_View",
                null,
                item("Zoom in", "Shortcut+Equals", canvas::zoomIn),
                item("Zoom out", "Shortcut+Minus", canvas::zoomOut),
                item("Fit to the window", "Shortcut+0", canvas::fit),
                item("Go to the canvas", "F6", canvas::requestFocus),
                new SeparatorMenuItem(),
                new CanvasCommands(canvas).showFlow(),
                check("Enlarge the results", "F9", bench.enlarged()),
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
                "_Model",
                null,
                add,
                Controls.item(FlowEquivalentAction.TITLE, new FlowEquivalentAction(workspace)::start),
                item("Parameters and measures", "Shortcut+M", () -> document.select(Selection.NONE)),
                new SeparatorMenuItem(),
                item("Solve now", "F5", workspace.solving()::solveNow),
                timeLimits());
    }

    private Menu arrange() {
        return new Menu(
                "_Arrange",
                null,
                new CanvasCommands(bench.canvas()).forMenuBar().toArray(MenuItem[]::new));
    }

    private Menu timeLimits() {
        Menu limit = new Menu("Time limit");
        ToggleGroup limits = new ToggleGroup();
        for (double seconds : TIME_LIMITS_IN_SECONDS) {
            RadioMenuItem item = new RadioMenuItem(Numbers.seconds(seconds));
            item.setToggleGroup(limits);
            item.setSelected(seconds == workspace.options().timeLimitSeconds());
            item.setOnAction(event ->
                    workspace.solving().options().set(workspace.options().withTimeLimit(seconds)));
            limit.getItems().add(item);
        }
        return limit;
    }

    private Menu help() {
        return new Menu(
                "_Help",
                null,
                Controls.item("First steps", bench::beginTutorial),
                item(
                        "Terms and formulas",
                        "F1",
                        () -> HelpPages.terms(getScene().getWindow())),
                Controls.item("Mouse and keys", () -> HelpPages.keys(getScene().getWindow())));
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
        item.textProperty().bind(name.map(edit -> edit.isEmpty() ? verb : verb + ": " + Spelling.excerpt(edit)));
        item.disableProperty().bind(name.map(String::isEmpty));
        return item;
    }

    private MenuItem onSelection(MenuItem item) {
        item.disableProperty().bind(document.selectionProperty().map(Selection::isEmpty));
        return item;
    }
}

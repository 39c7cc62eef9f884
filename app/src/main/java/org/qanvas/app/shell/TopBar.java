package org.qanvas.app.shell;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.document.Document;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;

/** The menu bar, the tool bar and the search box, which share one row. */
final class TopBar extends HBox {
    /** A narrower bar, at the normal size of text, goes without the buttons that repeat the File and Edit menus. */
    private static final double WIDTH_FOR_TOOLS = 950;

    private final Workbench bench;
    private final Workspace workspace;
    private final MenuBar menuBar = Controls.named(new MenuBar(), "Menus");

    TopBar(Workbench bench) {
        this.bench = bench;
        workspace = bench.workspace();

        SearchBox search = new SearchBox(bench, menuBar);
        menuBar.getMenus().setAll(new Menus(bench, search::open).all());
        menuBar.setMinWidth(USE_PREF_SIZE);
        getStyleClass().addAll("row", "top-bar");

        setMinWidth(0);
        getChildren().addAll(menuBar, tools(), Controls.spacer(), search, Controls.spacer());
        getChildren().addAll(solveControls());
        getChildren().addAll(viewButtons());
    }

    MenuBar menuBar() {
        return menuBar;
    }

    private Node tools() {
        Document document = workspace.document();
        HBox tools = Controls.styled(Controls.row(new Separator(Orientation.VERTICAL)), "tools");
        tools.getChildren().addAll(fileButtons());
        tools.getChildren()
                .addAll(
                        new Separator(Orientation.VERTICAL),
                        historyButton(Feather.CORNER_UP_LEFT, "Undo", document.undoName(), document::undo),
                        historyButton(Feather.CORNER_UP_RIGHT, "Redo", document.redoName(), document::redo));
        Refresher.keep(() -> Controls.setPresent(tools, !isNarrow()), widthProperty(), workspace.theme());
        return tools;
    }

    private boolean isNarrow() {
        return getWidth() > 0
                && getWidth() < WIDTH_FOR_TOOLS * workspace.theme().get().textScale();
    }

    private List<Button> fileButtons() {
        return List.of(
                Controls.icon(Feather.FILE, "New", bench.files()::create),
                Controls.icon(Feather.FOLDER, "Open", bench.files()::choose),
                Controls.icon(Feather.SAVE, "Save the model", bench.saver()::save),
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
                () -> Controls.setPresent(solve, workspace.results().awaitsSolve()),
                workspace.solving().resultsProperty());
        CheckBox live = Controls.check("Live", workspace.solving().live());
        live.setTooltip(Controls.tooltip("Solve after every edit"));
        return List.of(solve, new SimulationButton(workspace), new SolverBox(workspace.solving()), live);
    }

    private List<Button> viewButtons() {
        PanesViewModel panes = bench.panes();
        BooleanProperty dark = bench.windows().appearance().dark();
        Button sidebar = Controls.icon(
                Feather.SIDEBAR,
                "Show or hide the sidebar",
                () -> panes.sidebar().set(!panes.sidebar().get()));
        Button inspector = Controls.icon(Feather.SIDEBAR, "Show or hide the inspector", panes::toggleInspector);
        inspector.getGraphic().setScaleX(-1);
        Refresher.keep(
                () -> {
                    Controls.setState(sidebar, "active", panes.sidebar().get());
                    Controls.setState(inspector, "active", panes.showsInspector());
                },
                panes.sidebar(),
                panes.inspector(),
                panes.enlarged());
        return List.of(
                Controls.styled(sidebar, "pane-toggle"),
                Controls.styled(inspector, "pane-toggle"),
                Controls.icon(Feather.MOON, "Switch between light and dark", () -> dark.set(!dark.get())));
    }
}

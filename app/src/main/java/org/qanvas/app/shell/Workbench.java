package org.qanvas.app.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.embed.swing.SwingFXUtils;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.qanvas.app.canvas.CanvasPane;
import org.qanvas.app.canvas.CanvasView;
import org.qanvas.app.canvas.ChainList;
import org.qanvas.app.canvas.PaletteView;
import org.qanvas.app.charts.ConvergencePanel;
import org.qanvas.app.charts.DistributionsPanel;
import org.qanvas.app.charts.RatesPanel;
import org.qanvas.app.document.Document;
import org.qanvas.app.drawing.Symbol;
import org.qanvas.app.inspector.Inspector;
import org.qanvas.app.inspector.ModelTable;
import org.qanvas.app.results.AvailabilityPanel;
import org.qanvas.app.results.ComparePanel;
import org.qanvas.app.results.ResultsPanel;
import org.qanvas.app.results.SensitivityPanel;
import org.qanvas.app.results.StatesPanel;
import org.qanvas.app.solving.Jobs;
import org.qanvas.app.teaching.StepsPanel;
import org.qanvas.app.teaching.Tutorial;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.FilePrompts;
import org.qanvas.app.ui.Panel;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;
import org.qanvas.app.whatif.ScenarioList;
import org.qanvas.app.whatif.SliderList;
import org.qanvas.app.whatif.WhatIfPanel;
import org.qanvas.model.Model;
import org.qanvas.util.Spelling;

/** One window with all its parts. */
public final class Workbench {
    /** The share of the height that the canvas has above the tabs, at first. */
    private static final double CANVAS_SHARE = 0.52;

    /** In a window narrower than this, at the normal size of text, the tabs need the inspector's width too. */
    private static final double NARROW_WIDTH = 1240;

    private static final double LEAST_TABS_HEIGHT = 40;
    private static final double ENLARGE_BUTTON_MARGIN = 3;
    private static final List<Integer> ICON_SIZES = List.of(32, 128);

    private final Stage stage;
    private final Workspace workspace;
    private final CanvasView canvas;
    private final FileActions files;
    private final Gallery gallery;
    private final Tutorial tutorial;
    private final Recovery recovery;
    private final PanelTabs tabs;
    private final BooleanProperty enlarged = new SimpleBooleanProperty();

    public Workbench(Stage stage, Settings settings, FilePrompts prompts, double width, double height) {
        this.stage = stage;
        workspace = Workspace.create(Jobs.withOwnThreads(Platform::runLater), prompts);
        canvas = new CanvasView(workspace);
        files = new FileActions(workspace, stage, settings);
        gallery = new Gallery(workspace);
        tutorial = new Tutorial(workspace);
        recovery = new Recovery(workspace, settings);
        tabs = new PanelTabs(workspace, panels(workspace));

        Appearance appearance = new Appearance(settings.flag("dark"), settings.flag("largeText"));
        Scene scene = new Scene(new StackPane(frame(appearance, settings)));
        appearance.applyTo(scene, workspace.theme());
        new WindowKeys(stage, workspace.document(), tabs).listenTo(scene);
        openDroppedFiles(scene);
        stage.setScene(scene);
        stage.setWidth(width);
        stage.setHeight(height);
        stage.getIcons()
                .setAll(ICON_SIZES.stream()
                        .map(size -> SwingFXUtils.toFXImage(Symbol.appIcon(size).image(1), null))
                        .toList());
        handleClosing();
        Document document = workspace.document();
        Refresher.keep(() -> stage.setTitle(title(document)), document.modelProperty(), document.originProperty());
    }

    private static List<Panel> panels(Workspace workspace) {
        return List.of(
                new ResultsPanel(workspace),
                new AvailabilityPanel(workspace),
                new ModelTable(workspace),
                new WhatIfPanel(workspace),
                new RatesPanel(workspace),
                new DistributionsPanel(workspace),
                new SensitivityPanel(workspace),
                new StatesPanel(workspace),
                new ConvergencePanel(workspace),
                new ComparePanel(workspace),
                new StepsPanel(workspace));
    }

    /** The menus, the sidebar, the inspector and the status bar, around the canvas and the tabs. */
    private BorderPane frame(Appearance appearance, Settings settings) {
        VBox sections = new VBox(
                new PaletteView(canvas), new ChainList(canvas), new SliderList(workspace), new ScenarioList(workspace));
        Node sidebar = Controls.styled(Controls.scrolling(sections), "sidebar");
        Inspector inspector = new Inspector(workspace);
        enlarged.addListener((property, old, large) -> Controls.setPresent(inspector, !large));
        BorderPane upper = canvasWithBars();
        BorderPane frame = new BorderPane(
                aboveTabs(upper), new Menus(this, appearance, settings), inspector, new StatusBar(workspace), sidebar);
        Refresher.keep(() -> place(inspector, upper, frame), frame.widthProperty(), workspace.theme());
        return frame;
    }

    private void openDroppedFiles(Scene scene) {
        scene.setOnDragOver(event -> event.acceptTransferModes(
                event.getDragboard().hasFiles() ? new TransferMode[] {TransferMode.COPY} : TransferMode.NONE));
        scene.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream().findFirst().ifPresent(file -> files.open(file.toPath()));
            event.setDropCompleted(true);
        });
    }

    private void handleClosing() {
        stage.setOnCloseRequest(event -> {
            event.consume();
            if (!Dialogs.isShowing(stage)) {
                quit();
            }
        });
        stage.setOnHidden(event -> {
            recovery.close();
            files.watch().stop();
            workspace.jobs().close();
        });
    }

    /** The model's name, after a dot if it has unsaved changes. */
    private static String title(Document document) {
        String name = document.model().name();
        String shown = name.isBlank() ? Document.UNTITLED : Spelling.excerpt(name);
        return (document.isModified() ? "• " : "") + shown + " – Qanvas";
    }

    /** Begins work in the window that is now shown. */
    public void start(Optional<Path> file) {
        canvas.requestFocus();
        recovery.offer(stage, () -> file.ifPresent(files::open));
    }

    public Workspace workspace() {
        return workspace;
    }

    public CanvasView canvas() {
        return canvas;
    }

    public FileActions files() {
        return files;
    }

    /** Whether the tabs have taken the room of the canvas and the inspector. */
    BooleanProperty enlarged() {
        return enlarged;
    }

    void showSamples() {
        gallery.show(stage, model -> files.openUnsaved(model, () -> {}));
    }

    void beginTutorial() {
        files.openUnsaved(Model.named("First steps"), () -> {
            tabs.getSelectionModel().selectFirst();
            tutorial.begin();
        });
    }

    void quit() {
        files.whenSafe(stage::close);
    }

    /** In a narrow window the inspector ends above the tabs, which need its width. */
    private void place(Inspector inspector, BorderPane upper, BorderPane frame) {
        boolean narrow = frame.getWidth() > 0
                && frame.getWidth() < NARROW_WIDTH * workspace.theme().get().textScale();
        (narrow ? frame : upper).setRight(null);
        (narrow ? upper : frame).setRight(inspector);
    }

    private BorderPane canvasWithBars() {
        BorderPane upper = new BorderPane(new CanvasPane(
                canvas,
                tutorial.visibleProperty(),
                Controls.button("Open a sample", this::showSamples, "accent"),
                Controls.button("Take the first steps", this::beginTutorial)));
        upper.setTop(new VBox(files.watch(), tutorial));
        upper.setMinSize(0, 0);
        return upper;
    }

    private Node aboveTabs(Node upper) {

        Button enlarge = Controls.icon(
                Feather.CHEVRONS_UP, "Enlarge or shrink the results", () -> enlarged.set(!enlarged.get()));
        StackPane lower = Controls.styled(new StackPane(tabs, enlarge), "lower");
        StackPane.setAlignment(enlarge, Pos.TOP_RIGHT);
        StackPane.setMargin(enlarge, new Insets(ENLARGE_BUTTON_MARGIN));
        lower.setMinHeight(LEAST_TABS_HEIGHT);

        SplitPane split = new SplitPane(upper, lower);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(CANVAS_SHARE);
        split.setMinWidth(0);
        enlarged.addListener((property, old, large) -> {
            split.setDividerPositions(large ? 0 : CANVAS_SHARE);
            enlarge.setGraphic(new FontIcon(large ? Feather.CHEVRONS_DOWN : Feather.CHEVRONS_UP));
        });
        return split;
    }
}

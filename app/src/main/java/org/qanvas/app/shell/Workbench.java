package org.qanvas.app.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.embed.swing.SwingFXUtils;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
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
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.inspector.Inspector;
import org.qanvas.app.inspector.ModelTable;
import org.qanvas.app.results.AvailabilityPanel;
import org.qanvas.app.results.ComparePanel;
import org.qanvas.app.results.ResultsPanel;
import org.qanvas.app.results.SensitivityPanel;
import org.qanvas.app.results.StatesPanel;
import org.qanvas.app.solving.BaselineService;
import org.qanvas.app.solving.Jobs;
import org.qanvas.app.solving.SolveService;
import org.qanvas.app.teaching.StepsPanel;
import org.qanvas.app.teaching.Tutorial;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.FilePrompts;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;
import org.qanvas.app.whatif.ScenarioList;
import org.qanvas.app.whatif.SliderList;
import org.qanvas.app.whatif.WhatIfPanel;
import org.qanvas.model.Model;
import org.qanvas.util.Spelling;

/** One window with all its parts. */
public final class Workbench {
    private static final double CANVAS_SHARE = 0.52;
    private static final double NARROW = 1240;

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
        Document document = new Document();
        Jobs jobs = Jobs.withOwnThreads(Platform::runLater);
        StringProperty notice = new SimpleStringProperty("");
        workspace = new Workspace(
                document,
                new SolveService(document, jobs),
                new BaselineService(document, jobs, notice::set),
                jobs,
                new SimpleObjectProperty<>(Theme.LIGHT),
                prompts,
                notice);
        canvas = new CanvasView(workspace);
        files = new FileActions(workspace, stage, settings);
        gallery = new Gallery(workspace);
        tutorial = new Tutorial(workspace);
        recovery = new Recovery(workspace, settings);
        tabs = new PanelTabs(
                workspace,
                List.of(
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
                        new StepsPanel(workspace)));
        Appearance appearance = new Appearance(settings.flag("dark"), settings.flag("largeText"));
        Node sidebar = Controls.styled(
                Controls.scrolling(new VBox(
                        new PaletteView(canvas),
                        new ChainList(canvas),
                        new SliderList(workspace),
                        new ScenarioList(workspace))),
                "sidebar");
        Inspector inspector = new Inspector(workspace);
        enlarged.addListener((property, old, large) -> Controls.setPresent(inspector, !large));
        BorderPane upper = upper();
        BorderPane frame = new BorderPane(
                split(upper), new Menus(this, appearance, settings), inspector, new StatusBar(workspace), sidebar);
        Refresher.keep(() -> place(inspector, upper, frame), frame.widthProperty(), workspace.theme());
        Scene scene = new Scene(new StackPane(frame));

        appearance.applyTo(scene, workspace.theme());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::shortcut);
        scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.TAB && scene.getFocusOwner() != null) {
                Controls.reveal(scene.getFocusOwner());
            }
        });
        stage.setScene(scene);
        stage.setWidth(width);
        stage.setHeight(height);
        stage.getIcons()
                .setAll(IntStream.of(32, 128)
                        .mapToObj(size ->
                                SwingFXUtils.toFXImage(Symbol.appIcon(size).image(1), null))
                        .toList());
        stage.setOnCloseRequest(event -> {
            event.consume();
            if (!Dialogs.isShowing(stage)) {
                quit();
            }
        });
        stage.setOnHidden(event -> {
            recovery.close();
            files.watch().stop();
            jobs.close();
        });
        scene.setOnDragOver(event -> event.acceptTransferModes(
                event.getDragboard().hasFiles() ? new TransferMode[] {TransferMode.COPY} : TransferMode.NONE));
        scene.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream().findFirst().ifPresent(file -> files.open(file.toPath()));
            event.setDropCompleted(true);
        });
        Refresher.keep(
                () -> stage.setTitle((document.isModified() ? "• " : "")
                        + (document.model().name().isBlank()
                                ? Document.UNTITLED
                                : Spelling.excerpt(document.model().name()))
                        + " – Qanvas"),
                document.modelProperty(),
                document.originProperty());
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
                && frame.getWidth() < NARROW * workspace.theme().get().textScale();
        (narrow ? frame : upper).setRight(null);
        (narrow ? upper : frame).setRight(inspector);
    }

    private BorderPane upper() {
        BorderPane upper = new BorderPane(new CanvasPane(
                canvas,
                tutorial.visibleProperty(),
                Controls.button("Open a sample", this::showSamples, "accent"),
                Controls.button("Take the first steps", this::beginTutorial)));
        upper.setTop(new VBox(files.watch(), tutorial));
        upper.setMinSize(0, 0);
        return upper;
    }

    private Node split(Node upper) {

        Button enlarge = Controls.icon(
                Feather.CHEVRONS_UP, "Enlarge or shrink the results", () -> enlarged.set(!enlarged.get()));
        StackPane lower = Controls.styled(new StackPane(tabs, enlarge), "lower");
        StackPane.setAlignment(enlarge, Pos.TOP_RIGHT);
        StackPane.setMargin(enlarge, new Insets(3));
        lower.setMinHeight(40);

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

    /** Undo belongs to the model, except in a field that has typing of its own to take back. */
    private void shortcut(KeyEvent event) {
        Node focused = stage.getScene().getFocusOwner();
        boolean typing =
                focused instanceof CommittingField field ? field.isEdited() : focused instanceof TextInputControl;
        if (Dialogs.isShowing(stage) || !event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        if (!typing && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
            if (event.getCode() == KeyCode.Y || event.isShiftDown()) {
                workspace.document().redo();
            } else {
                workspace.document().undo();
            }
            event.consume();
        } else if (event.getCode().getName().matches("[1-9]")) {
            tabs.getSelectionModel().select(Integer.parseInt(event.getCode().getName()) - 1);
            tabs.requestFocus();
            event.consume();
        }
    }
}

package org.qanvas.app.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.Scene;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.util.Subscription;
import org.qanvas.app.canvas.CanvasPane;
import org.qanvas.app.canvas.CanvasView;
import org.qanvas.app.document.Document;
import org.qanvas.app.drawing.Symbol;
import org.qanvas.app.playback.JobsLayer;
import org.qanvas.app.solving.Jobs;
import org.qanvas.app.teaching.Tutorial;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.FilePrompts;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Model;
import org.qanvas.util.Spelling;

/** One window, with one model and all the parts that work on it. */
public final class Workbench {
    private static final List<Integer> ICON_SIZES = List.of(32, 128);

    private final Workbenches windows;
    private final Stage stage;
    private final Workspace workspace;
    private final CanvasView canvas;
    private final FileActions files;
    private final FileSaver saver;
    private final Gallery gallery;
    private final Tutorial tutorial;
    private final Recovery recovery;
    private final PanesViewModel panes;
    private final PanelTabs tabs;
    private final List<Subscription> subscriptions = new ArrayList<>();

    /** A first window. Those that it opens share its settings and its prompts. */
    public Workbench(Stage stage, Settings settings, FilePrompts prompts, double width, double height) {
        this(new Workbenches(settings, any -> prompts, () -> {}), stage, width, height);
    }

    Workbench(Workbenches windows, Stage stage, double width, double height) {
        this.windows = windows;
        this.stage = stage;
        workspace = Workspace.create(Jobs.withOwnThreads(Platform::runLater), windows.promptsFor(stage));
        canvas = new CanvasView(workspace);
        files = new FileActions(this);
        saver = new FileSaver(this, files.watch());
        gallery = new Gallery(workspace);
        tutorial = new Tutorial(workspace);
        recovery = new Recovery(this);
        panes = new PanesViewModel(windows.settings());
        JobsLayer jobs = new JobsLayer(workspace, canvas::diagram, canvas::toPixels);
        canvas.addLayer(jobs, jobs::redraw);
        tabs = new PanelTabs(workspace, panes, jobs);

        TopBar top = new TopBar(this);
        Panes centre = new Panes(workspace, panes, canvas, canvasWithBars(), tabs);
        Scene scene = new Scene(new StackPane(new BorderPane(centre, top, null, new StatusBar(workspace), null)));
        whileOpen(windows.appearance().applyTo(scene, workspace.theme()));
        handleClosing();
        new WindowKeys(this, top.menuBar()).listenTo(scene);
        openDroppedFiles(scene);
        stage.setScene(scene);
        stage.setWidth(width);
        stage.setHeight(height);
        stage.getIcons()
                .setAll(ICON_SIZES.stream()
                        .map(size -> SwingFXUtils.toFXImage(Symbol.appIcon(size).image(1), null))
                        .toList());
        Document document = workspace.document();
        Refresher.keep(
                () -> stage.setTitle(title() + " – Qanvas"), document.modelProperty(), document.originProperty());
        windows.opened(this);
    }

    private BorderPane canvasWithBars() {
        BorderPane upper = new BorderPane(new CanvasPane(
                canvas,
                tutorial.visibleProperty(),
                Controls.button("Open a sample", this::showSamples, "accent"),
                Controls.button("Take the first steps", this::beginTutorial)));
        upper.setTop(new VBox(files.watch(), tutorial));
        return upper;
    }

    private void openDroppedFiles(Scene scene) {
        scene.setOnDragOver(event -> event.acceptTransferModes(
                event.getDragboard().hasFiles() ? new TransferMode[] {TransferMode.COPY} : TransferMode.NONE));
        scene.setOnDragDropped(event -> {
            event.getDragboard().getFiles().forEach(file -> files.open(file.toPath()));
            event.setDropCompleted(true);
        });
    }

    /** Ends a subscription to something that outlives this window when the window closes. */
    void whileOpen(Subscription subscription) {
        subscriptions.add(subscription);
    }

    private void handleClosing() {
        stage.setOnCloseRequest(event -> {
            event.consume();
            if (!Dialogs.isShowing(stage)) {
                close();
            }
        });
        stage.setOnHidden(event -> {
            subscriptions.forEach(Subscription::unsubscribe);
            tabs.close();
            recovery.close();
            files.watch().stop();
            workspace.jobs().close();
            windows.closed(this);
        });
    }

    /** Begins work in the first window, once it is shown. */
    public void start(Optional<Path> file) {
        canvas.requestFocus();
        recovery.offer(() -> file.ifPresent(files::open));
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

    public Stage stage() {
        return stage;
    }

    /** All open windows, the oldest first. */
    public List<Workbench> withOthers() {
        return windows.all();
    }

    Workbenches windows() {
        return windows;
    }

    FileSaver saver() {
        return saver;
    }

    Recovery recovery() {
        return recovery;
    }

    PanesViewModel panes() {
        return panes;
    }

    PanelTabs tabs() {
        return tabs;
    }

    /** The model's name, after a dot if it has unsaved changes. */
    String title() {
        String name = workspace.model().name();
        String shown = name.isBlank() ? Document.UNTITLED : Spelling.excerpt(name);
        return (workspace.document().isModified() ? "• " : "") + shown;
    }

    /** The window for one more model: this one if nothing has been done in it, and else a new one. */
    Workbench vacantWindow() {
        saver.commitTyping();
        Document document = workspace.document();
        boolean vacant = document.model().stations().isEmpty()
                && document.origin().file().isEmpty()
                && !document.isModified()
                && document.redoName().getValue().isEmpty();
        return vacant ? this : windows.showBeside(this);
    }

    void bringToFront() {
        stage.setIconified(false);
        stage.toFront();
        stage.requestFocus();
    }

    void showSamples() {
        gallery.show(stage, files::openUnsaved);
    }

    void beginTutorial() {
        Workbench learner = files.openUnsaved(Model.named("First steps"));
        learner.panes.sidebar().set(true);
        learner.panes.revealInspector();
        learner.tabs.viewModel().show(View.MEANS);
        learner.tutorial.begin();
    }

    void close() {
        saver.whenSafe(stage::close);
    }
}

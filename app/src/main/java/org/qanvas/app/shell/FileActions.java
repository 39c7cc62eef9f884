package org.qanvas.app.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.qanvas.app.document.Document;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.ui.Workspace;
import org.qanvas.io.ModelFile;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.Model;

/** Opens models, each in a window of its own. Files are read and laid out in the background. */
public final class FileActions {
    private final Workbench bench;
    private final Workspace workspace;
    private final Document document;
    private final DiskWatch watch;

    /** The file that this window's model was last read from or saved to. */
    private Optional<OpenFile> held = Optional.empty();

    /** A file that has been read, as it was just before. */
    private record Loaded(Path file, OpenFile found, Model model, List<String> warnings) {}

    FileActions(Workbench bench) {
        this.bench = bench;
        workspace = bench.workspace();
        document = workspace.document();
        watch = new DiskWatch(workspace, this::reload);
        document.openings().addListener((property, old, count) -> held = Optional.empty());
    }

    DiskWatch watch() {
        return watch;
    }

    /** Whether this window has a file open. One that was only imported counts until it changes, and can then be imported again. */
    boolean holds(OpenFile file) {
        boolean imported = document.origin().file().isEmpty();
        return held.filter(own -> imported ? own.equals(file) : own.identity().equals(file.identity()))
                .isPresent();
    }

    void remember(OpenFile file) {
        held = Optional.of(file);
        watch.remember(file.version());
    }

    void create() {
        bench.windows().showBeside(bench);
    }

    /** Opens a model that has no file yet and whose stations all have places, and returns its window. */
    Workbench openUnsaved(Model model) {
        Workbench window = bench.vacantWindow();
        window.workspace().document().open(model, new Document.Origin(Optional.empty(), model));
        announce(window);
        return window;
    }

    void openSample(String file) {
        workspace.jobs().create("Opening").start(attempt -> Samples.model(file), this::openUnsaved, workspace::say);
    }

    void choose() {
        workspace.prompts().toOpen().ifPresent(this::open);
    }

    /** Opens a file, or goes to the window that has it open. */
    public void open(Path file) {
        read(
                file,
                loaded -> bench.withOthers().stream()
                        .filter(window -> window.files().holds(loaded.found()))
                        .findFirst()
                        .ifPresentOrElse(window -> goTo(window, file), () -> showInVacantWindow(loaded)));
    }

    private static void goTo(Workbench window, Path file) {
        window.bringToFront();
        window.workspace().say(file.getFileName() + " is already open here.");
    }

    private void showInVacantWindow(Loaded loaded) {
        Workbench window = bench.vacantWindow();
        window.files().show(loaded);
        announce(window);
    }

    /** On a small screen a new window covers the old one, whose model would seem to be gone. */
    private void announce(Workbench window) {
        if (!window.equals(bench)) {
            window.workspace().say("Opened in a new window. The Window menu lists the others.");
        }
    }

    /**
     * The question about unsaved work comes only once the file is known to be readable. Saving that work may change this
     * very file, so it is then read again.
     */
    private void reload(Path file) {
        bench.saver().commitTyping();
        read(file, loaded -> {
            if (document.isModified()) {
                bench.saver().whenSafe(() -> read(file, this::show));
            } else {
                show(loaded);
            }
        });
    }

    /** Each file has a job of its own, so that opening one doesn't end the opening of another. */
    private void read(Path file, Consumer<Loaded> then) {
        workspace
                .jobs()
                .create("Opening")
                .start(
                        attempt -> load(file),
                        then,
                        reason -> Dialogs.tell(bench.stage(), "The file can't be opened", reason));
    }

    private static Loaded load(Path file) {
        OpenFile found = OpenFile.of(file);
        ModelFile read = ModelFiles.read(file);
        return new Loaded(file, found, AutoLayout.complete(read.model()), read.warnings());
    }

    private void show(Loaded loaded) {
        // Saving over a JMVA or CSV file would lose what those can't hold.
        boolean json = loaded.file().toString().toLowerCase(Locale.ROOT).endsWith(".json");
        Optional<Path> savesTo = json ? Optional.of(loaded.file()) : Optional.empty();
        document.open(loaded.model(), new Document.Origin(savesTo, loaded.model()));
        remember(loaded.found());
        bench.windows().settings().addRecent(loaded.file());
        if (!loaded.warnings().isEmpty()) {
            Dialogs.tell(bench.stage(), "The file was opened, with remarks", String.join("\n", loaded.warnings()));
        }
    }
}

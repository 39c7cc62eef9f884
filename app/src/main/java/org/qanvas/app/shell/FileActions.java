package org.qanvas.app.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.stage.Stage;
import org.qanvas.app.document.Document;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.FilePrompts;
import org.qanvas.app.ui.Workspace;
import org.qanvas.io.ModelFile;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.util.AtomicFiles;
import org.qanvas.util.Spelling;

/** New, open, save and export. Files are read and written in the background, and unsaved work is never dropped unasked. */
public final class FileActions {
    private final Workspace workspace;
    private final Document document;
    private final Stage stage;
    private final Settings settings;
    private final Job reading;
    private final Job writing;
    private final DiskWatch watch;

    /** What to do with changes before another model replaces them. */
    private enum UnsavedAnswer implements Dialogs.Answer {
        SAVE("Save"),
        DISCARD("Don't save");

        private final String text;

        UnsavedAnswer(String text) {
            this.text = text;
        }

        @Override
        public String text() {
            return text;
        }
    }

    /** What to do when another program has changed the file that is to be saved. */
    private enum ConflictAnswer implements Dialogs.Answer {
        SAVE_ELSEWHERE("Save as…"),
        REPLACE("Replace them");

        private final String text;

        ConflictAnswer(String text) {
            this.text = text;
        }

        @Override
        public String text() {
            return text;
        }
    }

    /** A file that has been read, with its version from just before. */
    private record Loaded(Path file, FileVersion version, Model model, List<String> warnings) {}

    FileActions(Workspace workspace, Stage stage, Settings settings) {
        this.workspace = workspace;
        this.stage = stage;
        this.settings = settings;
        document = workspace.document();
        reading = workspace.jobs().create("Opening");
        writing = workspace.jobs().create("Saving");
        watch = new DiskWatch(workspace, this::open);
    }

    DiskWatch watch() {
        return watch;
    }

    void create() {
        openUnsaved(Model.named(Document.UNTITLED), () -> {});
    }

    /** Opens a model that has no file yet, such as a sample. */
    void openUnsaved(Model model, Runnable then) {
        whenSafe(() -> {
            document.open(model, new Document.Origin(Optional.empty(), model));
            then.run();
        });
    }

    void choose() {
        workspace.prompts().toOpen().ifPresent(this::open);
    }

    /**
     * Opens a file. The question about unsaved work comes only once the file is known to be readable. Saving that work may
     * change this very file, so it is then read again.
     */
    public void open(Path file) {
        read(file, loaded -> {
            if (document.isModified()) {
                whenSafe(() -> read(file, this::show));
            } else {
                show(loaded);
            }
        });
    }

    private void read(Path file, Consumer<Loaded> then) {
        commitTyping();
        reading.start(attempt -> load(file), then, reason -> Dialogs.tell(stage, "The file can't be opened", reason));
    }

    private static Loaded load(Path file) {
        FileVersion version = FileVersion.of(file);
        ModelFile read = ModelFiles.read(file);
        return new Loaded(file, version, AutoLayout.complete(read.model()), read.warnings());
    }

    private void show(Loaded loaded) {
        // Saving over a JMVA or CSV file would lose what those can't hold.
        boolean json = loaded.file().toString().toLowerCase(Locale.ROOT).endsWith(".json");
        Optional<Path> savesTo = json ? Optional.of(loaded.file()) : Optional.empty();
        document.open(loaded.model(), new Document.Origin(savesTo, loaded.model()));
        watch.remember(loaded.version());
        settings.addRecent(loaded.file());
        if (!loaded.warnings().isEmpty()) {
            Dialogs.tell(stage, "The file was opened, with remarks", String.join("\n", loaded.warnings()));
        }
    }

    void save() {
        save(() -> {});
    }

    void saveAs() {
        saveAs(() -> {});
    }

    void export(String extension) {
        commitTyping();
        Model model = document.model();
        workspace
                .prompts()
                .toSave("Export the model", FilePrompts.fileName(model.name(), extension))
                .ifPresent(file -> writing.start(
                        attempt -> write(model, file),
                        losses -> Dialogs.tell(
                                stage,
                                "Exported to " + file.getFileName(),
                                losses.isEmpty() ? "Nothing was left out." : String.join("\n", losses)),
                        reason -> Dialogs.tell(stage, "The model was not exported", reason)));
    }

    /** Runs an action that replaces the open model, once its changes are saved or given up. */
    void whenSafe(Runnable action) {
        commitTyping();
        if (!document.isModified()) {
            action.run();
            return;
        }
        String question =
                "Save the changes to “" + Spelling.excerpt(document.model().name()) + "”?";
        Dialogs.ask(stage, question, "They are lost otherwise.", List.of(UnsavedAnswer.values()))
                .ifPresent(answer -> {
                    switch (answer) {
                        case SAVE -> save(action);
                        case DISCARD -> action.run();
                    }
                });
    }

    private void save(Runnable then) {
        document.origin().file().ifPresentOrElse(file -> save(file, watch.conflict(), then), () -> saveAs(then));
    }

    private void saveAs(Runnable then) {
        commitTyping();
        String suggested = document.origin()
                .file()
                .map(file -> file.getFileName().toString())
                .orElse(FilePrompts.fileName(document.model().name(), "json"));
        workspace.prompts().toSave("Save the model", suggested).ifPresent(file -> {
            document.edit("Name the model", model -> namedAfter(file, model));
            save(file, any -> false, then);
        });
    }

    /** A model that has no name of its own yet takes its file's. */
    private static Model namedAfter(Path file, Model model) {
        if (!model.name().equals(Document.UNTITLED)) {
            return model;
        }
        String name = file.getFileName().toString().replaceFirst("\\.\\w+$", "");
        return model.withText(name, model.description(), model.timeUnit());
    }

    private void save(Path file, Predicate<Path> conflict, Runnable then) {
        commitTyping();
        Model model = document.model();
        int opening = document.openings().get();
        writing.start(
                attempt -> writeUnlessChanged(model, file, conflict),
                written -> written.ifPresentOrElse(
                        version -> saved(model, file, version, opening, then), () -> askAboutConflict(file, then)),
                reason -> Dialogs.tell(stage, "The model was not saved", reason + " Your work is still open."));
    }

    private static Optional<FileVersion> writeUnlessChanged(Model model, Path file, Predicate<Path> conflict) {
        if (conflict.test(file)) {
            return Optional.empty();
        }
        write(model, file);
        return Optional.of(FileVersion.of(file));
    }

    /** While the file was written, the user may have opened another model or edited this one. Then {@code then} doesn't run. */
    private void saved(Model model, Path file, FileVersion version, int opening, Runnable then) {
        settings.addRecent(file);
        workspace.say("Saved " + file + ".");
        if (opening == document.openings().get()) {
            document.savedAs(new Document.Origin(Optional.of(file), model));
            watch.remember(version);
            if (!document.isModified()) {
                then.run();
            }
        }
    }

    private void askAboutConflict(Path file, Runnable then) {
        String heading = file.getFileName() + " was changed by another program";
        Dialogs.ask(stage, heading, "Saving to it would replace those changes.", List.of(ConflictAnswer.values()))
                .ifPresent(answer -> {
                    switch (answer) {
                        case SAVE_ELSEWHERE -> saveAs(then);
                        case REPLACE -> save(file, any -> false, then);
                    }
                });
    }

    /** Writes a model, and returns what the file's format left out. */
    private static List<String> write(Model model, Path file) {
        try {
            return ModelFiles.write(model, file);
        } catch (IOException failure) {
            throw new ModelException(Cause.BAD_FILE, Element.MODEL, AtomicFiles.failure(file, failure));
        }
    }

    /** Text that is typed and not yet entered is part of the work. */
    private void commitTyping() {
        Node focused = stage.getScene().getFocusOwner();
        if (focused instanceof CommittingField field) {
            field.commit();
        } else if (focused instanceof TextArea) {
            stage.getScene().getRoot().requestFocus();
        }
    }
}

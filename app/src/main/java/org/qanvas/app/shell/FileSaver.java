package org.qanvas.app.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.stage.Stage;
import org.qanvas.app.document.Document;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.FilePrompts;
import org.qanvas.app.ui.Workspace;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.util.AtomicFiles;
import org.qanvas.util.Spelling;

/** Saves and exports a window's model in the background. Unsaved work is never dropped unasked. */
final class FileSaver {
    private final Workbench bench;
    private final Workspace workspace;
    private final Document document;
    private final Stage stage;
    private final Job writing;
    private final DiskWatch watch;

    /** What to do with changes before their window is closed or their file is read again. */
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

    FileSaver(Workbench bench, DiskWatch watch) {
        this.bench = bench;
        this.watch = watch;
        workspace = bench.workspace();
        stage = bench.stage();
        document = workspace.document();
        writing = workspace.jobs().create("Saving");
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

    /** Runs an action that closes or replaces the open model, once its changes are saved or given up. */
    void whenSafe(Runnable action) {
        commitTyping();
        if (!document.isModified()) {
            action.run();
            return;
        }
        String question =
                "Save the changes to “" + Spelling.excerpt(document.model().name()) + "”?";
        Dialogs.ask(stage, question, "They are lost otherwise.", List.of(UnsavedAnswer.values()), answer -> {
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
        workspace
                .prompts()
                .toSave("Save the model", suggested)
                .ifPresent(file -> writing.start(
                        attempt -> OpenFile.of(file),
                        target -> saveUnlessOpenElsewhere(file, target, then),
                        this::tellNotSaved));
    }

    /** Two windows on one file would each save over the other's work. */
    private void saveUnlessOpenElsewhere(Path file, OpenFile target, Runnable then) {
        if (bench.withOthers().stream()
                .anyMatch(other -> !other.equals(bench) && other.files().holds(target))) {
            tellNotSaved(file.getFileName() + " is open in another window. Close it there, or choose another name.");
        } else {
            document.edit("Name the model", model -> namedAfter(file, model));
            save(file, any -> false, then);
        }
    }

    private void tellNotSaved(String reason) {
        Dialogs.tell(stage, "The model was not saved", reason + " Your work is still open.");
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
                        found -> saved(model, file, found, opening, then), () -> askAboutConflict(file, then)),
                this::tellNotSaved);
    }

    private static Optional<OpenFile> writeUnlessChanged(Model model, Path file, Predicate<Path> conflict) {
        if (conflict.test(file)) {
            return Optional.empty();
        }
        write(model, file);
        return Optional.of(OpenFile.of(file));
    }

    /** While the file was written, the user may have reloaded the model or edited it. Then {@code then} doesn't run. */
    private void saved(Model model, Path file, OpenFile written, int opening, Runnable then) {
        bench.windows().settings().addRecent(file);
        workspace.say("Saved " + file + ".");
        if (opening == document.openings().get()) {
            document.savedAs(new Document.Origin(Optional.of(file), model));
            bench.files().remember(written);
            if (!document.isModified()) {
                then.run();
            }
        }
    }

    private void askAboutConflict(Path file, Runnable then) {
        String heading = file.getFileName() + " was changed by another program";
        Dialogs.ask(
                stage,
                heading,
                "Saving to it would replace those changes.",
                List.of(ConflictAnswer.values()),
                answer -> {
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
    void commitTyping() {
        Node focused = stage.getScene().getFocusOwner();
        if (focused instanceof CommittingField field) {
            field.commit();
        } else if (focused instanceof TextArea) {
            stage.getScene().getRoot().requestFocus();
        }
    }
}

package org.qanvas.app.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.stage.Stage;
import org.qanvas.app.document.Document;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.Field;
import org.qanvas.app.ui.FilePrompts;
import org.qanvas.app.ui.Workspace;
import org.qanvas.io.ModelFile;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.util.AtomicFiles;
import org.qanvas.util.Spelling;

/** New, open and save. Files are read and written in the background, and unsaved work is never dropped unasked. */
public final class FileActions {
    private final Workspace workspace;
    private final Document document;
    private final Stage stage;
    private final Settings settings;
    private final Job reading;
    private final Job writing;

    FileActions(Workspace workspace, Stage stage, Settings settings) {
        this.workspace = workspace;
        this.stage = stage;
        this.settings = settings;
        document = workspace.document();
        reading = workspace.jobs().create("Opening");
        writing = workspace.jobs().create("Saving");
    }

    public void create() {
        openUnsaved(Model.named("Untitled"));
    }

    /** Opens a model that has no file yet, such as a sample. */
    public void openUnsaved(Model model) {
        openUnsaved(model, () -> {});
    }

    void openUnsaved(Model model, Runnable then) {
        whenSafe(() -> {
            document.open(model, new Document.Origin(Optional.empty(), model));
            then.run();
        });
    }

    public void choose() {
        workspace.prompts().toOpen().ifPresent(this::open);
    }

    public void open(Path file) {
        reading.start(
                attempt -> ModelFiles.read(file),
                read -> whenSafe(() -> opened(file, read)),
                reason -> Dialogs.tell(stage, "The file can't be opened", reason));
    }

    private void opened(Path file, ModelFile read) {
        Model model = AutoLayout.complete(read.model());
        document.open(model, new Document.Origin(Optional.of(file), model));
        settings.addRecent(file);
        if (!read.warnings().isEmpty()) {
            Dialogs.tell(stage, "The file was opened, with remarks", String.join("\n", read.warnings()));
        }
    }

    public void save() {
        save(() -> {});
    }

    public void saveAs() {
        saveAs(() -> {});
    }

    /** Runs an action that replaces the open model, once its changes are saved or given up. */
    void whenSafe(Runnable action) {
        commitTyping();
        if (!document.isModified()) {
            action.run();
            return;
        }
        Dialogs.ask(
                        stage,
                        "Save the changes to “"
                                + Spelling.excerpt(document.model().name()) + "”?",
                        "They are lost otherwise.",
                        "Save",
                        "Don't save")
                .ifPresent(answer -> {
                    if (answer.equals("Save")) {
                        save(action);
                    } else {
                        action.run();
                    }
                });
    }

    private void save(Runnable then) {
        document.origin().file().ifPresentOrElse(file -> write(file, then), () -> saveAs(then));
    }

    private void saveAs(Runnable then) {
        commitTyping();
        workspace
                .prompts()
                .toSave(
                        "Save the model",
                        document.origin()
                                .file()
                                .map(file -> file.getFileName().toString())
                                .orElse(FilePrompts.fileName(document.model().name(), "json")))
                .ifPresent(file -> write(file, then));
    }

    private void write(Path file, Runnable then) {
        commitTyping();
        Model model = document.model();
        int opening = document.openings().get();
        writing.start(
                attempt -> {
                    try {
                        return ModelFiles.write(model, file);
                    } catch (IOException failure) {
                        throw new ModelException(AtomicFiles.failure(file, failure));
                    }
                },
                losses -> {
                    settings.addRecent(file);
                    workspace.say("Saved " + file + ".");
                    if (opening == document.openings().get()) {
                        document.savedAs(new Document.Origin(Optional.of(file), model));
                        if (!document.isModified()) {
                            then.run();
                        }
                    }
                },
                reason -> Dialogs.tell(stage, "The model was not saved", reason + " Your work is still open."));
    }

    /** Text that is typed and not yet entered is part of the work. */
    private void commitTyping() {
        Node focused = stage.getScene().getFocusOwner();
        if (focused instanceof Field field) {
            field.commit();
        } else if (focused instanceof TextArea) {
            stage.getScene().getRoot().requestFocus();
        }
    }
}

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

    /** The question about unsaved work comes once the file is known to be readable; saving may change it, so it is read again. */
    public void open(Path file) {
        read(file, first -> {
            if (document.isModified()) {
                whenSafe(() -> read(file, Runnable::run));
            } else {
                first.run();
            }
        });
    }

    private void read(Path file, Consumer<Runnable> showing) {
        commitTyping();
        reading.start(
                attempt -> {
                    String fingerprint = DiskWatch.fingerprint(file);
                    ModelFile read = ModelFiles.read(file);
                    Model model = AutoLayout.complete(read.model());
                    return (Runnable) () -> {
                        // Saving over a JMVA or CSV file would lose what those can't hold.
                        document.open(
                                model,
                                new Document.Origin(
                                        Optional.of(file)
                                                .filter(any -> file.toString()
                                                        .toLowerCase(Locale.ROOT)
                                                        .endsWith(".json")),
                                        model));
                        watch.remember(fingerprint);
                        settings.addRecent(file);
                        if (!read.warnings().isEmpty()) {
                            Dialogs.tell(
                                    stage, "The file was opened, with remarks", String.join("\n", read.warnings()));
                        }
                    };
                },
                showing,
                reason -> Dialogs.tell(stage, "The file can't be opened", reason));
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
        document.origin().file().ifPresentOrElse(file -> save(file, watch.conflict(), then), () -> saveAs(then));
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
                .ifPresent(file -> {
                    document.edit(
                            "Name the model",
                            model -> model.name().equals(Document.UNTITLED)
                                    ? model.withText(
                                            file.getFileName().toString().replaceFirst("\\.\\w+$", ""),
                                            model.description(),
                                            model.timeUnit())
                                    : model);
                    save(file, any -> false, then);
                });
    }

    private void save(Path file, Predicate<Path> conflict, Runnable then) {
        commitTyping();
        Model model = document.model();
        int opening = document.openings().get();
        writing.start(
                attempt -> {
                    if (conflict.test(file)) {
                        return Optional.<String>empty();
                    }
                    write(model, file);
                    return Optional.of(DiskWatch.fingerprint(file));
                },
                written -> written.ifPresentOrElse(
                        fingerprint -> {
                            settings.addRecent(file);
                            workspace.say("Saved " + file + ".");
                            if (opening == document.openings().get()) {
                                document.savedAs(new Document.Origin(Optional.of(file), model));
                                watch.remember(fingerprint);
                                if (!document.isModified()) {
                                    then.run();
                                }
                            }
                        },
                        () -> Dialogs.ask(
                                        stage,
                                        file.getFileName() + " was changed by another program",
                                        "Saving to it would replace those changes.",
                                        "Save as…",
                                        "Replace them")
                                .ifPresent(answer -> {
                                    if (answer.startsWith("Replace")) {
                                        save(file, any -> false, then);
                                    } else {
                                        saveAs(then);
                                    }
                                })),
                reason -> Dialogs.tell(stage, "The model was not saved", reason + " Your work is still open."));
    }

    private static List<String> write(Model model, Path file) {
        try {
            return ModelFiles.write(model, file);
        } catch (IOException failure) {
            throw new ModelException(AtomicFiles.failure(file, failure));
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

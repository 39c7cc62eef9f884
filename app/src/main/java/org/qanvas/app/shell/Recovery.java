package org.qanvas.app.shell;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.stage.Window;
import org.qanvas.app.document.Document;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.Workspace;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.util.AtomicFiles;
import org.qanvas.util.Spelling;

/** Keeps a copy of unsaved work on disk, named after this process, so that a later one can tell that it was left behind. */
final class Recovery {
    private static final Pattern NAME = Pattern.compile("(\\d{1,18})-(\\d{1,18})\\.json");
    private final Workspace workspace;
    private final Path folder;
    private final Path copy;
    private final Job job;
    private final PauseTransition delay = new PauseTransition(javafx.util.Duration.millis(400));
    private boolean closed;

    /** Work that a process left behind, and the file that it belonged to. */
    private record Orphan(Path copy, Model model, Optional<Path> file) {}

    Recovery(Workspace workspace, Settings settings) {
        this.workspace = workspace;
        folder = settings.folder().resolve("unsaved");
        copy = folder.resolve(ProcessHandle.current().pid() + "-" + started(ProcessHandle.current()) + ".json");
        job = workspace.jobs().create("Keeping a copy");
        delay.setOnFinished(event -> keep(() -> {}));
        workspace.document().modelProperty().addListener((property, old, model) -> delay.play());
        workspace.document().originProperty().addListener((property, old, origin) -> delay.play());
    }

    /** What earlier processes left: the newest work that can be read, and why other copies can't. */
    private record Leftovers(Optional<Orphan> newest, List<String> unreadable) {}

    /** Offers the newest work that was left behind, or else goes on with {@code otherwise}. */
    void offer(Window owner, Runnable otherwise) {
        workspace
                .jobs()
                .create("Looking for unsaved work")
                .start(
                        attempt -> leftovers(),
                        found -> {
                            found.newest().ifPresentOrElse(orphan -> offer(orphan, owner, otherwise), otherwise);
                            if (!found.unreadable().isEmpty()) {
                                Dialogs.tell(
                                        owner,
                                        "A copy of unsaved work can't be read",
                                        "It is kept. Mend it in a text editor and open it, or delete it.\n"
                                                + String.join("\n", found.unreadable()));
                            }
                        },
                        reason -> otherwise.run());
    }

    private void offer(Orphan orphan, Window owner, Runnable otherwise) {
        String answer = Dialogs.ask(
                        owner,
                        "Restore the unsaved work on “"
                                + Spelling.excerpt(orphan.model().name()) + "”?",
                        "Qanvas ended before it was saved. Cancel keeps it for next time.",
                        "Restore",
                        "Discard")
                .orElse("");
        if (answer.equals("Restore")) {
            workspace
                    .document()
                    .open(AutoLayout.complete(orphan.model()), new Document.Origin(orphan.file(), Model.named("")));
            keep(() -> delete(orphan.copy()));
            return;
        }
        if (answer.equals("Discard")) {
            delete(orphan.copy());
        }
        otherwise.run();
    }

    /** After an orderly end, the user has saved the work or given it up. */
    synchronized void close() {
        closed = true;
        delay.stop();
        delete(copy);
    }

    private void keep(Runnable afterwards) {
        Document document = workspace.document();
        Optional<Model> unsaved = Optional.of(document.model()).filter(any -> document.isModified());
        String file = document.origin()
                .file()
                .map(path -> path.toAbsolutePath().toString())
                .orElse("");
        job.start(attempt -> write(unsaved, file), written -> afterwards.run(), workspace::say);
    }

    private synchronized boolean write(Optional<Model> unsaved, String file) {
        try {
            if (closed || unsaved.isEmpty()) {
                delete(copy);
            } else {
                Files.createDirectories(folder);
                AtomicFiles.write(originOf(copy), file);
                ModelFiles.write(unsaved.get(), copy);
            }
            return true;
        } catch (IOException failure) {
            throw new ModelException("No copy of your unsaved work can be kept in " + folder + ": "
                    + AtomicFiles.reason(failure) + ". Save often.");
        }
    }

    private Leftovers leftovers() {
        List<Orphan> readable = new ArrayList<>();
        List<String> unreadable = new ArrayList<>();
        Arrays.stream(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .filter(Recovery::isLeftBehind)
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .map(File::toPath)
                .forEach(file -> {
                    try {
                        readable.add(new Orphan(file, ModelFiles.read(file).model(), belongedTo(file)));
                    } catch (ModelException fault) {
                        unreadable.add(fault.getMessage());
                    }
                });
        return new Leftovers(readable.stream().findFirst(), unreadable);
    }

    /** Work whose file is no longer known is still worth having. */
    private static Optional<Path> belongedTo(Path copy) {
        try {
            return Optional.of(Files.readString(originOf(copy)))
                    .filter(name -> !name.isEmpty())
                    .map(Path::of);
        } catch (IOException | InvalidPathException unknown) {
            return Optional.empty();
        }
    }

    /** A process number can be used again, so its start must match too; systems round that to a second or so. */
    private static boolean isLeftBehind(File file) {
        Matcher name = NAME.matcher(file.getName());
        return name.matches()
                && ProcessHandle.of(Long.parseLong(name.group(1)))
                        .filter(process -> Math.abs(started(process) - Long.parseLong(name.group(2))) <= 2)
                        .isEmpty();
    }

    private static long started(ProcessHandle process) {
        return process.info()
                .startInstant()
                .map(java.time.Instant::getEpochSecond)
                .orElse(0L);
    }

    private static Path originOf(Path copy) {
        return Path.of(copy + ".origin");
    }

    private static void delete(Path copy) {
        Stream.of(copy, originOf(copy)).map(Path::toFile).forEach(File::delete);
    }
}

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
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.util.AtomicFiles;

/** The copies of unsaved work on disk. Each is named after its process and its window, so that a later one can tell that it was left behind. */
final class RecoveryFolder {
    /** The process's number, the second at which it started, and the window's number, which version 1.0 leaves out. */
    private static final Pattern NAME = Pattern.compile("(\\d{1,18})-(\\d{1,18})(?:-\\d+)?\\.json");

    private static final AtomicLong WINDOWS = new AtomicLong();

    /** Systems round a process's start to a second or so. */
    private static final long START_TOLERANCE_SECONDS = 2;

    private final Path folder;
    private final Path ownCopy;
    private boolean closed;

    /** Work that a process left behind, laid out, with the file that it belonged to and what is there today. */
    record Orphan(Path copy, Model model, Optional<Path> file, Optional<OpenFile> onDisk) {}

    /** What earlier processes left: the work that can be read, the newest last, and why other copies can't. */
    record Leftovers(List<Orphan> orphans, List<String> unreadable) {}

    RecoveryFolder(Path folder) {
        this.folder = folder;
        ownCopy = folder.resolve(ProcessHandle.current().pid() + "-" + started(ProcessHandle.current()) + "-"
                + WINDOWS.incrementAndGet() + ".json");
    }

    /** Replaces this window's copy, or deletes it if nothing is unsaved. */
    synchronized void keep(Optional<Model> unsaved, Optional<Path> file) {
        if (closed || unsaved.isEmpty()) {
            delete(ownCopy);
            return;
        }
        try {
            Files.createDirectories(folder);
            AtomicFiles.write(
                    originOf(ownCopy),
                    file.map(path -> path.toAbsolutePath().toString()).orElse(""));
            ModelFiles.write(unsaved.get(), ownCopy);
        } catch (IOException failure) {
            throw new ModelException(
                    Cause.BAD_FILE,
                    Element.MODEL,
                    "No copy of your unsaved work can be kept in " + folder + ": " + AtomicFiles.reason(failure)
                            + ". Save often.");
        }
    }

    /** Deletes this window's copy for good: a write that is still under way won't bring it back. */
    synchronized void close() {
        closed = true;
        delete(ownCopy);
    }

    /** This reads the disk and lays models out, so it belongs in the background. */
    Leftovers leftovers() {
        List<Orphan> readable = new ArrayList<>();
        List<String> unreadable = new ArrayList<>();
        Arrays.stream(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .filter(RecoveryFolder::isLeftBehind)
                .sorted(Comparator.comparingLong(File::lastModified))
                .map(File::toPath)
                .forEach(file -> {
                    try {
                        readable.add(read(file));
                    } catch (ModelException fault) {
                        unreadable.add(fault.getMessage());
                    }
                });
        return new Leftovers(readable, unreadable);
    }

    private static Orphan read(Path copy) {
        Optional<Path> file = belongedTo(copy);
        return new Orphan(copy, AutoLayout.complete(ModelFiles.read(copy).model()), file, file.map(OpenFile::of));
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

    /** A process number can be used again, so its start must match too. */
    private static boolean isLeftBehind(File file) {
        Matcher name = NAME.matcher(file.getName());
        return name.matches()
                && ProcessHandle.of(Long.parseLong(name.group(1)))
                        .filter(process ->
                                Math.abs(started(process) - Long.parseLong(name.group(2))) <= START_TOLERANCE_SECONDS)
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

    static void delete(Path copy) {
        Stream.of(copy, originOf(copy)).map(Path::toFile).forEach(File::delete);
    }
}

package org.qanvas.app.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.qanvas.app.drawing.Picture;
import org.qanvas.app.drawing.PictureFiles;
import org.qanvas.app.report.Table;
import org.qanvas.app.solving.Job;
import org.qanvas.util.AtomicFiles;
import org.qanvas.util.Delimited;
import org.qanvas.util.Numbers;

/** Saves tables and pictures where the user says, in the background. */
public final class Exports {
    private final Workspace workspace;
    private final Job job;

    /** Writes one file. */
    @FunctionalInterface
    public interface Writing {
        void to(Path file) throws IOException;
    }

    public Exports(Workspace workspace) {
        this.workspace = workspace;
        job = workspace.jobs().create("Exporting");
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    public void copy(Table table, boolean withHeadings) {
        job.start(
                attempt -> table.delimited('\t', withHeadings),
                text -> {
                    copy(text);
                    workspace.say("Copied " + Numbers.count(table.rows().size(), "row") + ".");
                },
                workspace::say);
    }

    public List<MenuItem> tableItems(Supplier<Table> table) {
        return List.of(
                Controls.item("Copy the table", () -> copy(table.get(), true)),
                Controls.item("Save as CSV…", () -> saveAsCsv(table.get())));
    }

    private void saveAsCsv(Table table) {
        save(table.title(), "csv", file -> AtomicFiles.write(file, Delimited.BYTE_ORDER_MARK + table.csv()));
    }

    public List<MenuItem> pictureItems(String title, Supplier<Picture> picture) {
        return Stream.of("svg", "png")
                .map(format -> Controls.item("Save as " + format.toUpperCase(Locale.ROOT) + "…", () -> {
                    Picture shown = picture.get();
                    save(title, format, file -> PictureFiles.write(shown, file));
                }))
                .toList();
    }

    /** Asks where to save, and writes there. The status bar tells how it went. */
    public void save(String title, String extension, Writing writing) {
        String suggested = FilePrompts.fileName(workspace.model().name() + " " + title, extension);
        Optional<Path> chosen = workspace.prompts().toSave("Save as " + extension.toUpperCase(Locale.ROOT), suggested);
        chosen.ifPresent(file -> job.start(attempt -> writeAndReport(writing, file), workspace::say, workspace::say));
    }

    private static String writeAndReport(Writing writing, Path file) {
        try {
            writing.to(file);
            return "Saved " + file + ".";
        } catch (IOException failure) {
            return AtomicFiles.failure(file, failure);
        }
    }
}

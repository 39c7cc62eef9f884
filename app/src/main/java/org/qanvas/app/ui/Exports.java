package org.qanvas.app.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.embed.swing.SwingFXUtils;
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

/** Copies tables and pictures, or saves them where the user says, in the background. */
public final class Exports {
    /** A copied picture has twice the size, which stays sharp on a slide. */
    private static final double COPY_SCALE = 2;
    /** A huge one gets the scale at which it fits in this many pixels. */
    private static final double MOST_COPIED_PIXELS = 1.6e7;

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

    /** Puts a picture on the clipboard, as a bitmap. */
    public void copy(Picture picture) {
        double scale = Math.min(COPY_SCALE, Math.sqrt(MOST_COPIED_PIXELS / picture.width() / picture.height()));
        job.start(
                attempt -> SwingFXUtils.toFXImage(picture.image(scale), null),
                image -> {
                    boolean taken = Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
                    workspace.say(
                            taken
                                    ? "Copied the picture."
                                    : "The clipboard didn't take the picture. Save it as PNG instead.");
                },
                workspace::say);
    }

    public List<MenuItem> pictureItems(String title, Supplier<Picture> picture) {
        Stream<MenuItem> saving = Stream.of("svg", "png")
                .map(format -> Controls.item("Save as " + format.toUpperCase(Locale.ROOT) + "…", () -> {
                    Picture shown = picture.get();
                    save(title, format, file -> PictureFiles.write(shown, file));
                }));
        return Stream.concat(Stream.of(Controls.item("Copy picture", () -> copy(picture.get()))), saving)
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

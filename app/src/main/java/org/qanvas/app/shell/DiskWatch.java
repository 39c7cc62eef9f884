package org.qanvas.app.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.qanvas.app.document.Document;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Workspace;

/** A bar that appears when another program has changed the open file. */
final class DiskWatch extends HBox {
    private final Document document;
    private final Job job;
    private final Label message = Controls.growing(Controls.paragraph(""));
    private final Timeline polls = new Timeline(new KeyFrame(javafx.util.Duration.seconds(1.5), event -> poll()));
    /** The file as it was when it was last read or written here. */
    private String known = "";

    private String latest = "";
    private String dismissed = "";

    DiskWatch(Workspace workspace, Consumer<Path> reload) {
        document = workspace.document();
        job = workspace.jobs().create("Checking the file");
        getStyleClass().addAll("row", "banner");
        getChildren()
                .addAll(
                        message,
                        Controls.button("Reload", () -> document.origin().file().ifPresent(reload), "small"),
                        Controls.button("Keep mine", this::dismiss, "small"));
        Controls.setPresent(this, false);
        polls.setCycleCount(Animation.INDEFINITE);
        polls.play();
        document.openings().addListener((property, old, count) -> remember(""));
    }

    /** What tells one version of a file from another. This reads the disk. */
    static String fingerprint(Path file) {
        try {
            return Files.getLastModifiedTime(file) + " " + Files.size(file);
        } catch (IOException missing) {
            return "missing";
        }
    }

    void remember(String fingerprint) {
        known = fingerprint;
        job.abandon();
        Controls.setPresent(this, false);
    }

    /** Tells, in the background, whether writing to a file would replace somebody else's changes. */
    Predicate<Path> conflict() {
        String expected = known;
        Optional<Path> open = document.origin().file();
        return file -> open.filter(file::equals).isPresent()
                && !expected.isEmpty()
                && Files.exists(file)
                && !fingerprint(file).equals(expected);
    }

    void stop() {
        polls.stop();
    }

    private void dismiss() {
        dismissed = latest;
        Controls.setPresent(this, false);
    }

    private void poll() {
        document.origin()
                .file()
                .filter(any -> !known.isEmpty())
                .ifPresent(file -> job.start(
                        attempt -> fingerprint(file),
                        found -> {
                            latest = found;
                            message.setText(file.getFileName()
                                    + (found.equals("missing")
                                            ? " is no longer on the disk. Save to write it again."
                                            : " was changed by another program."));
                            Controls.setPresent(this, !found.equals(known) && !found.equals(dismissed));
                        },
                        reason -> {}));
    }
}

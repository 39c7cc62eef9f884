package org.qanvas.app.shell;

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
import org.jspecify.annotations.Nullable;
import org.qanvas.app.document.Document;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Workspace;

/** A bar that appears when another program has changed the open file. */
final class DiskWatch extends HBox {
    private static final double POLL_SECONDS = 1.5;

    private final Document document;
    private final Job job;
    private final Label message = Controls.growing(Controls.paragraph(""));
    private final Timeline polls =
            new Timeline(new KeyFrame(javafx.util.Duration.seconds(POLL_SECONDS), event -> poll()));
    /** The file as it was when it was last read or written here. */
    private @Nullable FileVersion known;

    private @Nullable FileVersion latest;

    /** The version that the user chose to ignore. */
    private @Nullable FileVersion dismissed;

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
        document.openings().addListener((property, old, count) -> remember(null));
    }

    /** Takes a version for the one that is open; null if no file is. */
    void remember(@Nullable FileVersion version) {
        known = version;
        job.abandon();
        Controls.setPresent(this, false);
    }

    /** Tells, in the background, whether writing to a file would replace somebody else's changes. */
    Predicate<Path> conflict() {
        FileVersion expected = known;
        Optional<Path> open = document.origin().file();
        return file -> open.filter(file::equals).isPresent()
                && expected != null
                && Files.exists(file)
                && !FileVersion.of(file).equals(expected);
    }

    void stop() {
        polls.stop();
    }

    private void dismiss() {
        dismissed = latest;
        Controls.setPresent(this, false);
    }

    private void poll() {
        if (known != null) {
            document.origin()
                    .file()
                    .ifPresent(file ->
                            job.start(attempt -> FileVersion.of(file), found -> show(file, found), reason -> {}));
        }
    }

    private void show(Path file, FileVersion found) {
        latest = found;
        message.setText(file.getFileName()
                + (found.isMissing()
                        ? " is no longer on the disk. Save to write it again."
                        : " was changed by another program."));
        Controls.setPresent(this, !found.equals(known) && !found.equals(dismissed));
    }
}

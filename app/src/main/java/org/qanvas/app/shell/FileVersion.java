package org.qanvas.app.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;

/**
 * What tells one version of a file from another.
 *
 * @param modified absent if the file is missing, or can't be looked at
 */
record FileVersion(Optional<FileTime> modified, long bytes) {
    /** This reads the disk, so it belongs in the background. */
    static FileVersion of(Path file) {
        try {
            return new FileVersion(Optional.of(Files.getLastModifiedTime(file)), Files.size(file));
        } catch (IOException missing) {
            return new FileVersion(Optional.empty(), 0);
        }
    }

    boolean isMissing() {
        return modified.isEmpty();
    }
}

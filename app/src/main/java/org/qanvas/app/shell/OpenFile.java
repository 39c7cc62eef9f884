package org.qanvas.app.shell;

import java.io.IOException;
import java.nio.file.Path;

/**
 * A file as it was when a window read or wrote it.
 *
 * @param identity the same for every path and link that leads to the file
 */
record OpenFile(Path identity, FileVersion version) {
    /** This reads the disk, so it belongs in the background. */
    static OpenFile of(Path file) {
        try {
            return new OpenFile(file.toRealPath(), FileVersion.of(file));
        } catch (IOException missing) {
            return new OpenFile(file.toAbsolutePath().normalize(), FileVersion.of(file));
        }
    }
}

package org.qanvas.app.ui;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Asks the user for files. */
public interface FilePrompts {
    /** The most characters of a title that go into a suggested file name. */
    int LONGEST_NAME = 60;

    Optional<Path> toOpen();

    /** Where to save; the name's extension is the suggested format. */
    Optional<Path> toSave(String title, String suggestedName);

    /** A file name made of a title. */
    static String fileName(String title, String extension) {
        String name = title.strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        return (name.isEmpty() ? "model" : name.substring(0, Math.min(LONGEST_NAME, name.length()))) + "." + extension;
    }
}

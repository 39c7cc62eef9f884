package org.qanvas.app.drawing;

import java.io.IOException;
import java.nio.file.Path;

/** Saves the app's icon as the bitmap that packaging needs. */
public final class IconFile {
    private static final int PIXELS = 128;

    private IconFile() {}

    public static void main(String[] arguments) throws IOException {
        PictureFiles.write(Symbol.appIcon(PIXELS), Path.of(arguments[0]));
    }
}

package org.qanvas.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.util.AtomicFiles;
import org.qanvas.util.Limits;

/** Opens and saves models. Every fault of a file is a {@link ModelException} that names the file and the line. */
public final class ModelFiles {
    private ModelFiles() {}

    /** Reads a file in the format that its extension names. */
    public static ModelFile read(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            return read(stream.readNBytes(Limits.FILE_BYTES + 1), file.toString());
        } catch (IOException failure) {
            throw new ModelException(file + ": The file can't be read: " + AtomicFiles.reason(failure)
                    + ". Check its name and permissions.");
        }
    }

    /** Reads a file's content; {@code name} gives the format and appears in messages. */
    public static ModelFile read(byte[] content, String name) {
        Reading reading = new Reading(name);
        if (content.length > Limits.FILE_BYTES) {
            throw reading.fault(
                    0,
                    "The file is larger than the limit of 20 MB. Use a formula in place of a long list, or split the model.");
        }
        String text;
        try {
            text = TextDecoder.decode(content, warning -> reading.warn(0, warning));
        } catch (ModelException unreadable) {
            throw reading.fault(0, unreadable.getMessage());
        }
        return new ModelFile(JsonModelReader.read(text, reading), reading);
    }

    /** The model as the text of a model file. */
    public static String toJson(Model model) {
        return JsonModelWriter.write(model);
    }

    /**
     * Saves a model in the format that the file's extension names. The old file stays whole if this fails.
     *
     * @return what the format can't carry, a sentence each; nothing for JSON
     */
    public static List<String> write(Model model, Path file) throws IOException {
        AtomicFiles.write(file, toJson(model));
        return List.of();
    }
}

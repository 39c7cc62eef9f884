package org.qanvas.app.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.Model;

/** The models that ship with Qanvas, by topic, as {@code samples/topics.txt} lists them. */
public final class Samples {
    private Samples() {}

    /** The file names under each topic. */
    public static Map<String, List<String>> byTopic() {
        Map<String, List<String>> topics = new LinkedHashMap<>();
        new String(bytes("topics.txt"), UTF_8)
                .lines()
                .map(line -> line.split(": ", 2))
                .forEach(parts -> topics.put(
                        parts[0],
                        Arrays.stream(parts[1].split(" ", -1))
                                .map(name -> name + ".json")
                                .toList()));
        return topics;
    }

    /** A sample with its stations laid out, which may take seconds and so belongs in the background. */
    public static Model model(String file) {
        return AutoLayout.complete(asWritten(file));
    }

    static Model asWritten(String file) {
        return ModelFiles.read(bytes(file), file).model();
    }

    private static byte[] bytes(String file) {
        try (InputStream stream =
                requireNonNull(Samples.class.getResourceAsStream("/org/qanvas/app/samples/" + file), file)) {
            return stream.readAllBytes();
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}

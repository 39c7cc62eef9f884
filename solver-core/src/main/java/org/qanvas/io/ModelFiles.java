package org.qanvas.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.model.ProblemDetails;
import org.qanvas.util.AtomicFiles;
import org.qanvas.util.Limits;

/**
 * Opens and saves models as JSON, JMVA and CSV. Every fault of a file is a {@link ModelException} that names the file
 * and, if it has one, the line.
 */
public final class ModelFiles {
    private ModelFiles() {}

    /**
     * Reads a file. Its format is found as in {@link #read(byte[], String)}.
     *
     * @param file the file to read
     * @return the model, which may be unfinished, with the reader's warnings
     * @throws ModelException if the file can't be read, is larger than 20 MB or past another limit, or doesn't hold a
     *     model
     */
    public static ModelFile read(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            return read(stream.readNBytes(Limits.FILE_BYTES + 1), file.toString());
        } catch (IOException failure) {
            throw new ModelException(
                    Cause.BAD_FILE,
                    Element.MODEL,
                    file + ": The file can't be read: " + AtomicFiles.reason(failure)
                            + ". Check its name and permissions.");
        }
    }

    /**
     * Reads a file's content. A name that ends in {@code .csv}, {@code .tsv} or {@code .txt} means a table of demands.
     * Otherwise text that starts with {@code <} is JMVA, and text that starts with a brace is JSON. Any other text is
     * JMVA if the name ends in {@code .jmva}, and JSON if it doesn't.
     *
     * @param content text in UTF-8, UTF-16 or UTF-32; or, with a warning, in Windows-1252 or Shift-JIS
     * @param name the file's name, which appears in messages, and names a model that has no name of its own
     * @return the model, which may be unfinished, with the reader's warnings
     * @throws ModelException if the content is larger than 20 MB or past another limit, or doesn't hold a model
     */
    public static ModelFile read(byte[] content, String name) {
        ReadContext reading = new ReadContext(name);
        if (content.length > Limits.FILE_BYTES) {
            throw reading.fault(
                    ReadContext.NO_LINE,
                    "The file is larger than the limit of 20 MB. Use a formula in place of a long list, or split the model.");
        }
        List<String> aboutEncoding = new ArrayList<>();
        String text;
        try {
            text = TextDecoder.decode(content, aboutEncoding::add);
        } catch (ModelException unreadable) {
            throw reading.fault(ReadContext.NO_LINE, unreadable.getMessage());
        }
        aboutEncoding.forEach(warning -> reading.warn(ReadContext.NO_LINE, warning));
        try {
            return new ModelFile(parse(MarkdownFence.content(text, reading), name, reading), reading);
        } catch (ModelException fault) {
            // In a wrongly guessed encoding, half of a letter can read as a backslash or a separator.
            throw aboutEncoding.isEmpty() ? fault : followedBy(fault, aboutEncoding.get(0));
        }
    }

    /** A reader's fault with one more sentence at its end. */
    private static ModelException followedBy(ModelException fault, String sentence) {
        ProblemDetails details = fault.problems().get(0).details();
        return new ModelException(List.of(new Problem(Element.MODEL, fault.getMessage() + " " + sentence, details)));
    }

    private static Model parse(String text, String name, ReadContext reading) {
        char first = text.stripLeading().charAt(0);
        String lowerName = name.toLowerCase(Locale.ROOT);
        if (Stream.of(".csv", ".tsv", ".txt").anyMatch(lowerName::endsWith)) {
            return CsvReader.read(text, reading);
        }
        boolean xml = first == '<' || (lowerName.endsWith(".jmva") && first != '{');
        return xml ? JmvaReader.read(text, reading) : JsonModelReader.read(text, reading);
    }

    /**
     * {@return a model as the text of a JSON model file}
     *
     * @param model any model, finished or not
     */
    public static String toJson(Model model) {
        return JsonModelWriter.write(model);
    }

    /**
     * Saves a model in the format that the file's extension names. The old file stays whole if this fails.
     *
     * @param model any model for JSON; for JMVA and CSV a complete one with a product form, whose jobs keep their chain
     * @param file the file to create or replace, whose name ends in {@code .json}, {@code .jmva} or {@code .csv} in any
     *     case
     * @return what the format can't carry, a sentence each; nothing for JSON
     * @throws IOException if the file can't be written
     * @throws ModelException if the extension is none of those, the format can't take the model, or the file would be
     *     larger than 20 MB
     */
    public static List<String> write(Model model, Path file) throws IOException {
        Export export = switch (file.toString().toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", "")) {
            case "json" -> new Export(toJson(model), List.of());
            case "jmva" -> JmvaWriter.write(model);
            case "csv" -> CsvWriter.write(model);
            default ->
                throw new ModelException(
                        Cause.BAD_FILE,
                        Element.MODEL,
                        "A model can't be saved as '" + file + "'. End the name with .json, .jmva or .csv.");
        };
        if (export.text().getBytes(UTF_8).length > Limits.FILE_BYTES) {
            throw new ModelException(
                    Cause.TOO_LARGE,
                    Element.MODEL,
                    "The file would be larger than the limit of 20 MB, and could not be opened again. Remove baselines or long lists of rates.");
        }
        AtomicFiles.write(file, export.text());
        return List.copyOf(export.losses());
    }
}

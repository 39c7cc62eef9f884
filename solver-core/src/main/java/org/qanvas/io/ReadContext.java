package org.qanvas.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.util.Limits;
import org.qanvas.util.Numbers;

/** What every reader keeps while it works: warnings, the lines of elements, and the limits. */
final class ReadContext {
    /** Stands for the line of what concerns the whole file. Lines are counted from 1. */
    static final int NO_LINE = 0;

    /** After so many warnings, one more says that there are others. */
    private static final int MOST_WARNINGS = 50;

    private final String source;
    private final List<String> warnings = new ArrayList<>();
    private final Map<Element, Integer> lines = new HashMap<>();
    private int values;

    ReadContext(String source) {
        this.source = source;
    }

    /** The start of a message, such as {@code shop.json:12: }. */
    static String place(String source, int line) {
        return source + (line > 0 ? ":" + line : "") + ": ";
    }

    String source() {
        return source;
    }

    /** The file's name without folder and extension. */
    String baseName() {
        return source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1)
                .replaceFirst("\\.\\w+$", "");
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    Map<Element, Integer> lines() {
        return lines;
    }

    /** Whether another warning would still show, and so is worth the time that wording it takes. */
    boolean wantsWarnings() {
        return warnings.size() <= MOST_WARNINGS;
    }

    void warn(int line, String message) {
        if (wantsWarnings()) {
            warnings.add(
                    warnings.size() < MOST_WARNINGS
                            ? place(source, line) + message
                            : place(source, NO_LINE) + "There are more warnings.");
        }
    }

    /** A warning that starts with an element's name, unless the element is the whole model. */
    void warn(int line, Element element, String message) {
        warn(line, subject(element) + message);
    }

    /** Records where an element stands; the first place counts. */
    void locate(Element element, int line) {
        lines.putIfAbsent(element, line);
    }

    /** Checks the name and the count of a station or chain that is about to join the others. */
    void admit(Element element, int line, Set<String> others) {
        boolean station = element.type() == Element.Type.STATION;
        String kind = station ? "station" : "chain";
        int limit = station ? Limits.STATIONS : Limits.CHAINS;
        if (element.name().isBlank()) {
            throw fault(line, "A " + kind + " has no name. Give it one.");
        }
        if (!others.add(element.name())) {
            throw fault(line, element, "Two " + kind + "s have this name. Rename one.");
        }
        if (others.size() > limit) {
            throw fault(
                    line,
                    "The model has more than the limit of " + Numbers.count(limit) + " " + kind + "s. Use fewer.");
        }
        locate(element, line);
    }

    /** Counts one more value, so that a file within the size limit can't exhaust a small heap. */
    void count(int line) {
        if (++values > Limits.FILE_VALUES) {
            throw tooManyValues(line, "Use a formula in place of a long list.");
        }
    }

    /** A number of the whole model as people type it; {@code what} starts the message if it is none. */
    double number(String text, int line, String what) {
        return number(text, line, Element.MODEL, what);
    }

    /** A number of one element as people type it; the element and {@code what} start the message if it is none. */
    double number(String text, int line, Element owner, String what) {
        count(line);
        try {
            return TypedNumbers.parse(text);
        } catch (ModelException unreadable) {
            throw fault(
                    line, owner, what + (text.isBlank() ? " is missing. Give it." : ": " + unreadable.getMessage()));
        }
    }

    ModelException fault(int line, String message) {
        return fault(line, Element.MODEL, message);
    }

    /**
     * A fault at one element. Its message starts with the file and not the element, so the element is a related one.
     */
    ModelException fault(int line, Element element, String message) {
        Element[] related = element.equals(Element.MODEL) ? new Element[0] : new Element[] {element};
        String text = place(source, line) + subject(element) + message;
        return new ModelException(List.of(Problem.of(Cause.BAD_FILE, Element.MODEL, text, related)));
    }

    /** The refusal of a file that holds too many values, with a sentence on what to do. */
    ModelException tooManyValues(int line, String remedy) {
        return fault(
                line,
                "The file has more than the limit of " + Numbers.count(Limits.FILE_VALUES) + " values. " + remedy);
    }

    private static String subject(Element element) {
        return element.equals(Element.MODEL) ? "" : element + ": ";
    }
}

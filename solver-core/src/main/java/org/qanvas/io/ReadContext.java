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
import org.qanvas.util.Limits;
import org.qanvas.util.Numbers;

/** What every reader keeps while it works: warnings, the lines of elements, and the limits. */
final class ReadContext {
    private static final int MOST_WARNINGS = 50;

    private final String source;
    private final List<String> warnings = new ArrayList<>();
    private final Map<Element, Integer> lines = new HashMap<>();
    private int values;

    ReadContext(String source) {
        this.source = source;
    }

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

    boolean wantsWarnings() {
        return warnings.size() <= MOST_WARNINGS;
    }

    void warn(int line, String message) {
        if (wantsWarnings()) {
            warnings.add(
                    warnings.size() < MOST_WARNINGS
                            ? place(source, line) + message
                            : place(source, 0) + "There are more warnings.");
        }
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
            throw fault(line, element + ": Two " + kind + "s have this name. Rename one.");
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
            throw fault(
                    line,
                    "The file has more than the limit of " + Numbers.count(Limits.FILE_VALUES)
                            + " values. Use a formula in place of a long list.");
        }
    }

    /** A number as people type it; {@code what} starts the message if it is none. */
    double number(String text, int line, String what) {
        count(line);
        try {
            return TypedNumbers.parse(text);
        } catch (ModelException unreadable) {
            throw fault(line, what + (text.isBlank() ? " is missing. Give it." : ": " + unreadable.getMessage()));
        }
    }

    ModelException fault(int line, String message) {
        return new ModelException(Cause.BAD_FILE, Element.MODEL, place(source, line) + message);
    }
}

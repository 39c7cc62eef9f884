package org.qanvas.io;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;

/**
 * The fields of one element that format 1 doesn't have. Some of them format 2 keeps for models which this release can't
 * solve. To ignore one would give the results of another model, so the file is refused. A file that declares format 1 may
 * use any of the names for something else, so it opens with a warning about each that can't be taken.
 */
final class ReservedFields {
    private static final Map<Element.Type, Set<String>> NAMES = Map.of(
            Element.Type.MODEL, Set.of("failuresWhileDown"),
            Element.Type.STATION, Set.of("coverage", "failoverTime", "commonCause"));

    private final JsonCursor json;
    private final Element.Type type;
    private final boolean declaresFirstFormat;

    /** The line of each that was met. They are reported at the element's end, since its name may come after them. */
    private final Map<String, Integer> lines = new LinkedHashMap<>();

    ReservedFields(JsonCursor json, Element.Type type, boolean declaresFirstFormat) {
        this.json = json;
        this.type = type;
        this.declaresFirstFormat = declaresFirstFormat;
    }

    /** Skips a field that the element's reader doesn't take, with a warning that suggests a known one unless it is reserved. */
    void skip(String field, String... known) {
        if (NAMES.getOrDefault(type, Set.of()).contains(field)) {
            lines.put("the field '" + field + "'", json.line());
            json.skip();
        } else {
            json.unknown(field, known);
        }
    }

    /** Reads a field of format 2. In a file that declares format 1, it is ignored unless it is well formed. */
    void readSecondFormat(String field, Runnable reader) {
        int line = json.line();
        if (!declaresFirstFormat) {
            reader.run();
        } else if (!json.attempt(reader)) {
            lines.put("the field '" + field + "' as it is written", line);
        }
    }

    /** Refuses the file, or warns, if the element had any. */
    void report() {
        lines.forEach((what, line) -> {
            if (!declaresFirstFormat) {
                throw refusal(line, what);
            }
            json.warn(
                    line,
                    "Format 1 has no place for " + what
                            + ", so it is ignored and won't be saved. The results are those of the model without it.");
        });
    }

    private ModelException refusal(int line, String what) {
        return json.fault(
                line,
                "This version of Qanvas can't solve a model with " + what
                        + ". Open the file with a newer version, or take that out to solve the model without it.");
    }
}

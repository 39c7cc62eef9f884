package org.qanvas.io;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;

/**
 * The fields of one element that format 2 keeps for models which this release can't solve. To ignore one would give the
 * results of another model, so the file is refused. Only a file that declares format 1, where they mean nothing, opens with
 * a warning.
 */
final class ReservedFields {
    private static final Map<Element.Type, Set<String>> NAMES = Map.of(
            Element.Type.MODEL, Set.of("regions", "failuresWhileDown"),
            Element.Type.STATION, Set.of("capacity", "whenFull", "priority", "coverage", "failoverTime", "commonCause"),
            Element.Type.CHAIN, Set.of("shapes", "arrivals", "priority", "patience", "dispatch", "becomes"));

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

    /** Skips a field of which only one value is supported. */
    void skipExpecting(String field, String supported) {
        if (!json.isScalar() || !json.text(field).strip().equalsIgnoreCase(supported)) {
            lines.put("a '" + field + "' other than '" + supported + "'", json.line());
        }
        json.skip();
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

    /** Refuses a value of a known field that format 2 reserves. No format can ignore it. */
    void refuseValues(String field, String... values) {
        for (String value : values) {
            if (json.isScalar() && json.text(field).strip().equalsIgnoreCase(value)) {
                throw refusal(json.line(), "the '" + field + "' '" + value + "'");
            }
        }
    }

    private ModelException refusal(int line, String what) {
        return json.fault(
                line,
                "This version of Qanvas can't solve a model with " + what
                        + ". Open the file with a newer version, or take that out to solve the model without it.");
    }
}

package org.qanvas.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.qanvas.expression.Expression;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.util.Spelling;

/** A name with optional arguments that are names too, as targets and metrics are written. Quotes are optional. */
public record NameWithArguments(String name, List<String> arguments) {

    public static NameWithArguments parse(String text) {
        int open = indexOutsideQuotes(text, '(', 0);
        String whole = text.stripTrailing();
        if (open < 0) {
            return new NameWithArguments(unquote(text), List.of());
        }
        if (!whole.endsWith(")")) {
            throw new ModelException(
                    Cause.BAD_SYNTAX,
                    Element.MODEL,
                    "'" + Spelling.excerpt(text) + "' has no closing parenthesis. Add one.");
        }
        List<String> arguments = new ArrayList<>();
        int start = open + 1;
        for (int comma = indexOutsideQuotes(whole, ',', start);
                comma >= 0;
                comma = indexOutsideQuotes(whole, ',', start)) {
            arguments.add(unquote(whole.substring(start, comma)));
            start = comma + 1;
        }
        arguments.add(unquote(whole.substring(start, whole.length() - 1)));
        return new NameWithArguments(text.substring(0, open).strip(), arguments);
    }

    /** The two sides of {@code TARGET=VALUE}. The example is shown in the message if there is no equals sign. */
    public static List<String> sides(String assignment, String example) {
        int at = indexOutsideQuotes(assignment, '=', 0);
        if (at < 0) {
            throw new ModelException(
                    Cause.BAD_SYNTAX,
                    Element.MODEL,
                    "'" + Spelling.excerpt(assignment) + "' has no '='. Write it like " + example + ".");
        }
        return List.of(
                assignment.substring(0, at).strip(),
                assignment.substring(at + 1).strip());
    }

    private static int indexOutsideQuotes(String text, char wanted, int from) {
        boolean quoted = false;
        for (int i = from; i < text.length(); i++) {
            quoted ^= text.charAt(i) == '\'';
            if (!quoted && text.charAt(i) == wanted) {
                return i;
            }
        }
        return -1;
    }

    private static String unquote(String text) {
        String name = text.strip();
        return name.length() > 1 && name.startsWith("'") && name.endsWith("'")
                ? name.substring(1, name.length() - 1).replace("''", "'")
                : name;
    }

    @Override
    public String toString() {
        return arguments.stream().map(Expression::quote).collect(Collectors.joining(", ", name + "(", ")"));
    }
}

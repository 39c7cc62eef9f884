package org.qanvas.app.inspector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.app.document.Editor;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.TimeShape;
import org.qanvas.shape.ShapeFit;
import org.qanvas.shape.TimeDistributions;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;

/** Shapes and their matrices as text that can be typed back. */
final class ShapeText {
    private static final Map<ShapeKind, String> UNUSUAL_TITLES =
            Map.of(ShapeKind.NORMAL, "Normal, cut at 0", ShapeKind.EMPIRICAL, "Measured times");
    private static final Pattern KIND_AND_NUMBERS = Pattern.compile("(?s)(\\p{L}*)[\\s-]*+(.*)");

    /** Unlike a decimal comma, it parts two numbers. */
    private static final String COMMA = ", ";

    private ShapeText() {}

    static String title(ShapeKind kind) {
        String word = kind.toString();
        return UNUSUAL_TITLES.getOrDefault(kind, word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1));
    }

    /** The kind with its numbers, such as "gamma 0.5". Of matrices and measured times it tells only the size. */
    static String format(TimeShape shape) {
        if (shape.kind() == ShapeKind.EMPIRICAL) {
            return shape.kind() + " (" + Numbers.count(shape.values().size(), "time") + ")";
        }
        if (shape.kind() == ShapeKind.MARKOVIAN) {
            return shape.kind() + " (" + Numbers.count(shape.d0().size(), "phase") + ")";
        }
        return (shape.kind() + " "
                        + shape.numbers().entrySet().stream()
                                .sorted(Map.Entry.comparingByKey())
                                .map(number -> number.getValue().text())
                                .collect(Collectors.joining(COMMA)))
                .strip();
    }

    /** Reads what {@link #format} writes. The start of a kind's name will do, and missing numbers get their defaults. */
    static TimeShape parse(String typed) {
        Matcher parts = KIND_AND_NUMBERS.matcher(typed.strip());
        if (typed.isBlank() || !parts.matches()) {
            return TimeShape.EXPONENTIAL;
        }
        ShapeKind kind = kind(parts.group(1).toLowerCase(Locale.ROOT), typed);
        List<Quantity> numbers = cells(parts.group(2), COMMA);
        TimeShape shape = kind == ShapeKind.HYPEREXPONENTIAL && numbers.size() > 1
                ? ShapeFit.asBranches(1)
                : ShapeFit.converted(TimeShape.EXPONENTIAL, 0, kind);
        List<String> names = TimeDistributions.numberNames(shape);
        if (numbers.size() > names.size()) {
            throw fault("A shape that is " + kind + " takes " + Numbers.count(names.size(), "number")
                    + ". Leave the rest out.");
        }
        for (int i = 0; i < numbers.size(); i++) {
            shape = shape.with(names.get(i), numbers.get(i));
        }
        return shape;
    }

    private static ShapeKind kind(String start, String typed) {
        List<ShapeKind> kinds = ShapeKind.values().stream()
                .filter(kind -> kind.toString().startsWith(start))
                .toList();
        if (kinds.size() != 1) {
            throw fault("'" + Spelling.excerpt(typed.strip())
                    + "' is no shape. Write one like deterministic, erlang 3 or lognormal 0.5.");
        }
        if (kinds.get(0) == ShapeKind.EMPIRICAL || kinds.get(0) == ShapeKind.MARKOVIAN) {
            throw fault(
                    "A shape that is " + kinds.get(0) + " doesn't fit in a cell. Set it in the inspector, under More.");
        }
        return kinds.get(0);
    }

    /** One row on each line, with the columns lined up. */
    static String formatMatrix(List<List<Quantity>> rows) {
        List<String> texts =
                rows.stream().flatMap(List::stream).map(Quantity::text).toList();
        String separator = texts.stream().anyMatch(text -> text.contains(" ")) ? COMMA : "  ";
        int width = separator.equals(COMMA)
                ? 0
                : texts.stream().mapToInt(String::length).max().orElse(0);
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> " ".repeat(Math.max(0, width - cell.text().length())) + cell.text())
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining("\n"));
    }

    /** Rows end at a line break, a semicolon or a closing bracket. Tabs, commas or spaces part their cells. */
    static List<List<Quantity>> parseMatrix(String typed) {
        List<String> rows = Arrays.stream(typed.replace("[", "").split("\\R|;|\\]\\s*,?"))
                .map(String::strip)
                .filter(row -> !row.isEmpty())
                .toList();
        return rows.stream().map(row -> cells(row, separatorIn(row))).toList();
    }

    private static String separatorIn(String row) {
        String outside = masked(row);
        return Stream.of("\t", COMMA, " ").filter(outside::contains).findFirst().orElse(",");
    }

    private static List<Quantity> cells(String row, String separator) {
        String outside = masked(row) + separator;
        List<String> cells = new ArrayList<>();
        int start = 0;
        while (start < row.length()) {
            int end = outside.indexOf(separator, start);
            cells.add(row.substring(start, end));
            start = end + separator.length();
        }
        return cells.stream()
                .filter(cell -> !cell.isBlank())
                .map(Editor::quantity)
                .toList();
    }

    /** The text with all that is in parentheses blotted out, since no separator counts there. */
    private static String masked(String text) {
        StringBuilder masked = new StringBuilder(text);
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += (text.charAt(i) == '(' ? 1 : 0) - (text.charAt(i) == ')' ? 1 : 0);
            if (depth > 0) {
                masked.setCharAt(i, '_');
            }
        }
        return masked.toString();
    }

    private static ModelException fault(String message) {
        return new ModelException(Cause.BAD_SYNTAX, Element.MODEL, message);
    }
}

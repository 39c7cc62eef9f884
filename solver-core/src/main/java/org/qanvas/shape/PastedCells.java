package org.qanvas.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.util.Delimited;
import org.qanvas.util.TimeUnits;
import tools.jackson.core.JacksonException;

/** Splits pasted text into rows of cells. It tells a comma or a space between numbers from one inside a number. */
final class PastedCells {
    /** The marks round a list that was copied from a program. */
    private static final Pattern BRACKETS = Pattern.compile("(?s)(\\s*)(?:\\[|c?\\(|\\{)([^\\[({]*)[\\])}]\\s*");

    /** A spreadsheet's errors, such as #N/A, start in the same way. */
    private static final Pattern COMMENT = Pattern.compile("\\s*#(?![A-Z/]{2}).*");

    private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("[\"+\\-−]*[.,]?\\d.*");
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("[+\\-−]?(\\d*|\\d{1,3}([.\\h'’]\\d{3}){1,6})(,\\d+)?([eE][+-]?\\d+)?\\h?\\p{L}*");
    private static final Pattern ONE_GROUP = Pattern.compile("[1-9]\\d{0,2}[, ]\\d{3}([.,]\\d+)?\\h?\\p{L}*");
    private static final Pattern NO_GROUP = Pattern.compile("\\d{1,3}([.,]\\d+)?\\h?\\p{L}*");

    /** A comma that a space or the line's end follows, or spaces that no unit follows. */
    private static final Pattern GAP = Pattern.compile(",(?: +|$)| ++(?!\\p{L}+\\.?(?:[ ,]|$))");

    /** Some cells, and the line of the text that they are on, from 1. */
    record Row(int line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    private PastedCells() {}

    /** The rows that hold anything. A line that starts with # is a comment. */
    static List<Row> of(String pasted) {
        String text = TypedNumbers.halfWidth(pasted.replace(Delimited.BYTE_ORDER_MARK, ""));
        Matcher list = BRACKETS.matcher(text);
        List<String> lines = (list.matches() ? list.group(1) + list.group(2) : text)
                .lines()
                .map(line -> line.isBlank() || COMMENT.matcher(line).matches() ? "" : line)
                .toList();
        return rows(lines).stream()
                .filter(row -> !row.cells().stream().allMatch(String::isEmpty))
                .toList();
    }

    private static List<Row> rows(List<String> lines) {
        for (char separator : new char[] {'\t', ';'}) {
            if (lines.stream().anyMatch(line -> line.indexOf(separator) >= 0)) {
                return delimited(lines, separator);
            }
        }
        List<String> filled = lines.stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        List<String> numeric =
                filled.stream().filter(STARTS_WITH_NUMBER.asMatchPredicate()).toList();
        if (headsColumns(filled)) {
            return delimited(lines, ',');
        }
        if (areGrouped(numeric)) {
            return split(lines, List::of);
        }
        List<String> pieces = (numeric.isEmpty() ? filled : numeric)
                .stream().flatMap(GAP::splitAsStream).toList();
        // With nothing else, 12,15 is more likely two times than one.
        boolean commasPart = pieces.stream()
                .anyMatch(piece -> piece.contains(",")
                        && (pieces.size() == 1 || !DECIMAL_COMMA.matcher(piece).matches()));
        return commasPart ? delimited(lines, ',') : split(lines, line -> List.of(GAP.split(line)));
    }

    /** Whether a line of words with commas stands above a line of data with commas. In "Time, ms" the comma parts nothing. */
    private static boolean headsColumns(List<String> lines) {
        List<String> words = lines.stream()
                .takeWhile(STARTS_WITH_NUMBER.asMatchPredicate().negate())
                .toList();
        if (words.isEmpty() || !lines.get(lines.size() - 1).contains(",")) {
            return false;
        }
        String heading = words.get(words.size() - 1);
        return heading.contains(",")
                && TimeUnits.perYear(heading.substring(heading.lastIndexOf(',') + 1))
                        .isEmpty();
    }

    /** Whether each line is one number, some with a mark after the thousands. A short line among them shows that. */
    private static boolean areGrouped(List<String> lines) {
        List<String> grouped =
                lines.stream().filter(ONE_GROUP.asMatchPredicate()).toList();
        if (lines.size() < 2
                || grouped.isEmpty()
                || !lines.stream().allMatch(ONE_GROUP.asMatchPredicate().or(NO_GROUP.asMatchPredicate()))) {
            return false;
        }
        if (grouped.size() == lines.size()) {
            throw new ModelException(
                    Cause.BAD_SYNTAX,
                    Element.MODEL,
                    "'" + grouped.get(0)
                            + "' can be read in more than one way. Write decimals with a point, leave out marks of thousands, and part columns by tabs.");
        }
        return true;
    }

    private static List<Row> split(List<String> lines, Function<String, List<String>> cells) {
        return IntStream.range(0, lines.size())
                .mapToObj(i -> row(i + 1, cells.apply(lines.get(i).strip())))
                .toList();
    }

    private static List<Row> delimited(List<String> lines, char separator) {
        List<Row> rows = new ArrayList<>();
        try {
            Delimited.read(String.join("\n", lines), separator, (cells, line) -> rows.add(row(line, cells)));
        } catch (JacksonException unmatched) {
            throw new ModelException(Cause.BAD_SYNTAX, Element.MODEL, "The quotation marks don't match. Remove them.");
        }
        return rows;
    }

    private static Row row(int line, List<String> cells) {
        return new Row(
                line,
                cells.stream()
                        .map(cell ->
                                cell.replace("\"", "").replace('\u00a0', ' ').strip())
                        .toList());
    }
}

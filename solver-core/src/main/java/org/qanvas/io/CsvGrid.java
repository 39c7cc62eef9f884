package org.qanvas.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Element;
import org.qanvas.model.Quantity;
import org.qanvas.util.Delimited;
import org.qanvas.util.Limits;
import tools.jackson.core.JacksonException;

/** The rows of a spreadsheet's text that hold anything, with their separator found and their numbers made plain. */
final class CsvGrid {
    /** A number whose comma can only be a decimal one, since it doesn't set off a group of thousands. */
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("[+-]?[\\d.\\h']*,(\\d{1,2}|\\d{4,})([eE].*|\\h?%)?|[+-]?0?,\\d+.*");

    /** The same for a point. */
    private static final Pattern DECIMAL_POINT =
            Pattern.compile("[+-]?[\\d,\\h']*\\.(\\d{1,2}|\\d{4,})([eE].*|\\h?%)?|[+-]?0?\\.\\d+.*");

    /** A number such as 1,500 or 1.500, whose mark may be a decimal one or set off the thousands. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");
    /** White space at either end of a cell, and the invisible marks that can stand at its start. */
    private static final Pattern PADDING = Pattern.compile("^[\\h\\v\\u200b\\ufeff]++|(?<![\\h\\v])[\\h\\v]++$");

    /** The line by which a file tells a spreadsheet its separator. */
    private static final Pattern SEPARATOR_HINT = Pattern.compile("sep=.?");

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern FRACTION = Pattern.compile("\\d+/\\d+");

    /** The separator is guessed from so many lines at the start. */
    private static final int LINES_SAMPLED = 200;

    /** A line with a comma counts for less than one with another separator, since the comma may be a decimal one. */
    private static final int COMMA_WEIGHT = 2;

    private static final int OTHER_SEPARATOR_WEIGHT = 3;

    final List<Row> rows = new ArrayList<>();
    private final char separator;
    private final ReadContext reading;
    private final boolean hasDecimalCommas;
    private final boolean hasDecimalPoints;

    /** A row's stripped cells, and its line in the file. */
    record Row(List<String> cells, int line) {
        /** A cell's text; empty for a column that the row doesn't have. */
        String at(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        /** The number of cells that aren't empty. */
        int filled() {
            int filled = 0;
            for (String cell : cells) {
                filled += cell.isEmpty() ? 0 : 1;
            }
            return filled;
        }
    }

    CsvGrid(String text, ReadContext reading) {
        this.reading = reading;
        separator = guessSeparator(text);
        if (text.chars().filter(c -> c == separator).count() > Limits.FILE_VALUES) {
            throw reading.tooManyValues(ReadContext.NO_LINE, "Use fewer stations or chains.");
        }
        try {
            Delimited.read(text, separator, this::addRow);
        } catch (JacksonException malformed) {
            throw reading.fault(
                    malformed.getLocation() == null
                            ? ReadContext.NO_LINE
                            : malformed.getLocation().getLineNr(),
                    "The quotes don't match. Put each quoted cell in one pair, and double a quote inside it.");
        }
        hasDecimalCommas = hasNumberLike(DECIMAL_COMMA);
        hasDecimalPoints = hasNumberLike(DECIMAL_POINT);
    }

    private void addRow(List<String> cells, int line) {
        reading.count(line);
        String[] stripped = new String[cells.size()];
        Arrays.setAll(
                stripped,
                column -> PADDING.matcher(Delimited.unguard(cells.get(column))).replaceAll(""));
        Row row = new Row(List.of(stripped), line);
        if (row.filled() > 0 && !SEPARATOR_HINT.matcher(row.at(0)).matches()) {
            rows.add(row);
        }
    }

    /** The separator that sets a known heading apart. Failing that, the one that the most lines have outside quotes. */
    private static char guessSeparator(String text) {
        List<String> lines = text.lines().limit(LINES_SAMPLED).toList();
        List<String> unquoted =
                lines.stream().map(line -> QUOTED.matcher(line).replaceAll("")).toList();
        Comparator<Character> byHeading =
                Comparator.comparing(candidate -> lines.stream().anyMatch(line -> hasHeading(line, candidate)));
        return Stream.of('\t', ';', '|', ',')
                .max(byHeading.thenComparingLong(candidate -> weightedLinesWith(candidate, unquoted)))
                .orElseThrow();
    }

    private static long weightedLinesWith(char separator, List<String> lines) {
        long count = lines.stream().filter(line -> line.indexOf(separator) >= 0).count();
        return count * (separator == ',' ? COMMA_WEIGHT : OTHER_SEPARATOR_WEIGHT);
    }

    private static boolean hasHeading(String line, char separator) {
        return line.indexOf(separator) >= 0
                && Pattern.compile(Pattern.quote(String.valueOf(separator)))
                        .splitAsStream(line)
                        .limit(Limits.CHAINS)
                        .map(cell -> cell.replace("\"", "").strip())
                        .anyMatch(CsvColumns::isKnownHeading);
    }

    private boolean hasNumberLike(Pattern decimals) {
        return rows.stream()
                .flatMap(row -> row.cells().stream().skip(1))
                .anyMatch(cell -> decimals.matcher(TypedNumbers.halfWidth(cell)).matches());
    }

    /** A cell's number. One like 1,500 is read as the file's other numbers tell, and refused if they don't. */
    Quantity number(String typed, int line, Element owner, String what) {
        String cell = TypedNumbers.halfWidth(typed);
        Matcher ambiguous = AMBIGUOUS.matcher(cell);
        String text = cell;
        if (ambiguous.matches() && hasDecimalCommas != hasDecimalPoints) {
            text = ambiguous.group(1).equals(hasDecimalCommas ? "," : ".")
                    ? cell.replace(',', '.')
                    : cell.replaceAll("[.,]", "");
        } else if (ambiguous.matches() && (separator == ';' || hasDecimalCommas)) {
            throw reading.fault(
                    line,
                    owner,
                    what + " '" + cell + "' could mean " + cell.replaceAll("[.,]", "") + " or " + cell.replace(',', '.')
                            + "0. Write one of those.");
        }
        double value = reading.number(text, line, owner, what);
        return FRACTION.matcher(text).matches() ? new Quantity(text) : Quantity.of(value);
    }
}

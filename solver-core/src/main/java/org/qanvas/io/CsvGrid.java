package org.qanvas.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Quantity;
import org.qanvas.util.Delimited;
import org.qanvas.util.Limits;
import org.qanvas.util.Numbers;
import tools.jackson.core.JacksonException;

/** The rows of a spreadsheet's text that hold anything, with their separator found and their numbers made plain. */
final class CsvGrid {
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("[+-]?[\\d.\\h']*,(\\d{1,2}|\\d{4,})([eE].*|\\h?%)?|[+-]?0?,\\d+.*");
    private static final Pattern DECIMAL_POINT =
            Pattern.compile("[+-]?[\\d,\\h']*\\.(\\d{1,2}|\\d{4,})([eE].*|\\h?%)?|[+-]?0?\\.\\d+.*");
    private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");
    final List<Row> rows = new ArrayList<>();
    private final char separator;
    private final ReadContext reading;
    private final boolean commas;
    private final boolean points;

    /** A row's stripped cells, and its line in the file. */
    record Row(List<String> cells, int line) {
        String at(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    CsvGrid(String text, ReadContext reading) {
        this.reading = reading;
        separator = separator(text);
        if (text.chars().filter(c -> c == separator).count() > Limits.FILE_VALUES) {
            throw reading.fault(
                    0,
                    "The file has more than the limit of " + Numbers.count(Limits.FILE_VALUES)
                            + " values. Use fewer stations or chains.");
        }
        try {
            Delimited.read(text, separator, (cells, line) -> {
                reading.count(line);
                Row row = new Row(
                        cells.stream()
                                .map(cell -> Delimited.unguard(cell)
                                        .replaceAll("^[\\h\\v\\u200b\\ufeff]++|(?<![\\h\\v])[\\h\\v]++$", ""))
                                .toList(),
                        line);
                if (row.filled() > 0 && !row.at(0).matches("sep=.?")) {
                    rows.add(row);
                }
            });
        } catch (JacksonException malformed) {
            throw reading.fault(
                    malformed.getLocation() == null
                            ? 0
                            : malformed.getLocation().getLineNr(),
                    "The quotes don't match. Put each quoted cell in one pair, and double a quote inside it.");
        }
        commas = has(DECIMAL_COMMA);
        points = has(DECIMAL_POINT);
    }

    /**
     * The one that sets a known heading apart. Failing that, the one that the most lines have, outside quotes; commas come
     * last, since they may be decimal.
     */
    private static char separator(String text) {
        List<String> lines = text.lines().limit(200).toList();
        List<String> unquoted =
                lines.stream().map(line -> line.replaceAll("\"[^\"]*+\"", "")).toList();
        return Stream.of('\t', ';', '|', ',')
                .max(Comparator.<Character, Boolean>comparing(
                                candidate -> lines.stream().anyMatch(line -> hasHeading(line, candidate)))
                        .thenComparingLong(candidate -> unquoted.stream()
                                        .filter(line -> line.indexOf(candidate) >= 0)
                                        .count()
                                * (candidate == ',' ? 2 : 3)))
                .orElseThrow();
    }

    private static boolean hasHeading(String line, char separator) {
        return line.indexOf(separator) >= 0
                && Pattern.compile(Pattern.quote(String.valueOf(separator)))
                        .splitAsStream(line)
                        .limit(Limits.CHAINS)
                        .map(cell -> cell.replace("\"", "").strip())
                        .anyMatch(cell -> CsvReader.STATIONS.matcher(cell).matches()
                                || CsvReader.SETTING.matcher(cell).matches());
    }

    private boolean has(Pattern decimals) {
        return rows.stream()
                .flatMap(row -> row.cells().stream().skip(1))
                .anyMatch(cell -> decimals.matcher(TypedNumbers.halfWidth(cell)).matches());
    }

    /** A cell's number. One like 1,500 is read as the file's other numbers tell, and refused if they don't. */
    Quantity number(String typed, int line, String what) {
        String cell = TypedNumbers.halfWidth(typed);
        Matcher either = EITHER.matcher(cell);
        String text = cell;
        if (either.matches() && commas != points) {
            text = either.group(1).equals(commas ? "," : ".") ? cell.replace(',', '.') : cell.replaceAll("[.,]", "");
        } else if (either.matches() && (separator == ';' || commas)) {
            throw reading.fault(
                    line,
                    what + " '" + cell + "' could mean " + cell.replaceAll("[.,]", "") + " or " + cell.replace(',', '.')
                            + "0. Write one of those.");
        }
        double value = reading.number(text, line, what);
        return text.matches("\\d+/\\d+") ? new Quantity(text) : Quantity.of(value);
    }
}

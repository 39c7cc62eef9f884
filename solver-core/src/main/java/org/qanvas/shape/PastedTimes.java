package org.qanvas.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.shape.PastedCells.Row;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;
import org.qanvas.util.TimeUnits;

/** Reads measured times as people paste them: a column, a list or a table, with a heading, units and decimal commas. */
public final class PastedTimes {
    /** Stands for the numbers of all columns together. */
    public static final int ALL_COLUMNS = -1;

    private static final Pattern TIME =
            Pattern.compile("(?<number>[+\\-−]?[.,]?\\d[\\d.,\\h'’]*?(?:[eE][+-]?\\d+)?)\\h*+(?<unit>\\p{L}*+)\\.?");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,6}):([0-5]\\d):([0-5]\\d(?:[.,]\\d+)?)");
    private static final Pattern UNIT_OF_HEADING = Pattern.compile("(?:^|[\\h_(\\[/,])(\\p{L}+)[)\\]:]?$");
    private static final Pattern SUMMARY = Pattern.compile("(?i)(grand )?(total|sum|mean|average):?");

    /** What programs write for a time that they don't have. */
    private static final Pattern MISSING = Pattern.compile("(?i)n/?a|nan|null|none|-?inf(inity)?|∞|#[A-Z/0]+[!?]?");

    /** No mark of thousands looks like this. */
    private static final Pattern SURE_DECIMAL_COMMA =
            Pattern.compile("(0,\\d+|[\\d.\\h]*,(\\d{1,2}|\\d{4,})|[\\d.]*\\.\\d{3},\\d+)(\\D.*)?");

    private static final Pattern SURE_DECIMAL_POINT =
            Pattern.compile("(0\\.\\d+|[\\d,]*\\.(\\d{1,2}|\\d{4,})|[\\d,]*,\\d{3}\\.\\d+)(\\D.*)?");
    private static final Pattern GROUPED_BY_POINT = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3}){1,6}(,\\d+)?");
    private static final Pattern GROUPED_BY_COMMA = Pattern.compile("[1-9]\\d{0,2}(,\\d{3}){1,6}");
    private static final double SECONDS_PER_MINUTE = 60;

    private final Row heading;
    private final List<Row> body;

    /** A number, and its unit if it has one. */
    private record Time(double number, String unit) {}

    /** Splits the text. A {@link ModelException} says why it can't be. */
    public PastedTimes(String text) {
        List<Row> rows = PastedCells.of(text);
        int headings = 0;
        Row last = new Row(0, List.of());
        while (headings < rows.size() && isHeading(rows.get(headings), rows.get(rows.size() - 1))) {
            // Below a heading with a unit, a line with a digit is a time, however badly written.
            if (hasUnit(last)
                    && rows.get(headings).cells().stream()
                            .flatMapToInt(String::chars)
                            .anyMatch(Character::isDigit)) {
                break;
            }
            last = hasUnit(last)
                            && last.cells().size() >= rows.get(headings).cells().size()
                    ? last
                    : rows.get(headings);
            headings++;
        }
        heading = last;
        body = rows.subList(headings, rows.size());
    }

    private static boolean hasUnit(Row row) {
        return row.cells().stream().anyMatch(cell -> !unitIn(cell).isEmpty());
    }

    /** A heading begins with no digit, and has no time where the last row has one. */
    private static boolean isHeading(Row row, Row last) {
        return !row.cell(0).matches("[+\\-−.,]*\\d.*")
                && !MISSING.matcher(row.cell(0)).matches()
                && IntStream.range(0, row.cells().size()).noneMatch(i -> isTime(row.cell(i)) && isTime(last.cell(i)));
    }

    private static boolean isTime(String cell) {
        return TIME.matcher(cell).matches() || CLOCK.matcher(cell).matches();
    }

    private int width() {
        return body.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    /** The columns that hold a time, if the text is a table; none if it is one list. */
    public List<Integer> columns() {
        long wideRows = body.stream().filter(row -> row.cells().size() > 1).count();
        return body.size() < 2 || 2 * wideRows <= body.size()
                ? List.of()
                : IntStream.range(0, width())
                        .filter(column -> body.stream().anyMatch(row -> isTime(row.cell(column))))
                        .boxed()
                        .toList();
    }

    public String nameOf(int column) {
        if (column == ALL_COLUMNS) {
            return "All columns";
        }
        return heading.cell(column).isEmpty() ? "Column " + (column + 1) : Spelling.excerpt(heading.cell(column));
    }

    /** A bare block of numbers is one list. In a table, it is the last column with a unit, or else the last of all. */
    public int likeliestColumn() {
        List<Integer> columns = columns();
        if (columns.isEmpty() || (heading.cells().size() < 2 && columns.size() == width() && !firstColumnCounts())) {
            return ALL_COLUMNS;
        }
        return columns.stream()
                .filter(column -> !unitIn(heading.cell(column)).isEmpty())
                .reduce((first, second) -> second)
                .orElse(columns.get(columns.size() - 1));
    }

    private boolean firstColumnCounts() {
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, body.size())
                        .allMatch(i -> body.get(i).cell(0).equals(Integer.toString(first + i))));
    }

    private static String unitIn(String heading) {
        Matcher word = UNIT_OF_HEADING.matcher(heading);
        // In "Server A" and "Disk D", the letter is a name.
        return word.find()
                        && !word.group(1).matches("\\p{Lu}")
                        && TimeUnits.perYear(word.group(1)).isPresent()
                ? word.group(1).toLowerCase(Locale.ROOT)
                : "";
    }

    /** The times in a column, or in {@link #ALL_COLUMNS}. A {@link ModelException} names the line that holds something else. */
    public MeasuredTimes read(int column) {
        Function<Row, List<String>> cells = row -> column == ALL_COLUMNS ? row.cells() : List.of(row.cell(column));
        List<String> all =
                body.stream().flatMap(row -> cells.apply(row).stream()).toList();
        boolean commas = all.stream().anyMatch(SURE_DECIMAL_COMMA.asMatchPredicate());
        boolean points = all.stream().anyMatch(SURE_DECIMAL_POINT.asMatchPredicate());
        String headed = unitIn(String.join(" ", cells.apply(heading)));
        List<Double> times = new ArrayList<>();
        String unit = headed;
        for (Row row : body) {
            if (SUMMARY.matcher(row.cell(0)).matches()) {
                throw fault(row, row.cell(0), "sums up the others. Remove that line.");
            }
            for (String cell :
                    cells.apply(row).stream().filter(text -> !text.isEmpty()).toList()) {
                Time time = time(row, cell, commas && !points, points && !commas);
                String own = time.unit().isEmpty() ? headed : time.unit();
                unit = times.isEmpty() ? own : unit;
                times.add(converted(row, cell, new Time(time.number(), own), unit));
            }
        }
        return new MeasuredTimes(times, unit);
    }

    private static double converted(Row row, String cell, Time time, String unit) {
        double ratio = time.unit().equals(unit)
                ? 1
                : TimeUnits.ratio(time.unit(), unit)
                        .orElseThrow(
                                () -> fault(
                                        row,
                                        cell,
                                        "differs from the times before it in having a unit or none. Give all of them one, or none."));
        double number = time.number() * ratio;
        if (number < 0 || !Double.isFinite(number)) {
            throw fault(row, cell, "is " + (number < 0 ? "negative" : "too large") + ". Remove it.");
        }
        return ratio == 1 ? number : Numbers.tidy(number);
    }

    private static Time time(Row row, String cell, boolean decimalCommas, boolean decimalPoints) {
        Matcher clock = CLOCK.matcher(cell);
        if (clock.matches()) {
            double minutes = SECONDS_PER_MINUTE * Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2));
            return new Time(
                    SECONDS_PER_MINUTE * minutes
                            + Double.parseDouble(clock.group(3).replace(',', '.')),
                    "s");
        }
        Matcher parts = TIME.matcher(cell);
        if (!parts.matches()
                || !(parts.group("unit").isEmpty()
                        || TimeUnits.perYear(parts.group("unit")).isPresent())) {
            throw notATime(row, cell);
        }
        String number = parts.group("number");
        if (decimalCommas) {
            number = (GROUPED_BY_POINT.matcher(number).matches() ? number.replace(".", "") : number).replace(',', '.');
        } else if (decimalPoints && GROUPED_BY_COMMA.matcher(number).matches()) {
            number = number.replace(",", "");
        }
        return new Time(
                new Quantity(TypedNumbers.normalize(number)).number().orElseThrow(() -> notATime(row, cell)),
                parts.group("unit"));
    }

    private static ModelException notATime(Row row, String cell) {
        return fault(row, cell, "is not a time. Remove it, or write one like 2.5 or 40 ms.");
    }

    private static ModelException fault(Row row, String cell, String rest) {
        return new ModelException(
                Cause.BAD_SYNTAX, Element.MODEL, "Line " + row.line() + ": '" + Spelling.excerpt(cell) + "' " + rest);
    }
}

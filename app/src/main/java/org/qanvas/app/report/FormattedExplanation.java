package org.qanvas.app.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.Fraction;
import org.qanvas.analysis.Explanation;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Step;
import org.qanvas.trace.Symbol;
import org.qanvas.util.Numbers;

/**
 * An explanation as it is shown.
 *
 * @param fractions whether a number that is a small fraction, to 14 digits, is written as one
 */
public record FormattedExplanation(Explanation explanation, boolean fractions) {
    /** Below this product of numerator and denominator, agreement to 14 digits is no accident. */
    private static final double LARGEST_TERMS = 2e10;

    /** The relative distance within which a fraction agrees with a number to 14 digits. */
    private static final double AGREEMENT = 2e-14;

    private static final int MOST_CONTINUED_FRACTION_STEPS = 40;

    /** Where a number goes in a step's formula. */
    private static final Pattern PLACE_OF_NUMBER = Pattern.compile("#");

    /**
     * A symbol as it is shown.
     *
     * @param value with its unit; empty if it has none
     */
    public record Entry(String tex, String meaning, String value) {}

    public List<Entry> inputs() {
        return explanation.inputs().stream().map(this::entry).toList();
    }

    public List<Entry> symbols() {
        return explanation.symbols().stream().map(this::entry).toList();
    }

    private Entry entry(Symbol symbol) {
        return new Entry(
                symbol.tex(),
                symbol.meaning(),
                symbol.value().isPresent() ? (text(symbol.value().getAsDouble()) + " " + symbol.unit()).strip() : "");
    }

    public List<Step> steps() {
        return explanation.steps();
    }

    /** A step's formula with its numbers put in, in TeX. */
    public String worked(Step step) {
        Iterator<Double> numbers = step.numbers().iterator();
        String tex = PLACE_OF_NUMBER.matcher(step.worked()).replaceAll(place -> {
            String number = inTex(numbers.next());
            String before = step.worked().substring(0, place.start());
            boolean signFollowsOperator = number.startsWith("-") && before.matches(".*(\\+|-|cdot) ");
            return Matcher.quoteReplacement(signFollowsOperator ? "(" + number + ")" : number);
        });
        // The base of a power needs its parentheses only if it is more than plain digits.
        return tex.replaceAll("\\(([\\d.]+)\\)\\^", "$1^");
    }

    private String inTex(double value) {
        return text(value)
                .replaceFirst("(\\d+)/(\\d+)", "\\\\frac{$1}{$2}")
                .replaceFirst("e(-?\\d+)", " \\\\times 10^{$1}");
    }

    public String text(double value) {
        return fractions && value != Math.rint(value)
                ? fraction(value).orElse(Numbers.brief(value))
                : Numbers.brief(value);
    }

    private static Optional<String> fraction(double value) {
        try {
            Fraction fraction = Fraction.from(value, AGREEMENT * Math.abs(value), MOST_CONTINUED_FRACTION_STEPS);
            boolean exact = Math.abs(fraction.doubleValue() / value - 1) <= AGREEMENT
                    && Math.abs((double) fraction.getNumerator() * fraction.getDenominator()) < LARGEST_TERMS;
            return Optional.of(fraction.getNumerator()
                            + (fraction.getDenominator() == 1 ? "" : "/" + fraction.getDenominator()))
                    .filter(any -> exact);
        } catch (ArithmeticException tooFine) {
            return Optional.empty();
        }
    }

    /** The tables, whole in their rows and columns, with the cells that the first steps have filled. */
    public List<Table> sheets(int stepsDone) {
        Map<SheetCell, Double> values = new HashMap<>();
        steps().subList(0, stepsDone).forEach(step -> values.putAll(step.written()));
        Map<String, List<SheetCell>> cellsBySheet = steps().stream()
                .flatMap(step -> step.written().keySet().stream())
                .collect(Collectors.groupingBy(SheetCell::sheet, LinkedHashMap::new, Collectors.toList()));
        return cellsBySheet.entrySet().stream()
                .map(sheet -> sheet(sheet.getKey(), sheet.getValue(), values))
                .toList();
    }

    private Table sheet(String name, List<SheetCell> cells, Map<SheetCell, Double> values) {
        List<String> columns = cells.stream().map(SheetCell::column).distinct().toList();
        List<List<Cell>> rows = new ArrayList<>();
        for (String rowName : cells.stream().map(SheetCell::row).distinct().toList()) {
            List<Cell> row = new ArrayList<>(List.of(Cell.of(rowName)));
            for (String column : columns) {
                Double value = values.get(new SheetCell(name, rowName, column));
                row.add(value == null ? Cell.NONE : new Cell(text(value), value));
            }
            rows.add(row);
        }
        return new Table(name, Stream.concat(Stream.of(""), columns.stream()).toList(), rows);
    }

    /** A row for each input and each symbol, as step 0, and then one for each cell that a step fills, or for a step that fills none. */
    public Table cells() {
        List<List<Cell>> rows = new ArrayList<>();
        explanation.inputs().forEach(input -> rows.add(row("Inputs", input)));
        explanation.symbols().forEach(symbol -> rows.add(row("Symbols", symbol)));
        for (int i = 0; i < steps().size(); i++) {
            Step step = steps().get(i);
            int number = i + 1;
            String working = Tex.parse(worked(step)).plain();
            step.written().forEach((cell, value) -> rows.add(row(number, cell, value, step.text(), working)));
            if (step.written().isEmpty()) {
                rows.add(row(number, new SheetCell("", "", ""), Double.NaN, step.text(), working));
            }
        }
        return new Table("Steps", List.of("step", "table", "row", "column", "value", "text", "working"), rows);
    }

    private static List<Cell> row(String table, Symbol symbol) {
        return row(
                0,
                new SheetCell(table, Tex.parse(symbol.tex()).plain(), symbol.unit()),
                symbol.value().orElse(Double.NaN),
                symbol.meaning(),
                "");
    }

    private static List<Cell> row(int step, SheetCell cell, double value, String text, String working) {
        return List.of(
                Cell.of(step),
                Cell.of(cell.sheet()),
                Cell.of(cell.row()),
                Cell.of(cell.column()),
                Cell.of(value),
                Cell.of(text),
                Cell.of(working));
    }
}

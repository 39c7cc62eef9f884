package org.qanvas.app.report;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.Fraction;
import org.qanvas.analysis.Explanation;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Step;
import org.qanvas.util.Numbers;

/**
 * An explanation as it is shown.
 *
 * @param fractions whether a number that is a small fraction, to 14 digits, is written as one
 */
public record FormattedExplanation(Explanation explanation, boolean fractions) {
    /** Below this product of numerator and denominator, agreement to 14 digits is no accident. */
    private static final double LARGEST_TERMS = 2e10;

    public List<Step> steps() {
        return explanation.steps();
    }

    /** A step's formula with its numbers put in, in TeX. */
    public String worked(Step step) {
        Iterator<Double> numbers = step.numbers().iterator();
        String tex = Pattern.compile("#").matcher(step.worked()).replaceAll(place -> {
            String number = text(numbers.next())
                    .replaceFirst("(\\d+)/(\\d+)", "\\\\frac{$1}{$2}")
                    .replaceFirst("e(-?\\d+)", " \\\\times 10^{$1}");
            return Matcher.quoteReplacement(
                    number.startsWith("-")
                                    && step.worked().substring(0, place.start()).matches(".*(\\+|-|cdot) ")
                            ? "(" + number + ")"
                            : number);
        });
        // The base of a power needs its parentheses only if it is more than plain digits.
        return tex.replaceAll("\\(([\\d.]+)\\)\\^", "$1^");
    }

    public String text(double value) {
        return fractions && value != Math.rint(value)
                ? fraction(value).orElse(Numbers.brief(value))
                : Numbers.brief(value);
    }

    private static Optional<String> fraction(double value) {
        try {
            Fraction fraction = Fraction.from(value, 2e-14 * Math.abs(value), 40);
            boolean exact = Math.abs(fraction.doubleValue() / value - 1) <= 2e-14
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
        return steps().stream()
                .flatMap(step -> step.written().keySet().stream())
                .collect(Collectors.groupingBy(SheetCell::sheet, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(sheet -> {
                    List<String> columns = sheet.getValue().stream()
                            .map(SheetCell::column)
                            .distinct()
                            .toList();
                    return new Table(
                            sheet.getKey(),
                            Stream.concat(Stream.of(""), columns.stream()).toList(),
                            sheet.getValue().stream()
                                    .map(SheetCell::row)
                                    .distinct()
                                    .map(row -> Stream.concat(
                                                    Stream.of(Cell.of(row)),
                                                    columns.stream()
                                                            .map(column -> Optional.ofNullable(values.get(
                                                                            new SheetCell(sheet.getKey(), row, column)))
                                                                    .map(value -> new Cell(text(value), value))
                                                                    .orElse(Cell.NONE)))
                                            .toList())
                                    .toList());
                })
                .toList();
    }

    /** Every cell that a step fills, on a row of its own. */
    public Table cells() {
        return new Table(
                "Steps",
                List.of("step", "table", "row", "column", "value", "text", "working"),
                IntStream.range(0, steps().size())
                        .boxed()
                        .flatMap(i -> steps().get(i).written().entrySet().stream()
                                .map(e -> List.of(
                                        Cell.of(i + 1),
                                        Cell.of(e.getKey().sheet()),
                                        Cell.of(e.getKey().row()),
                                        Cell.of(e.getKey().column()),
                                        Cell.of(e.getValue()),
                                        Cell.of(steps().get(i).text()),
                                        Cell.of(Tex.parse(worked(steps().get(i)))
                                                .plain()))))
                        .toList());
    }
}

package org.qanvas.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qanvas.expression.Enclosure;
import org.qanvas.expression.Expression;
import org.qanvas.expression.Formula;
import org.qanvas.expression.Range;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;

/**
 * A compiled function of the state, which reads the counts at its {@code coordinates}, in that order.
 *
 * @param enclosure bounds the function over a box of counts
 * @param firstOfSum counts that the function only adds to each other form a sum, and it can't tell them apart. This is,
 *     for each count, the position of the first count of its sum; for a count in no sum, its own position.
 * @param size the number of operations in an evaluation
 * @param source what it was compiled from, unless it was derived from another measure
 */
public record Measure(
        String name,
        List<Coordinate> coordinates,
        Formula formula,
        Enclosure enclosure,
        int[] firstOfSum,
        int size,
        @Nullable Source source) {
    /** The name under which the "system is up" condition is compiled. */
    static final String SYSTEM_UP = "system is up";

    /** A formula, and the model that gives its names their meaning. */
    public record Source(Expression expression, Model model) {}

    /** Compiles an expression against a model; throws an {@link ExpressionException} that points at a fault. */
    public static Measure compile(String name, String text, Model model) {
        return compile(name, Expression.parse(text), model, new Parameters(model));
    }

    static Measure compile(String name, Expression expression, Model model, Parameters parameters) {
        StateScope scope = new StateScope(model, parameters);
        Formula formula = expression.compile(scope);
        List<Coordinate> coordinates = scope.coordinates();
        List<Map<Integer, Integer>> factorsBySum = coordinates.stream()
                .<Map<Integer, Integer>>map(c -> new HashMap<>())
                .toList();
        List<Map<Expression.Count, Integer>> sums = expression.sumsOfCounts();
        for (int i = 0; i < sums.size(); i++) {
            int sum = i;
            sums.get(i)
                    .forEach((count, factor) -> factorsBySum
                            .get(scope.slot(count.station(), count.chain().orElse(null)))
                            .put(sum, factor));
        }
        return new Measure(
                name,
                coordinates,
                formula,
                expression.enclosure(scope),
                firstEquals(factorsBySum),
                expression.size(),
                new Source(expression, model));
    }

    /** For each item, the position of the first that equals it. */
    private static int[] firstEquals(List<?> kinds) {
        return kinds.stream().mapToInt(kinds::indexOf).toArray();
    }

    /** The part of the model that defines it. The "system is up" condition belongs to the model as a whole. */
    public Element element() {
        return name.equals(SYSTEM_UP) ? Element.MODEL : new Element(Element.Type.MEASURE, name);
    }

    /** The finite value in a state that can occur. */
    public double at(int[] counts) {
        double value = formula.at(counts);
        if (!Double.isFinite(value)) {
            throw new ModelException(
                    Cause.BAD_FORMULA,
                    new Element(Element.Type.MEASURE, name),
                    "It has no finite value when the counts it uses are " + Arrays.toString(counts)
                            + ". Guard that case, as in if(n(A) > 0, 1 / n(A), 0).");
        }
        return value;
    }

    /** Another function of the same sums of counts. */
    public Measure derived(Formula otherFormula, Enclosure otherEnclosure) {
        return new Measure(name, coordinates, otherFormula, otherEnclosure, firstOfSum, size, null);
    }

    /** The same function, whose formula is an error in a state where it has no finite value. */
    public Measure checked() {
        return derived(this::at, enclosure);
    }

    /** The function that is 1 where this condition has the given truth value, and 0 elsewhere. */
    public Measure indicatorOf(boolean holding) {
        Range whenTrue = Range.of(holding ? 1 : 0);
        return derived(counts -> (at(counts) != 0) == holding ? 1 : 0, (low, high) -> {
            Range range = enclosure.over(low, high);
            if (!range.isPoint()) {
                return Range.TRUTH;
            }
            return range.low() != 0 ? whenTrue : Range.ONE.minus(whenTrue);
        });
    }

    /** The same function, with some counts that must be told apart from all others. New ones come last. */
    public Measure tellingApart(List<Coordinate> wanted) {
        List<Coordinate> all =
                Stream.concat(coordinates.stream(), wanted.stream()).distinct().toList();
        // A negative number that no other count has takes a wanted count out of its sum.
        List<Integer> kinds = IntStream.range(0, all.size())
                .mapToObj(i -> wanted.contains(all.get(i)) ? -1 - i : firstOfSum[i])
                .toList();
        return new Measure(name, all, formula, enclosure, firstEquals(kinds), size, null);
    }

    /** Whether some of its counts matter only through their sum. */
    public boolean addsCounts() {
        return IntStream.range(0, firstOfSum.length).anyMatch(i -> firstOfSum[i] != i);
    }

    /** Measures that add up to this one; itself alone if it is no sum. */
    public List<Measure> summands() {
        List<Expression> parts =
                source == null ? List.of() : source.expression().summands();
        if (source == null || parts.size() == 1) {
            return List.of(this);
        }
        Model model = source.model();
        Parameters parameters = new Parameters(model);
        return parts.stream()
                .map(part -> compile(name, part, model, parameters))
                .toList();
    }

    /** Whether it is one count times a constant, so that its mean follows from a queue length. */
    public boolean isMultipleOfACount() {
        return source != null && source.expression().isMultipleOfACount();
    }
}

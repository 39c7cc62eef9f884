package org.qanvas.expression;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Bounds a formula and its derivative over boxes of counts. Time: one pass over the formula for each box. */
final class Bounder {
    private final Compiler compiler;
    private final ToDoubleFunction<String> slopes;

    /**
     * The ranges of a finite value, and of its slope wherever it has one.
     *
     * @param singular whether it may also be infinite, as 1/0 is; min(1/0, 5) and its like are finite again
     */
    record Bounds(Range value, Range slope, boolean singular) {
        Range truth() {
            return singular ? value.truth().hull(Range.ONE) : value.truth();
        }
    }

    /** Gives the bounds for the counts from {@code low} to {@code high}. */
    @FunctionalInterface
    interface Compiled {
        Bounds over(int[] low, int[] high);
    }

    Bounder(Scope scope, ToDoubleFunction<String> slopes) {
        compiler = new Compiler(scope);
        this.slopes = slopes;
    }

    Compiled compile(Term term) {
        if (term instanceof Term.Series series) {
            return fold(series.operands().stream().map(this::compile).toList(), series.joints());
        }
        if (term instanceof Term.Apply apply) {
            return call(
                    apply.operation(),
                    apply.arguments().stream().map(this::compile).toList());
        }
        // A leaf is a constant or rises with one count, so its ends lie at the corners of the box.
        Formula leaf = compiler.compile(term);
        Range slope = Range.of(
                term instanceof Term.Variable variable
                        ? slopes.applyAsDouble(variable.name().text())
                        : 0);
        return (low, high) -> {
            double least = leaf.at(low);
            return new Bounds(Range.between(least, leaf.at(high), least == Math.rint(least)), slope, false);
        };
    }

    private static Compiled call(Operation operation, List<Compiled> arguments) {
        return switch (operation) {
            case IF ->
                (low, high) -> {
                    Range condition = arguments.get(0).over(low, high).truth();
                    Bounds chosen = arguments.get(condition.high() == 1 ? 1 : 2).over(low, high);
                    if (condition.isPoint()) {
                        return chosen;
                    }
                    Bounds other = arguments.get(2).over(low, high);
                    return new Bounds(
                            chosen.value().hull(other.value()),
                            chosen.slope().hull(other.slope()),
                            chosen.singular() || other.singular());
                };
            case K_OF_N ->
                (low, high) -> {
                    Range met = arguments.stream()
                            .skip(1)
                            .map(argument -> argument.over(low, high).truth())
                            .reduce(Range.ZERO, Range::plus);
                    return apply(
                            Operation.AT_LEAST,
                            new Bounds(met, Range.ZERO, false),
                            arguments.get(0).over(low, high));
                };
            case MIN, MAX, POWER, EQUAL, UNEQUAL, LESS, AT_MOST, MORE, AT_LEAST ->
                fold(arguments, Collections.nCopies(arguments.size() - 1, operation));
            default ->
                (low, high) ->
                        apply(operation, arguments.get(0).over(low, high), new Bounds(Range.ZERO, Range.ZERO, false));
        };
    }

    private static Compiled fold(List<Compiled> operands, List<Operation> joints) {
        return (low, high) -> {
            Bounds result = operands.get(0).over(low, high);
            for (int i = 0; i < joints.size(); i++) {
                result = apply(joints.get(i), result, operands.get(i + 1).over(low, high));
            }
            return result;
        };
    }

    private static Bounds apply(Operation operation, Bounds left, Bounds right) {
        Range value = value(operation, left.value(), right.value());
        boolean still = isZero(left.slope()) && isZero(right.slope());
        Range slope = still ? Range.ZERO : slope(operation, left, right, value);
        if (left.singular() || right.singular()) {
            return new Bounds(
                    value.hull(fromInfinity(operation, left, right, value)),
                    slope.hull(Range.ZERO),
                    !operation.isLogical());
        }
        return new Bounds(
                value,
                slope,
                switch (operation) {
                    case OVER -> right.value().holdsZero();
                    case LOG -> left.value().holdsZero();
                    case POWER -> left.value().holdsZero() && right.value().low() < 0;
                    default -> false;
                });
    }

    /** The finite values that an operation can make of an infinite operand. */
    private static Range fromInfinity(Operation operation, Bounds left, Bounds right, Range otherwise) {
        return switch (operation) {
            case MIN, MAX -> left.value().hull(right.value());
            case OVER, EXP, POWER -> Range.TRUTH;
            default -> operation.isLogical() ? Range.TRUTH : otherwise;
        };
    }

    private static boolean isZero(Range range) {
        return range.isPoint() && range.low() == 0;
    }

    private static Range value(Operation operation, Range a, Range b) {
        double exact = a.isPoint() && b.isPoint() ? operation.apply(a.low(), b.low()) : Double.NaN;
        if (Double.isFinite(exact)) {
            return Range.of(exact);
        }
        return switch (operation) {
            case OR -> a.truth().max(b.truth());
            case AND -> a.truth().min(b.truth());
            case NOT -> Range.ONE.minus(a.truth());
            case EQUAL -> decided(false, a.high() < b.low() || b.high() < a.low());
            case UNEQUAL -> decided(a.high() < b.low() || b.high() < a.low(), false);
            case LESS -> decided(a.high() < b.low(), a.low() >= b.high());
            case AT_MOST -> decided(a.high() <= b.low(), a.low() > b.high());
            case MORE -> value(Operation.LESS, b, a);
            case AT_LEAST -> value(Operation.AT_MOST, b, a);
            case PLUS -> a.plus(b);
            case MINUS -> a.minus(b);
            case TIMES -> a.times(b);
            case OVER -> a.over(b);
            case POWER -> a.power(b);
            case NEGATE -> a.negate();
            case MIN -> a.min(b);
            case MAX -> a.max(b);
            case ABS -> a.abs();
            case SQRT -> a.sqrt();
            case EXP -> a.exp();
            case LOG -> a.log();
            case FLOOR -> a.rounded(Math::floor);
            case CEIL -> a.rounded(Math::ceil);
            case IF, K_OF_N -> throw new IllegalStateException(operation + " takes more than two operands");
        };
    }

    private static Range decided(boolean alwaysTrue, boolean alwaysFalse) {
        return alwaysTrue ? Range.ONE : alwaysFalse ? Range.ZERO : Range.TRUTH;
    }

    private static Range slope(Operation operation, Bounds left, Bounds right, Range value) {
        Range a = left.value();
        Range b = right.value();
        Range da = left.slope();
        Range db = right.slope();
        return switch (operation) {
            case PLUS -> da.plus(db);
            case MINUS -> da.minus(db);
            case TIMES -> da.times(b).plus(a.times(db));
            case OVER -> da.minus(value.times(db)).over(b);
            case POWER ->
                da.times(b)
                        .times(a.power(b.minus(Range.ONE)))
                        .plus(db.times(value).times(a.log()));
            case NEGATE -> da.negate();
            case SQRT -> da.over(value.plus(value));
            case EXP -> da.times(value);
            case LOG -> da.over(a);
            case ABS -> da.hull(da.negate());
            case MIN, MAX -> da.hull(db);
            default -> Range.ZERO;
        };
    }
}

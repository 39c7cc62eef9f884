package org.qanvas.expression;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Bounds a formula and its derivative over boxes of counts, by doing each operation on {@link Range}s. A box gives each
 * count a lowest and a highest value. Time: one pass over the formula for each box.
 */
final class Bounder {
    /** Stands for the second operand of an operation that has only one. */
    private static final Bounds NO_OPERAND = new Bounds(Range.ZERO, Range.ZERO, false);

    private final Compiler compiler;
    private final ToDoubleFunction<String> slopes;

    /**
     * The ranges of a finite value, and of its slope wherever it has one.
     *
     * @param mayBeInfinite whether the value may also be infinite, as 1/0 is. That is carried along, since a formula
     *     such as min(1/0, 5) makes a finite value of it again
     */
    record Bounds(Range value, Range slope, boolean mayBeInfinite) {
        Range truth() {
            return mayBeInfinite ? value.truth().hull(Range.ONE) : value.truth();
        }

        Bounds hull(Bounds other) {
            return new Bounds(value.hull(other.value), slope.hull(other.slope), mayBeInfinite || other.mayBeInfinite);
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
            return fold(series.operands().stream().map(this::compile).toList(), series.operators());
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
            case IF -> conditional(arguments.get(0), arguments.get(1), arguments.get(2));
            case K_OF_N -> atLeast(arguments.get(0), arguments.subList(1, arguments.size()));
            case MIN, MAX, POWER, EQUAL, UNEQUAL, LESS, AT_MOST, MORE, AT_LEAST ->
                fold(arguments, Collections.nCopies(arguments.size() - 1, operation));
            default -> (low, high) -> apply(operation, arguments.get(0).over(low, high), NO_OPERAND);
        };
    }

    /** The bounds of one branch if the condition is the same in the whole box, and else those of both. */
    private static Compiled conditional(Compiled condition, Compiled ifTrue, Compiled ifFalse) {
        return (low, high) -> {
            Range truth = condition.over(low, high).truth();
            Bounds chosen = (truth.high() == 1 ? ifTrue : ifFalse).over(low, high);
            return truth.isPoint() ? chosen : chosen.hull(ifFalse.over(low, high));
        };
    }

    private static Compiled atLeast(Compiled needed, List<Compiled> conditions) {
        return (low, high) -> {
            Range met = conditions.stream()
                    .map(condition -> condition.over(low, high).truth())
                    .reduce(Range.ZERO, Range::plus);
            return apply(Operation.AT_LEAST, new Bounds(met, Range.ZERO, false), needed.over(low, high));
        };
    }

    private static Compiled fold(List<Compiled> operands, List<Operation> operators) {
        return (low, high) -> {
            Bounds result = operands.get(0).over(low, high);
            for (int i = 0; i < operators.size(); i++) {
                result = apply(operators.get(i), result, operands.get(i + 1).over(low, high));
            }
            return result;
        };
    }

    private static Bounds apply(Operation operation, Bounds left, Bounds right) {
        Range value = value(operation, left.value(), right.value());
        boolean constant = isZero(left.slope()) && isZero(right.slope());
        Range slope = constant ? Range.ZERO : slope(operation, left, right, value);
        if (left.mayBeInfinite() || right.mayBeInfinite()) {
            return new Bounds(
                    value.hull(fromInfinity(operation, left, right, value)),
                    slope.hull(Range.ZERO),
                    !operation.isLogical());
        }
        return new Bounds(value, slope, mayHavePole(operation, left.value(), right.value()));
    }

    /**
     * Whether an operation can make an infinite value of finite operands, by dividing by zero or taking its logarithm.
     */
    private static boolean mayHavePole(Operation operation, Range a, Range b) {
        return switch (operation) {
            case OVER -> b.holdsZero();
            case LOG -> a.holdsZero();
            case POWER -> a.holdsZero() && b.low() < 0;
            default -> false;
        };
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
        if (alwaysTrue) {
            return Range.ONE;
        }
        return alwaysFalse ? Range.ZERO : Range.TRUTH;
    }

    /** The rules of differentiation, on ranges. Steps and conditions have slope zero wherever they have one. */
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

package org.qanvas.expression;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A formula's exact derivative, by carrying a slope beside each value. At a jump or a kink there is none, and the slope
 * is not a number.
 */
final class Differentiator {
    private final Compiler compiler;
    private final ToDoubleFunction<String> slopes;

    /** A value with its derivative. */
    record Dual(double value, double slope) {
        /** Stands for the second operand of an operation that has only one. */
        static final Dual NO_OPERAND = new Dual(0, 0);
    }

    Differentiator(Scope scope, ToDoubleFunction<String> slopes) {
        compiler = new Compiler(scope);
        this.slopes = slopes;
    }

    Function<int[], Dual> compile(Term term) {
        if (term instanceof Term.Series series) {
            return fold(series.operands().stream().map(this::compile).toList(), series.operators());
        }
        if (!(term instanceof Term.Apply apply)) {
            Formula value = compiler.compile(term);
            double slope = term instanceof Term.Variable variable
                    ? slopes.applyAsDouble(variable.name().text())
                    : 0;
            return counts -> new Dual(value.at(counts), slope);
        }
        List<Function<int[], Dual>> arguments =
                apply.arguments().stream().map(this::compile).toList();
        Formula value = compiler.compile(term);
        return switch (apply.operation()) {
            case IF -> conditional(value, arguments);
            case K_OF_N -> atLeast(value, arguments);
            case MIN, MAX -> fold(arguments, Collections.nCopies(arguments.size() - 1, apply.operation()));
            default ->
                arguments.size() == 1
                        ? unary(apply.operation(), arguments.get(0))
                        : fold(arguments, List.of(apply.operation()));
        };
    }

    /** The slope of the chosen branch; none where the condition is about to change. */
    private static Function<int[], Dual> conditional(Formula value, List<Function<int[], Dual>> arguments) {
        return counts -> {
            Dual condition = arguments.get(0).apply(counts);
            return Double.isNaN(condition.slope())
                    ? new Dual(value.at(counts), Double.NaN)
                    : arguments.get(condition.value() != 0 ? 1 : 2).apply(counts);
        };
    }

    /** The slope is zero if no argument moves, and is taken to be undefined otherwise. */
    private static Function<int[], Dual> atLeast(Formula value, List<Function<int[], Dual>> arguments) {
        return counts -> {
            boolean constant = arguments.stream()
                    .allMatch(argument -> argument.apply(counts).slope() == 0);
            return new Dual(value.at(counts), constant ? 0 : Double.NaN);
        };
    }

    private static Function<int[], Dual> unary(Operation operation, Function<int[], Dual> operand) {
        return counts -> apply(operation, operand.apply(counts), Dual.NO_OPERAND);
    }

    private static Function<int[], Dual> fold(List<Function<int[], Dual>> operands, List<Operation> operators) {
        return counts -> {
            Dual result = operands.get(0).apply(counts);
            for (int i = 0; i < operators.size(); i++) {
                // As in the compiled formula, 'and' stops at a false operand and 'or' at a true one.
                if (result.slope() == 0 && operators.get(i) == (result.value() == 0 ? Operation.AND : Operation.OR)) {
                    return new Dual(result.value() == 0 ? 0 : 1, 0);
                }
                result = apply(operators.get(i), result, operands.get(i + 1).apply(counts));
            }
            return result;
        };
    }

    private static Dual apply(Operation operation, Dual left, Dual right) {
        double value = operation.apply(left.value(), right.value());
        boolean constant = left.slope() == 0 && right.slope() == 0;
        return new Dual(value, constant ? 0 : slope(operation, left, right, value));
    }

    /**
     * The rules of differentiation. A slope is multiplied by 0 where the result is flat, so that an undefined one stays
     * undefined.
     */
    private static double slope(Operation operation, Dual left, Dual right, double value) {
        double a = left.value();
        double b = right.value();
        double da = left.slope();
        double db = right.slope();
        boolean crossing = a == b && da != db;
        return switch (operation) {
            case PLUS -> da + db;
            case MINUS -> da - db;
            case TIMES -> da * b + a * db;
            case OVER -> (da - value * db) / b;
            case POWER -> {
                double throughBase = da == 0 ? 0 : da * b * Math.pow(a, b - 1);
                double throughExponent = db == 0 || value == 0 ? 0 : db * value * Math.log(a);
                yield throughBase + throughExponent;
            }
            case NEGATE -> -da;
            case SQRT -> da / (2 * value);
            case EXP -> da * value;
            case LOG -> da / a;
            case ABS -> crossing ? Double.NaN : Math.signum(a) * da;
            case MIN, MAX -> {
                double ofChosen = value == a ? da : db;
                yield crossing ? Double.NaN : ofChosen;
            }
            case FLOOR, CEIL -> value == a ? Double.NaN : 0 * da;
            case AND, OR, NOT -> (a == 0 && da != 0) || (b == 0 && db != 0) ? Double.NaN : 0 * (da + db);
            default -> crossing ? Double.NaN : 0 * (da + db);
        };
    }
}

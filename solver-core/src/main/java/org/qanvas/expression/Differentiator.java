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

    record Dual(double value, double slope) {}

    Differentiator(Scope scope, ToDoubleFunction<String> slopes) {
        compiler = new Compiler(scope);
        this.slopes = slopes;
    }

    Function<int[], Dual> compile(Term term) {
        if (term instanceof Term.Series series) {
            return fold(series.operands().stream().map(this::compile).toList(), series.joints());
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
            case IF ->
                counts -> {
                    Dual condition = arguments.get(0).apply(counts);
                    return Double.isNaN(condition.slope())
                            ? new Dual(value.at(counts), Double.NaN)
                            : arguments.get(condition.value() != 0 ? 1 : 2).apply(counts);
                };
            case K_OF_N ->
                counts -> new Dual(
                        value.at(counts),
                        arguments.stream()
                                        .allMatch(argument ->
                                                argument.apply(counts).slope() == 0)
                                ? 0
                                : Double.NaN);
            default ->
                arguments.size() == 1 && apply.operation() != Operation.MIN && apply.operation() != Operation.MAX
                        ? counts -> apply(apply.operation(), arguments.get(0).apply(counts), new Dual(0, 0))
                        : fold(arguments, Collections.nCopies(arguments.size() - 1, apply.operation()));
        };
    }

    private static Function<int[], Dual> fold(List<Function<int[], Dual>> operands, List<Operation> joints) {
        return counts -> {
            Dual result = operands.get(0).apply(counts);
            for (int i = 0; i < joints.size(); i++) {
                if (result.slope() == 0 && joints.get(i) == (result.value() == 0 ? Operation.AND : Operation.OR)) {
                    return new Dual(result.value() == 0 ? 0 : 1, 0);
                }
                result = apply(joints.get(i), result, operands.get(i + 1).apply(counts));
            }
            return result;
        };
    }

    private static Dual apply(Operation operation, Dual left, Dual right) {
        double a = left.value();
        double b = right.value();
        double da = left.slope();
        double db = right.slope();
        double value = operation.apply(a, b);
        if (da == 0 && db == 0) {
            return new Dual(value, 0);
        }
        boolean crossing = a == b && da != db;
        return new Dual(
                value,
                switch (operation) {
                    case PLUS -> da + db;
                    case MINUS -> da - db;
                    case TIMES -> da * b + a * db;
                    case OVER -> (da - value * db) / b;
                    case POWER ->
                        (da == 0 ? 0 : da * b * Math.pow(a, b - 1))
                                + (db == 0 || value == 0 ? 0 : db * value * Math.log(a));
                    case NEGATE -> -da;
                    case SQRT -> da / (2 * value);
                    case EXP -> da * value;
                    case LOG -> da / a;
                    case ABS -> crossing ? Double.NaN : Math.signum(a) * da;
                    case MIN, MAX -> crossing ? Double.NaN : value == a ? da : db;
                    case FLOOR, CEIL -> value == a ? Double.NaN : 0 * da;
                    case AND, OR, NOT -> (a == 0 && da != 0) || (b == 0 && db != 0) ? Double.NaN : 0 * (da + db);
                    default -> crossing ? Double.NaN : 0 * (da + db);
                });
    }
}

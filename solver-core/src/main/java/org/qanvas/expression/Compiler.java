package org.qanvas.expression;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** Turns a parsed formula into closures, resolving each name once. */
final class Compiler {
    private final Scope scope;

    Compiler(Scope scope) {
        this.scope = scope;
    }

    Formula compile(Term term) {
        if (term instanceof Term.Constant constant) {
            return counts -> constant.value();
        }
        if (term instanceof Term.Variable variable) {
            return resolve(variable.name(), () -> scope.variable(variable.name().text()));
        }
        if (term instanceof Term.GroupUp up) {
            return resolve(up.group(), () -> scope.groupUp(up.group().text()));
        }
        if (term instanceof Term.Count count) {
            return count(count);
        }
        if (term instanceof Term.Series series) {
            return fold(compileAll(series.operands()), series.operators().toArray(Operation[]::new));
        }
        Term.Apply apply = (Term.Apply) term;
        return apply(apply.operation(), compileAll(apply.arguments()));
    }

    private Formula count(Term.Count count) {
        Token station = count.station();
        Token chain = count.chain();
        Token bothNames = new Token(Token.Type.WORD, "", station.start(), (chain == null ? station : chain).end());
        return resolve(bothNames, () -> scope.count(station.text(), chain == null ? null : chain.text()));
    }

    private Formula[] compileAll(List<Term> terms) {
        Formula[] formulas = new Formula[terms.size()];
        for (int i = 0; i < formulas.length; i++) {
            formulas[i] = compile(terms.get(i));
        }
        return formulas;
    }

    private static Formula apply(Operation operation, Formula[] arguments) {
        Formula first = arguments[0];
        return switch (operation) {
            case IF ->
                counts -> {
                    double condition = first.at(counts);
                    return Double.isNaN(condition) ? condition : arguments[condition != 0 ? 1 : 2].at(counts);
                };
            case K_OF_N ->
                counts -> {
                    double met = 0;
                    for (int i = 1; i < arguments.length; i++) {
                        met += Operation.UNEQUAL.apply(arguments[i].at(counts), 0);
                    }
                    return Operation.AT_LEAST.apply(met, first.at(counts));
                };
            case MIN, MAX ->
                fold(
                        arguments,
                        Collections.nCopies(arguments.length - 1, operation).toArray(Operation[]::new));
            default ->
                arguments.length == 1
                        ? counts -> operation.apply(first.at(counts), 0)
                        : counts -> operation.apply(first.at(counts), arguments[1].at(counts));
        };
    }

    private static Formula fold(Formula[] operands, Operation[] operators) {
        return counts -> {
            double value = operands[0].at(counts);
            for (int i = 0; i < operators.length; i++) {
                // Stopping early lets a condition guard a division.
                if (operators[i] == Operation.AND && value == 0) {
                    return 0;
                }
                if (operators[i] == Operation.OR && Math.abs(value) > 0) {
                    return 1;
                }
                value = operators[i].apply(value, operands[i + 1].at(counts));
            }
            return value;
        };
    }

    /** Looks a name up, and points at its characters if the scope doesn't know it. */
    private static Formula resolve(Token name, Supplier<Formula> lookup) {
        try {
            return lookup.get();
        } catch (Scope.Unknown unknown) {
            throw new ExpressionException(String.valueOf(unknown.getMessage()), name);
        }
    }
}

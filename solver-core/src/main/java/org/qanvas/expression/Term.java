package org.qanvas.expression;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of a parsed formula. */
sealed interface Term {
    /** The terms directly inside this one. */
    default List<Term> parts() {
        if (this instanceof Apply apply) {
            return apply.arguments();
        }
        return this instanceof Series series ? series.operands() : List.of();
    }

    /** The number of terms, this one included. */
    default int size() {
        return 1 + parts().stream().mapToInt(Term::size).sum();
    }

    record Constant(double value) implements Term {}

    record Variable(Token name) implements Term {}

    /** {@code n(Station)} or {@code n(Station, chain)}. */
    record Count(Token station, @Nullable Token chain) implements Term {}

    /** {@code up(Group)}. */
    record GroupUp(Token group) implements Term {}

    /** A function with its arguments, or a sign, a power, a comparison or a negation with its operands. */
    record Apply(Operation operation, List<Term> arguments) implements Term {}

    /**
     * Operands joined from left to right, with one operator between each two. It is kept flat so that a long sum needs
     * no deep recursion.
     */
    record Series(List<Term> operands, List<Operation> operators) implements Term {}
}

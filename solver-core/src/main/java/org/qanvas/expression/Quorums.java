package org.qanvas.expression;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Recognizes a condition that is a conjunction of quorums. A quorum is written as {@code atleast(2, up(A), up(B),
 * up(C))}, as {@code up(A) + up(B) + up(C) >= 2}, or, if one group is enough, as {@code up(A) or up(B)}.
 */
final class Quorums {
    private Quorums() {}

    static Optional<List<Expression.Quorum>> of(Term term) {
        List<Optional<Expression.Quorum>> found =
                flattened(term, Operation.AND).map(Quorums::quorum).toList();
        return found.stream().allMatch(Optional::isPresent)
                ? Optional.of(found.stream().flatMap(Optional::stream).toList())
                : Optional.empty();
    }

    private static Optional<Expression.Quorum> quorum(Term term) {
        if (term instanceof Term.Apply apply
                && apply.operation() == Operation.K_OF_N
                && apply.arguments().get(0) instanceof Term.Constant needed) {
            return quorum(needed.value(), apply.arguments().stream().skip(1).toList());
        }
        if (term instanceof Term.Apply apply
                && apply.operation() == Operation.AT_LEAST
                && apply.arguments().get(1) instanceof Term.Constant needed) {
            return quorum(
                    needed.value(),
                    flattened(apply.arguments().get(0), Operation.PLUS).toList());
        }
        return quorum(1, flattened(term, Operation.OR).toList());
    }

    private static Optional<Expression.Quorum> quorum(double needed, List<Term> members) {
        List<String> groups = members.stream()
                .filter(Term.GroupUp.class::isInstance)
                .map(up -> ((Term.GroupUp) up).group().text())
                .distinct()
                .toList();
        boolean onlyDistinctGroups = groups.size() == members.size();
        return onlyDistinctGroups && needed > 0 && needed <= groups.size()
                ? Optional.of(new Expression.Quorum((int) Math.ceil(needed), groups))
                : Optional.empty();
    }

    /** The operands that one operator joins, whatever their parentheses. */
    private static Stream<Term> flattened(Term term, Operation operator) {
        return term instanceof Term.Series series && series.operators().stream().allMatch(operator::equals)
                ? series.operands().stream().flatMap(operand -> flattened(operand, operator))
                : Stream.of(term);
    }
}

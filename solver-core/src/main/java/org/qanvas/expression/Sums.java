package org.qanvas.expression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds the sums in a formula. A sum's mean needs no joint states, and a sum of counts needs only its own. */
final class Sums {
    private Sums() {}

    /** Terms that add up to a formula, with constant factors multiplied in. */
    static List<Term> summands(Term term) {
        if (!readsCounts(term)) {
            return List.of(term);
        }
        if (term instanceof Term.Apply apply && apply.operation() == Operation.NEGATE) {
            return summands(apply.arguments().get(0)).stream()
                    .map(Sums::negated)
                    .toList();
        }
        if (term instanceof Term.Series series && isSum(series)) {
            return IntStream.range(0, series.operands().size())
                    .boxed()
                    .flatMap(
                            i -> summands(
                                    isSubtracted(series, i)
                                            ? negated(series.operands().get(i))
                                            : series.operands().get(i))
                                    .stream())
                    .toList();
        }
        if (term instanceof Term.Series series && scaledOperand(series).isPresent()) {
            int scaled = scaledOperand(series).getAsInt();
            return summands(series.operands().get(scaled)).stream()
                    .<Term>map(summand -> {
                        List<Term> operands = new ArrayList<>(series.operands());
                        operands.set(scaled, summand);
                        return new Term.Series(operands, series.joints());
                    })
                    .toList();
        }
        return List.of(term);
    }

    /** Whether a formula is one count times a constant. */
    static boolean isMultipleOfACount(Term term) {
        if (term instanceof Term.Apply apply && apply.operation() == Operation.NEGATE) {
            return isMultipleOfACount(apply.arguments().get(0));
        }
        return term instanceof Term.Series series
                ? scaledOperand(series).stream()
                        .anyMatch(i -> isMultipleOfACount(series.operands().get(i)))
                : term instanceof Term.Count;
    }

    /** Each sum of counts in a formula, as the factor of each count. A count that stands alone is a sum too. */
    static List<Map<Expression.Count, Integer>> ofCounts(Term term) {
        List<Map<Expression.Count, Integer>> sums = new ArrayList<>();
        startSum(term, sums);
        return sums;
    }

    private static void startSum(Term term, List<Map<Expression.Count, Integer>> sums) {
        Map<Expression.Count, Integer> sum = new HashMap<>();
        add(term, 1, sum, sums);
        if (!sum.isEmpty()) {
            sums.add(sum);
        }
    }

    private static void add(
            Term term, int sign, Map<Expression.Count, Integer> sum, List<Map<Expression.Count, Integer>> sums) {
        if (term instanceof Term.Count count) {
            sum.merge(
                    new Expression.Count(
                            count.station().text(),
                            Optional.ofNullable(count.chain()).map(Token::text)),
                    sign,
                    Integer::sum);
        } else if (term instanceof Term.GroupUp up) {
            sums.add(Map.of(new Expression.Count(up.group().text(), Optional.empty()), 1));
        } else if (term instanceof Term.Series series && isSum(series)) {
            for (int i = 0; i < series.operands().size(); i++) {
                add(series.operands().get(i), isSubtracted(series, i) ? -sign : sign, sum, sums);
            }
        } else {
            term.parts().forEach(part -> startSum(part, sums));
        }
    }

    /** In a product, the one operand that isn't constant, unless it divides. */
    private static OptionalInt scaledOperand(Term.Series series) {
        Operation first = series.joints().get(0);
        int[] varying = IntStream.range(0, series.operands().size())
                .filter(i -> readsCounts(series.operands().get(i)))
                .toArray();
        boolean scaled = (first == Operation.TIMES || first == Operation.OVER)
                && varying.length == 1
                && (varying[0] == 0 || series.joints().get(varying[0] - 1) == Operation.TIMES);
        return scaled ? OptionalInt.of(varying[0]) : OptionalInt.empty();
    }

    private static boolean isSum(Term.Series series) {
        return series.joints().get(0) == Operation.PLUS || series.joints().get(0) == Operation.MINUS;
    }

    private static boolean isSubtracted(Term.Series sum, int operand) {
        return operand > 0 && sum.joints().get(operand - 1) == Operation.MINUS;
    }

    private static Term negated(Term term) {
        return new Term.Apply(Operation.NEGATE, List.of(term));
    }

    private static boolean readsCounts(Term term) {
        return term instanceof Term.Count
                || term instanceof Term.GroupUp
                || term.parts().stream().anyMatch(Sums::readsCounts);
    }
}

package org.qanvas.expression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Finds the sums in a formula, which make its mean cheaper to compute. The mean of a sum is the sum of its summands'
 * means. A formula that reads several counts only as their sum needs the distribution of that sum, and not of each.
 */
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
            return summandsOfSum(series);
        }
        if (term instanceof Term.Series series && scaledOperand(series).isPresent()) {
            return summandsOfProduct(series, scaledOperand(series).getAsInt());
        }
        return List.of(term);
    }

    private static List<Term> summandsOfSum(Term.Series sum) {
        List<Term> summands = new ArrayList<>();
        for (int i = 0; i < sum.operands().size(); i++) {
            Term operand = sum.operands().get(i);
            summands.addAll(summands(isSubtracted(sum, i) ? negated(operand) : operand));
        }
        return summands;
    }

    /** Multiplies out: c × (a + b) gives c × a and c × b. */
    private static List<Term> summandsOfProduct(Term.Series product, int scaled) {
        List<Term> summands = new ArrayList<>();
        for (Term summand : summands(product.operands().get(scaled))) {
            List<Term> operands = new ArrayList<>(product.operands());
            operands.set(scaled, summand);
            summands.add(new Term.Series(operands, product.operators()));
        }
        return summands;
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

    /** Adds a term's counts to the current sum. Anything but a count, a plus or a minus starts new sums inside it. */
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

    /**
     * In a product, the index of the only operand that reads counts; absent if there are more, or if it is a divisor.
     */
    private static OptionalInt scaledOperand(Term.Series series) {
        Operation first = series.operators().get(0);
        int[] varying = IntStream.range(0, series.operands().size())
                .filter(i -> readsCounts(series.operands().get(i)))
                .toArray();
        boolean scaled = (first == Operation.TIMES || first == Operation.OVER)
                && varying.length == 1
                && (varying[0] == 0 || series.operators().get(varying[0] - 1) == Operation.TIMES);
        return scaled ? OptionalInt.of(varying[0]) : OptionalInt.empty();
    }

    private static boolean isSum(Term.Series series) {
        return series.operators().get(0) == Operation.PLUS || series.operators().get(0) == Operation.MINUS;
    }

    private static boolean isSubtracted(Term.Series sum, int operand) {
        return operand > 0 && sum.operators().get(operand - 1) == Operation.MINUS;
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

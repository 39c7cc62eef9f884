package org.qanvas.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.expression.Expression;

/** A "system is up" condition that was built and not typed: clauses over component groups, all of which must hold. */
public record UpCondition(List<Clause> clauses) {
    /** Stands for all of a clause's groups, however many they become. */
    public static final int ALL = 0;

    private static final String GROUP = "up\\((?:'(?:[^']|'')*+'|[^'()]++)\\)";
    private static final Pattern CLAUSE = Pattern.compile("\\G(?:^| and )(?:atleast\\((\\d{1,4}), |\\()?(" + GROUP
            + "(?:(?:, | or | and (?=up))" + GROUP + ")*+)\\)?");

    /** At least {@code needed} of the groups are up, or {@link #ALL}. */
    public record Clause(int needed, List<String> groups) {
        private String text(boolean alone) {
            String joined = groups.stream()
                    .map(group -> "up(" + Expression.quote(group) + ")")
                    .collect(Collectors.joining(needed == ALL ? " and " : needed == 1 ? " or " : ", "));
            return needed > 1 ? "atleast(" + needed + ", " + joined + ")" : alone ? joined : "(" + joined + ")";
        }
    }

    /** The clauses that a formula was made from; absent for one that was typed in another form. */
    public static Optional<UpCondition> parse(String formula) {
        List<Clause> clauses = CLAUSE.matcher(formula)
                .results()
                .map(clause -> new Clause(
                        clause.group(1) != null
                                ? Integer.parseInt(clause.group(1))
                                : clause.group(2).contains(") or up(") ? 1 : ALL,
                        Expression.names(clause.group(2).replace("), up(", ") or up("), Expression.NameKind.STATION)))
                .toList();
        return Optional.of(new UpCondition(clauses))
                .filter(condition -> !clauses.isEmpty() && condition.toString().equals(formula));
    }

    /** Clauses that mean the same as a typed formula, if it has that form. */
    public static Optional<UpCondition> meaning(String formula) {
        return Expression.quorums(formula).map(quorums -> {
            List<String> required = quorums.stream()
                    .filter(quorum -> quorum.groups().size() == 1)
                    .map(quorum -> quorum.groups().get(0))
                    .distinct()
                    .toList();
            return new UpCondition(Stream.concat(
                            quorums.stream()
                                    .filter(quorum -> quorum.groups().size() > 1)
                                    .map(quorum -> new Clause(quorum.needed(), quorum.groups())),
                            Stream.of(new Clause(ALL, required)).filter(clause -> !required.isEmpty()))
                    .toList());
        });
    }

    /** With one more group that must be up. */
    UpCondition requiring(String group) {
        int index = IntStream.range(0, clauses.size())
                .filter(i -> clauses.get(i).needed() == ALL)
                .findFirst()
                .orElse(clauses.size());
        Stream<String> others = index < clauses.size() ? clauses.get(index).groups().stream() : Stream.empty();
        return with(
                index, new Clause(ALL, Stream.concat(others, Stream.of(group)).toList()));
    }

    /** With one clause replaced, or added after the last. A clause with no groups is left out. */
    public UpCondition with(int index, Clause clause) {
        List<Clause> changed = new ArrayList<>(clauses);
        if (index < changed.size()) {
            changed.set(index, clause);
        } else {
            changed.add(clause);
        }
        changed.removeIf(own -> own.groups().isEmpty());
        return new UpCondition(changed);
    }

    @Override
    public String toString() {
        return clauses.stream().map(clause -> clause.text(clauses.size() == 1)).collect(Collectors.joining(" and "));
    }
}

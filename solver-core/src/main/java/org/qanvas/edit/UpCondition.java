package org.qanvas.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.expression.Expression;

/** A "system is up" condition that was built and not typed: clauses over component groups, all of which must hold. */
public record UpCondition(List<Clause> clauses) {
    /** Stands for all of a clause's groups, however many they become. */
    public static final int ALL = 0;

    /** {@code up(Name)}, with the name bare or in quotes. */
    private static final String GROUP = "up\\((?:'(?:[^']|'')*+'|[^'()]++)\\)";

    /** One clause as {@link #toString} writes it, directly after the one before. */
    private static final Pattern CLAUSE = Pattern.compile("\\G(?:^| and )(?:atleast\\((\\d{1,4}), |\\()?(" + GROUP
            + "(?:(?:, | or | and (?=up))" + GROUP + ")*+)\\)?");

    // The capturing groups of that pattern.
    private static final int NEEDED_GROUP = 1;
    private static final int MEMBERS_GROUP = 2;

    /** At least {@code needed} of the groups are up, or {@link #ALL}. */
    public record Clause(int needed, List<String> groups) {
        private String text(boolean alone) {
            String separator = switch (needed) {
                case ALL -> " and ";
                case 1 -> " or ";
                default -> ", ";
            };
            String joined = groups.stream()
                    .map(group -> "up(" + Expression.quote(group) + ")")
                    .collect(Collectors.joining(separator));
            if (needed > 1) {
                return "atleast(" + needed + ", " + joined + ")";
            }
            return alone ? joined : "(" + joined + ")";
        }
    }

    /** The clauses that a formula was made from; absent for one that was typed in another form. */
    public static Optional<UpCondition> parse(String formula) {
        List<Clause> clauses =
                CLAUSE.matcher(formula).results().map(UpCondition::clause).toList();
        return Optional.of(new UpCondition(clauses))
                .filter(condition -> !clauses.isEmpty() && condition.toString().equals(formula));
    }

    private static Clause clause(MatchResult match) {
        String members = match.group(MEMBERS_GROUP);
        // The arguments of atleast are no formula on their own, until 'or' takes the place of their commas.
        List<String> groups = Expression.names(members.replace("), up(", ") or up("), Expression.NameKind.STATION);
        if (match.group(NEEDED_GROUP) != null) {
            return new Clause(Integer.parseInt(match.group(NEEDED_GROUP)), groups);
        }
        return new Clause(members.contains(") or up(") ? 1 : ALL, groups);
    }

    /** Clauses that mean the same as a typed formula, if it has that form. */
    public static Optional<UpCondition> meaning(String formula) {
        return Expression.quorums(formula).map(UpCondition::ofQuorums);
    }

    /** A clause for each quorum of several groups, and a last one for all groups that are needed on their own. */
    private static UpCondition ofQuorums(List<Expression.Quorum> quorums) {
        Stream<Clause> choices = quorums.stream()
                .filter(quorum -> quorum.groups().size() > 1)
                .map(quorum -> new Clause(quorum.needed(), quorum.groups()));
        List<String> required = quorums.stream()
                .filter(quorum -> quorum.groups().size() == 1)
                .map(quorum -> quorum.groups().get(0))
                .distinct()
                .toList();
        Stream<Clause> last = required.isEmpty() ? Stream.empty() : Stream.of(new Clause(ALL, required));
        return new UpCondition(Stream.concat(choices, last).toList());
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

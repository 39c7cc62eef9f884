package org.qanvas.app.inspector;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qanvas.app.document.Document;
import org.qanvas.edit.UpCondition;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;

/** Edits the "system is up" condition, as a formula or as clauses over the component groups. It touches no control. */
record ConditionViewModel(Document document) {
    /** The condition as clauses; nothing if there is none, or if its formula has another shape. */
    static Optional<UpCondition> asClauses(Model model) {
        return Groups.upCondition(model).flatMap(UpCondition::parse);
    }

    List<String> groups() {
        return Groups.of(document.model()).stream().map(Station::name).toList();
    }

    /** The choices of how many of a clause's groups must be up. The first is {@link UpCondition#ALL}. */
    static List<Integer> counts(UpCondition.Clause clause) {
        return IntStream.rangeClosed(
                        0, Math.max(clause.needed(), clause.groups().size()))
                .boxed()
                .toList();
    }

    static String countInWords(int count) {
        if (count == UpCondition.ALL) {
            return "all of";
        }
        return count == 1 ? "any of" : count + " of";
    }

    void setNeeded(int index, UpCondition.Clause clause, int needed) {
        replace(index, new UpCondition.Clause(needed, clause.groups()));
    }

    /** Puts a group into a clause or takes it out. The clause lists its groups in the model's order. */
    void toggle(int index, UpCondition.Clause clause, String group) {
        List<String> members = groups().stream()
                .filter(name -> clause.groups().contains(name) != name.equals(group))
                .toList();
        replace(index, new UpCondition.Clause(clause.needed(), members));
    }

    /** Adds "any of" all the groups. An index past the last clause appends. */
    void addClause() {
        replace(Integer.MAX_VALUE, new UpCondition.Clause(1, groups()));
    }

    /** A clause without groups drops out of the condition. */
    void removeClause(int index) {
        replace(index, new UpCondition.Clause(1, List.of()));
    }

    /** Rewrites the formula as clauses that mean the same, and returns whether there are any such. */
    boolean rewriteAsClauses() {
        Optional<UpCondition> same = UpCondition.meaning(document.model().systemUp());
        same.ifPresent(condition -> setFormula(condition.toString()));
        return same.isPresent();
    }

    /** Without a formula, the system is up when all groups are. */
    void requireAllGroups() {
        setFormula("");
    }

    void setFormula(String formula) {
        document.edit("Change when the system is up", model -> model.withSystemUp(formula.strip()));
    }

    private void replace(int index, UpCondition.Clause clause) {
        asClauses(document.model())
                .ifPresent(condition -> setFormula(condition.with(index, clause).toString()));
    }
}

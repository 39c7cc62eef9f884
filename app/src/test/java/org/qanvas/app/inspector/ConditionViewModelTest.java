package org.qanvas.app.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.app.Fixtures;
import org.qanvas.app.document.Document;
import org.qanvas.edit.Components;
import org.qanvas.edit.UpCondition;
import org.qanvas.model.Model;
import org.qanvas.model.Station;

class ConditionViewModelTest {
    private final Document document = Fixtures.opened(threeGroups());
    private final ConditionViewModel condition = new ConditionViewModel(document);

    private static Model threeGroups() {
        Model model = Model.named("m");
        for (String name : List.of("A", "B", "C")) {
            model = Components.addGroup(model, Station.queue(name));
        }
        return model;
    }

    private UpCondition.Clause clause(int index) {
        return ConditionViewModel.asClauses(document.model())
                .orElseThrow()
                .clauses()
                .get(index);
    }

    @Test
    void buildsAConditionClauseByClause() {
        assertThat(ConditionViewModel.counts(clause(0)))
                .map(ConditionViewModel::countInWords)
                .containsExactly("all of", "any of", "2 of", "3 of");
        condition.setNeeded(0, clause(0), 2);
        condition.addClause();
        condition.toggle(1, clause(1), "B");
        assertThat(document.model().systemUp()).isEqualTo("atleast(2, up(A), up(B), up(C)) and (up(A) or up(C))");
        condition.toggle(1, clause(1), "B");
        condition.removeClause(0);
        assertThat(document.model().systemUp()).isEqualTo("up(A) or up(B) or up(C)");
    }

    @Test
    void rewritesAFormulaOnlyIfClausesCanSayTheSame() {
        condition.setFormula("up(A)  or  up(B)");
        assertThat(ConditionViewModel.asClauses(document.model())).isEmpty();
        assertThat(condition.rewriteAsClauses()).isTrue();
        assertThat(clause(0)).isEqualTo(new UpCondition.Clause(1, List.of("A", "B")));
        condition.setFormula(" n(A) + n(B) >= 2 ");
        assertThat(condition.rewriteAsClauses()).isFalse();
        assertThat(document.model().systemUp()).isEqualTo("n(A) + n(B) >= 2");
        condition.requireAllGroups();
        assertThat(clause(0)).isEqualTo(new UpCondition.Clause(UpCondition.ALL, List.of("A", "B", "C")));
    }
}

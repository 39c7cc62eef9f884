package org.qanvas.app.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.app.Fixtures;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Station;

class FormulaViewModelTest {
    private final FormulaViewModel formula = new FormulaViewModel(Fixtures.sample("central-server"));

    @Test
    void completesStationsAndChainsByTheirPlaceInACall() {
        assertThat(formula.complete("1 + n(f")).isEqualTo(new FormulaViewModel.Completions(6, List.of("'Fast disk'")));
        assertThat(formula.complete("n('slow d").names()).containsExactly("'Slow disk'");
        assertThat(formula.complete("n(CPU, ").names()).containsExactly("requests");
    }

    @Test
    void offersOnlyGroupsToUp() {
        Model model = PaletteItem.GROUP.addTo(Model.named("m").with(Station.queue("Queue")), new Position(0, 0));
        assertThat(new FormulaViewModel(Fixtures.opened(model)).complete("up(").names())
                .containsExactly("Group");
    }

    @Test
    void offersOtherWordsOnlyOnceOneIsBegunAndUntilItIsWhole() {
        assertThat(formula.complete("1 + ").names()).isEmpty();
        assertThat(formula.complete("u").names()).containsExactly("users", "up(");
        assertThat(formula.complete("users").names()).isEmpty();
    }

    @Test
    void quotesAFaultBetweenItsNeighbours() {
        assertThat(formula.faultIn(" ")).isEmpty();
        assertThat(formula.faultIn("n(CPU) > 1")).isEmpty();
        assertThat(formula.faultIn("n(CPU) + n(CPU) + wrong + n(CPU) + n(CPU)")
                        .orElseThrow()
                        .quotation())
                .contains(new FormulaViewModel.Quotation("…U) + n(CPU) + ", "wrong", " + n(CPU) + n("));
        assertThat(formula.faultIn("1 +").orElseThrow().quotation())
                .contains(new FormulaViewModel.Quotation("1 +", "…", ""));
    }
}

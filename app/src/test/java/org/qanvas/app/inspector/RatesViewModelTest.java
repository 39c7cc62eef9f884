package org.qanvas.app.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.qanvas.app.Fixtures;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.TypedRates;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Rates;
import org.qanvas.model.Station;

class RatesViewModelTest {
    private final Station queue = Station.queue("Q").withRates(new Rates.Formula("min(n, 3)"));
    private final Document document = Fixtures.opened(
            Model.named("m").with(queue).with(Chain.closed("jobs", 8).withService("Q", 1)));
    private final RatesViewModel rates = new RatesViewModel(document, queue);

    private String text() {
        return TypedRates.format(document.model().station("Q").orElseThrow().rates());
    }

    @Test
    void convertsBothWaysWithoutChangingARate() {
        rates.convertTo(RatesViewModel.Notation.FORMULA);
        assertThat(text()).isEqualTo("min(n, 3)");
        rates.convertTo(RatesViewModel.Notation.TABLE);
        assertThat(text()).isEqualTo("1; 2; 3");
        rates.convertTo(RatesViewModel.Notation.FORMULA);
        assertThat(text()).isEqualTo("if(n <= 1, 1, if(n <= 2, 2, 3))");
    }

    @Test
    void aTableEndsBeforeTheFirstRateThatIsNotPositive() {
        rates.typeFormula("3 - n");
        rates.convertTo(RatesViewModel.Notation.TABLE);
        assertThat(text()).isEqualTo("2; 1");
    }

    @Test
    void addsAndRemovesRates() {
        rates.typeList("1; 1,5");
        rates.addRate();
        assertThat(text()).isEqualTo("1; 1.5; 1.5");
        rates.removeRate(0);
        assertThat(text()).isEqualTo("1.5; 1.5");
    }

    @Test
    void previewsAFormulaUpToThePopulationAndATableJustPastItsEnd() {
        assertThat(rates.preview()).containsExactly(1, 2, 3, 3, 3, 3, 3, 3);
        rates.typeList("1; 2");
        assertThat(rates.preview()).containsExactly(1, 2, 2, 2);
        rates.typeFormula("n * unknown");
        assertThat(rates.preview()).isEmpty();
    }

    @Test
    void everyPresetHasPositiveRates() {
        for (RatesViewModel.Preset preset : RatesViewModel.PRESETS) {
            rates.apply(preset);
            assertThat(Arrays.stream(rates.preview()))
                    .as(preset.title())
                    .hasSize(8)
                    .allMatch(rate -> rate > 0);
        }
    }
}

package org.qanvas.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;

class PastingTest {
    private static Model model(String unit, String chain, String... stations) {
        Chain visiting = Arrays.stream(stations)
                .reduce(Chain.closed(chain, 2), (own, station) -> own.withService(station, 0.01), (a, b) -> b);
        return Model.named("m")
                .withText("m", "", unit)
                .withStations(Arrays.stream(stations).map(Station::queue).toList())
                .with(visiting);
    }

    private static Pasting paste(Model target, Model source) {
        return Pasting.of(target, StationFragments.copy(source, List.of("DB")));
    }

    @Test
    void timesFromAnotherUnitAreConverted() {
        Pasting pasted = paste(model("ms", "buy", "Web"), model("s", "buy", "DB"));
        assertThat(pasted.model().chains().get(0).service())
                .containsEntry("DB", Quantity.of(10))
                .containsEntry("Web", Quantity.of(0.01));
        assertThat(pasted.sentence()).isEqualTo("Times were converted from s to ms.");
    }

    @Test
    void timesThatCannotBeConvertedAreSaidToKeepTheirNumbers() {
        assertThat(paste(model("", "buy", "Web"), model("s", "buy", "DB")).sentence())
                .isEqualTo("The pasted times were in s, and kept their numbers.");
        assertThat(paste(Model.named("empty"), model("s", "buy", "DB")).model().timeUnit())
                .isEqualTo("s");
    }

    @Test
    void aChainThatComesAlongIsNamedWithTheStationsThatItLoads() {
        assertThat(paste(model("s", "browse", "Web"), model("s", "buy", "DB", "Web"))
                        .sentence())
                .isEqualTo("The chain buy came along, with visits to Web.");
    }

    @Test
    void aParameterThatHasAnotherValueHereIsNamed() {
        Model target = model("s", "buy", "Web").withParameters(Map.of("t", Quantity.of(1)));
        assertThat(paste(target, model("s", "buy", "DB").withParameters(Map.of("t", Quantity.of(2))))
                        .sentence())
                .isEqualTo("Pasted formulas take this model's t.");
    }
}

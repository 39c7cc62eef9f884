package org.qanvas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qanvas.model.Filled.CHAIN;
import static org.qanvas.model.Filled.MODEL;
import static org.qanvas.model.Filled.ONE;
import static org.qanvas.model.Filled.STATION;
import static org.qanvas.model.Filled.TWO;
import static org.qanvas.model.Filled.assertChanges;
import static org.qanvas.model.Filled.assertUnmodifiable;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ModelTest {
    @Test
    void eachWitherKeepsAllElse() {
        assertChanges(MODEL, MODEL.withText("n", "d", "h"), "name", "n", "description", "d", "timeUnit", "h");
        assertChanges(MODEL, MODEL.withParameters(Map.of("q", TWO)), "parameters", Map.of("q", TWO));
        assertChanges(MODEL, MODEL.withStations(List.of()), "stations", List.of());
        assertChanges(MODEL, MODEL.withChains(List.of()), "chains", List.of());
        assertChanges(MODEL, MODEL.withMeasures(Map.of("x", "1")), "measures", Map.of("x", "1"));
        assertChanges(MODEL, MODEL.withSystemUp("1"), "systemUp", "1");
        assertChanges(MODEL, MODEL.withWhatIf(WhatIf.NONE), "whatIf", WhatIf.NONE);
        assertChanges(MODEL, MODEL.withDetails(ModelDetails.NONE), "details", ModelDetails.NONE);
    }

    @Test
    void anElementReplacesItsNamesakeInPlaceOrComesLast() {
        Station second = Station.queue("B");
        assertChanges(
                MODEL, MODEL.with(second).with(Station.delay("A")), "stations", List.of(Station.delay("A"), second));
        Chain other = Chain.open("o", 1);
        assertChanges(
                MODEL, MODEL.with(other).with(Chain.closed("c", 9)), "chains", List.of(Chain.closed("c", 9), other));
    }

    @Test
    void findsTheFirstElementWithTheExactName() {
        assertThat(MODEL.withStations(List.of(STATION, Station.delay("A"))).station("A"))
                .contains(STATION);
        assertThat(MODEL.chain("c")).contains(CHAIN);
        assertThat(MODEL.station("a")).isEmpty();
        assertThat(MODEL.chain("A")).isEmpty();
    }

    @Test
    void theOldConstructorGivesNoDetails() {
        Model old = new Model(
                "name",
                "description",
                "s",
                MODEL.parameters(),
                MODEL.stations(),
                MODEL.chains(),
                MODEL.measures(),
                "n(A) > 0",
                MODEL.whatIf());
        assertChanges(MODEL, old, "details", ModelDetails.NONE);
    }

    @Test
    void aNamedModelHasNothingElse() {
        assertThat(Model.named("x"))
                .isEqualTo(new Model("x", "", "", Map.of(), List.of(), List.of(), Map.of(), "", WhatIf.NONE));
    }

    @Test
    void keepsOrderedCopiesThatNobodyCanChange() {
        Map<String, Quantity> parameters = new TreeMap<>(Comparator.reverseOrder());
        parameters.putAll(Map.of("a", ONE, "b", ONE, "c", ONE));
        Map<String, String> measures = new HashMap<>(MODEL.measures());
        List<Station> stations = new ArrayList<>(MODEL.stations());
        List<Chain> chains = new ArrayList<>(MODEL.chains());
        Model model = MODEL.withParameters(parameters)
                .withMeasures(measures)
                .withStations(stations)
                .withChains(chains);
        List.of(parameters.keySet(), measures.keySet(), stations, chains).forEach(Collection::clear);
        assertChanges(MODEL, model, "parameters", Map.of("a", ONE, "b", ONE, "c", ONE));
        assertThat(model.parameters().keySet()).containsExactly("c", "b", "a");
        assertUnmodifiable(model.parameters().keySet(), model.measures().keySet(), model.stations(), model.chains());
    }
}

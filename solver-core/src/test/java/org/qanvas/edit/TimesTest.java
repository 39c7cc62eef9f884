package org.qanvas.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qanvas.testing.Cases.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.Qanvas;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.WhatIf;
import org.qanvas.testing.Cases;

class TimesTest {
    private static final Model MODEL = Cases.parse("""
        {timeUnit: 's', parameters: {think: 5, both: 2, h: 4}, stations: [{name: 'Z', kind: 'delay'}, {name: 'Q', rates: [1, 'both']}],
         chains: [{name: 'c', population: 3, service: {Z: 'think', Q: 'both'}}, {name: 'o', arrivalRate: 0.25, service: {Q: 0.3}}],
         sweeps: [{vary: ['think=1:3', 'arrivalRate(o)=0.1,0.2', 'both=1:2'], metric: 'throughput(c)'}]}""");

    @Test
    void convertingChangesNoResultButItsUnit() {
        Model kept = MODEL.withWhatIf(MODEL.whatIf().withScenarios(List.of(new WhatIf.Scenario("old", MODEL))));
        Model converted = TimeScale.converted(kept, "ms");
        for (Model model :
                List.of(converted, converted.whatIf().scenarios().get(0).model())) {
            for (String chain : List.of("c", "o")) {
                assertClose(
                        chain,
                        Qanvas.solve(model).chain(chain).responseTime().orElseThrow(),
                        1000 * Qanvas.solve(MODEL).chain(chain).responseTime().orElseThrow());
            }
        }
        assertThat(converted.parameters().values()).extracting(Quantity::text).containsExactly("5000", "2", "4");
        assertThat(converted.whatIf().sweeps().get(0).vary())
                .containsExactly("think=1000:3000:1000", "arrivalRate(o)=0.0001,0.0002", "both=1:2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "service(Q, o) | 2 ms | 0.002",
                "service(Q, o) | 3 days | 259200",
                "service(Q, o) | 0,5min | 30",
                "service(Q, o) | 1/4 h | 900",
                "service(Q, o) | 2e3µs | 0.002",
                "arrivalRate(o) | 30/min | 0.5",
                "arrivalRate(o) | 36 per hour | 0.01",
                "arrivalRate(o) | 30/h | 30/h",
                "think | 2 min | 120",
                "think | 2 * h | 2 * h"
            })
    void aUnitIsConvertedToTheModels(String target, String typed, String stored) {
        assertThat(TypedTimes.read(typed, Target.parse(target, MODEL), MODEL).text())
                .isEqualTo(stored);
    }

    @Test
    void aUnitThatDoesNotFitIsRefused() {
        assertThatThrownBy(() -> TypedTimes.read("2 s", Target.parse("arrivalRate(o)", MODEL), MODEL))
                .hasMessageContaining("is a time, and this is a rate");
        assertThatThrownBy(() -> TypedTimes.read("2 s", Target.parse("population(c)", MODEL), MODEL))
                .hasMessageContaining("Leave the unit out");
        assertThatThrownBy(() -> TypedTimes.read("2 s", Target.parse("think", MODEL), TimeScale.relabelled(MODEL, "")))
                .hasMessageContaining("isn't known");
    }
}

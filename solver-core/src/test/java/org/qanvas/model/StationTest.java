package org.qanvas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qanvas.model.Filled.ONE;
import static org.qanvas.model.Filled.STATION;
import static org.qanvas.model.Filled.assertChanges;

import java.util.List;
import org.junit.jupiter.api.Test;

class StationTest {
    @Test
    void eachWitherKeepsAllElse() {
        assertChanges(STATION, STATION.withName("B"), "name", "B");
        assertChanges(STATION, STATION.withDiscipline(Station.Discipline.LCFS), "discipline", Station.Discipline.LCFS);
        assertChanges(STATION, STATION.withPosition(null), "position", null);
        assertChanges(STATION, STATION.withRole(null), "role", null);
        assertChanges(STATION, STATION.withDetails(StationDetails.NONE), "details", StationDetails.NONE);
    }

    @Test
    void serversAndRatesReplaceEachOtherAndMakeAQueue() {
        Rates rates = new Rates.Table(List.of(ONE));
        assertChanges(STATION, STATION.withServers(ONE), "servers", ONE, "rates", null);
        assertChanges(STATION, STATION.withRates(rates), "servers", null, "rates", rates);
        assertThat(List.of(
                        Station.delay("D").withServers(ONE), Station.delay("D").withRates(rates)))
                .extracting(Station::kind)
                .containsOnly(Station.Kind.QUEUE);
    }

    @Test
    void aDelayDropsOnlyWhatAQueueAloneHas() {
        assertChanges(
                STATION,
                STATION.asDelay(),
                "kind",
                Station.Kind.DELAY,
                "servers",
                null,
                "rates",
                null,
                "discipline",
                Station.Discipline.PS);
    }

    @Test
    void newStationsHaveOnlyDefaults() {
        assertThat(Station.queue("A"))
                .isEqualTo(new Station("A", Station.Kind.QUEUE, null, null, Station.Discipline.PS, null, null));
        assertChanges(Station.queue("A"), Station.delay("A"), "kind", Station.Kind.DELAY);
    }

    @Test
    void theOldConstructorGivesNoDetails() {
        Station old = new Station(
                "A",
                STATION.kind(),
                STATION.servers(),
                STATION.rates(),
                STATION.discipline(),
                STATION.position(),
                STATION.role());
        assertChanges(STATION, old, "details", StationDetails.NONE);
    }
}

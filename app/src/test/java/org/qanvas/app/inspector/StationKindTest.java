package org.qanvas.app.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.qanvas.app.document.TypedRates;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;

class StationKindTest {
    private final Station queue = Station.queue("Q");

    private static String ratesOnceLoadDependent(Station station) {
        return TypedRates.format(StationKind.LOAD_DEPENDENT.convert(station).rates());
    }

    @Test
    void everyKindConvertsToEveryOther() {
        for (StationKind from : StationKind.values()) {
            for (StationKind to : StationKind.values()) {
                assertThat(StationKind.of(to.convert(from.convert(queue)))).isEqualTo(to);
            }
        }
    }

    @Test
    void aStationKeepsItsSpeedWhenItBecomesLoadDependent() {
        assertThat(ratesOnceLoadDependent(queue)).isEqualTo("1");
        assertThat(ratesOnceLoadDependent(queue.withServers(new Quantity("cores"))))
                .isEqualTo("min(n, cores)");
        assertThat(ratesOnceLoadDependent(queue.asDelay())).isEqualTo("n");
    }

    @Test
    void everyKindKeepsTheCopies() {
        Station three = queue.withDetails(queue.details().withCopies(Quantity.of(3)));
        assertThat(StationKind.values())
                .allSatisfy(kind -> assertThat(kind.convert(three).details()).isEqualTo(three.details()));
    }
}

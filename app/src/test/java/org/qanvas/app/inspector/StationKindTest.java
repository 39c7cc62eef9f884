package org.qanvas.app.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.app.document.TypedRates;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;

class StationKindTest {
    private final Station queue = Station.queue("Q");

    private static Station converted(Station station, StationKind kind) {
        return kind.convert(Model.named("One").with(station), "Q").station("Q").orElseThrow();
    }

    private static String ratesOnceLoadDependent(Station station) {
        return TypedRates.format(converted(station, StationKind.LOAD_DEPENDENT).rates());
    }

    @Test
    void everyKindConvertsToEveryOther() {
        for (StationKind from : StationKind.values()) {
            for (StationKind to : StationKind.values()) {
                assertThat(StationKind.of(converted(converted(queue, from), to)))
                        .isEqualTo(to);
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
    void everyKindThatServesKeepsTheCopies() {
        Station three = queue.withDetails(queue.details().withCopies(Quantity.of(3)));
        assertThat(List.of(StationKind.QUEUE, StationKind.LOAD_DEPENDENT, StationKind.DELAY))
                .allSatisfy(kind -> assertThat(converted(three, kind).details()).isEqualTo(three.details()));
    }
}

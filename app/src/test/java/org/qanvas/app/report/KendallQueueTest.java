package org.qanvas.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.Station;
import org.qanvas.model.TimeShape;
import org.qanvas.network.Network;

class KendallQueueTest {
    private static final Station LINE = Station.queue("Q").withDiscipline(Station.Discipline.FCFS);
    private static final Chain CALLS = Chain.open("calls", 0.5).withService("Q", 1);

    private static Optional<KendallQueue> queueOf(Model model) {
        return KendallQueue.of(Network.of(model));
    }

    private static Model modelOf(Station station, Chain chain) {
        return Model.named("").with(station).with(chain);
    }

    private static String notation(Model model) {
        return queueOf(model).orElseThrow().notation();
    }

    private static Station withServers(Station station, int servers, int capacity) {
        return station.withServers(Quantity.of(servers))
                .withDetails(station.details().withCapacity(Quantity.of(capacity)));
    }

    @Test
    void serversAndRoomFollowTheShapes() {
        KendallQueue queue = queueOf(modelOf(withServers(LINE, 3, 10), CALLS)).orElseThrow();
        assertThat(queue.notation()).isEqualTo("M/M/3/10");
        assertThat(queue.sentence())
                .isEqualTo(
                        "Poisson arrivals, exponential service times, 3 servers, room for 10 jobs with those in service; first come, first served.");
        assertThat(notation(modelOf(Station.delay("Q"), CALLS))).isEqualTo("M/M/∞");
    }

    @Test
    void shapesAndPatienceHaveTheirLetters() {
        ChainDetails plain = CALLS.details();
        TimeShape erlang = TimeShape.of(ShapeKind.ERLANG).with(TimeShape.PHASES, Quantity.of(12));
        assertThat(Stream.of(
                                plain.withShapes(Map.of("Q", TimeShape.of(ShapeKind.DETERMINISTIC))),
                                plain.withShapes(Map.of(
                                        "Q", TimeShape.of(ShapeKind.LOGNORMAL).with(TimeShape.SCV, Quantity.of(1)))),
                                plain.withArrivals(erlang),
                                plain.withPatience(Map.of("Q", Quantity.of(2))))
                        .map(details -> notation(modelOf(LINE, CALLS.withDetails(details)))))
                .containsExactly("M/D/1", "M/G/1", "E₁₂/M/1", "M/M/1+M");
        assertThat(notation(modelOf(LINE, CALLS).with(Chain.open("mails", 0.1).withService("Q", 2))))
                .isEqualTo("M/G/1");
    }

    @Test
    void sharingIsNamedUnlessNobodyWaits() {
        assertThat(notation(modelOf(Station.queue("Q"), CALLS))).isEqualTo("M/M/1-PS");
        assertThat(notation(modelOf(withServers(Station.queue("Q"), 4, 4), CALLS)))
                .isEqualTo("M/M/4/4");
    }

    @Test
    void aDelayBeforeTheQueueIsAFiniteSource() {
        Chain machines = Chain.closed("machines", 5).withService("Running", 9).withService("Q", 1);
        assertThat(notation(modelOf(LINE, machines).with(Station.delay("Running"))))
                .isEqualTo("M/M/1//5");
        assertThat(queueOf(modelOf(LINE, machines).with(Station.queue("Running"))))
                .isEmpty();
    }

    @Test
    void repeatedVisitsAndCopiesHaveNoNotation() {
        assertThat(queueOf(modelOf(LINE, CALLS.withVisits(Map.of("Q", Quantity.of(1.5))))))
                .isEmpty();
        assertThat(queueOf(modelOf(LINE.withDetails(LINE.details().withCopies(Quantity.of(2))), CALLS)))
                .isEmpty();
    }
}

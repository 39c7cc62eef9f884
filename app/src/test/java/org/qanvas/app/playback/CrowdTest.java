package org.qanvas.app.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.routing.Polyline;
import org.qanvas.app.shell.Samples;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.network.Network;

class CrowdTest {
    private static final double TICK = 0.05;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mm1",
                "central-server",
                "mixed",
                "cluster-2-of-3",
                "production-line",
                "quorum-read",
                "thread-pool",
                "load-balancer"
            })
    void everyJobComesToRestInAPlaceOfItsOwnOrIsCounted(String sample) {
        Network network = Network.of(Samples.model(sample + ".json"));
        Player player = new Player(Rehearsal.of(network, 1), 1);
        Crowd crowd = crowdOf(player);
        for (int round = 0; round < 20; round++) {
            for (int event = 0; event < 5; event++) {
                crowd.show(player.step().frame());
                crowd.advance(TICK);
            }
            // This outlasts a move, the wait at a fork, and the fading of a lost job.
            crowd.advance(4 * Speed.USUAL.moveSeconds());
            assertThat(crowd.isMoving()).isFalse();
            Collection<Seating.Seat> seats = crowd.seating().seats().values();
            assertThat(crowd.sprites())
                    .extracting(Sprite::position)
                    .doesNotHaveDuplicates()
                    .containsExactlyInAnyOrderElementsOf(
                            seats.stream().map(Seating.Seat::place).toList());
            assertThat(crowd.seating().unseated()).allMatch(jobs -> jobs >= 0);
        }
    }

    @Test
    void anArrivalFollowsTheDrawnLink() {
        Player player = new Player(Rehearsal.of(Network.of(Samples.model("mm1.json")), 1), 1);
        Crowd crowd = crowdOf(player);
        crowd.show(player.step().frame());
        crowd.advance(TICK);
        Polyline entry = crowd.floor().diagram().arrows().stream()
                .filter(arrow -> arrow.leg().link().from().equals(Routing.OUTSIDE))
                .findFirst()
                .orElseThrow()
                .line();
        Sprite job = crowd.sprites().iterator().next();
        assertThat(entry.touches(
                        Pen.around(job.position().getX(), job.position().getY(), 1e-9, 1e-9)))
                .isTrue();
        assertThat(job.position()).isNotIn(entry.start(), entry.end());
        assertThat(job.look()).isEqualTo(JobLook.MOVING);
        crowd.advance(Speed.USUAL.moveSeconds());
        assertThat(job.look()).isEqualTo(JobLook.SERVED);
    }

    @Test
    void aLongQueueIsCountedBeyondWhatFits() {
        Model model = Model.named("Rush")
                .with(Station.queue("Desk").withDiscipline(Station.Discipline.FCFS))
                .with(Chain.closed("jobs", 500).withService("Desk", 1));
        Crowd crowd = crowdOf(new Player(Rehearsal.of(Network.of(model), 1), 1));
        assertThat(crowd.sprites())
                .filteredOn(job -> job.look() == JobLook.SERVED)
                .hasSize(1);
        assertThat(crowd.sprites()).hasSizeBetween(5, 20);
        assertThat(crowd.seating().unseated())
                .containsExactly(500 - crowd.sprites().size());
    }

    private static Crowd crowdOf(Player player) {
        Network network = player.rehearsal().network();
        return new Crowd(
                Floor.of(network, new Diagram(network.model())).orElseThrow(),
                player.now().frame());
    }
}

package org.qanvas.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.network.Move;
import org.qanvas.network.Network;
import org.qanvas.testing.Cases;

class PlaybackTest {
    @ParameterizedTest
    @ValueSource(strings = {"blocking-line", "round-robin", "erlang-a", "admission-control"})
    void whatIsToldAddsUpToWhatIsShown(String name) {
        Network network = Network.of(Cases.model("general/" + name));
        Playback playback = Playback.of(network, 1);
        Map<Long, Integer> places = new HashMap<>();
        Set<Happening.Kind> kinds = new HashSet<>();
        for (int step = 0; step < 1000; step++) {
            for (Happening happening : playback.step()) {
                kinds.add(happening.kind());
                assertThat(happening.path().get(0)).isEqualTo(places.getOrDefault(happening.job(), Move.OUTSIDE));
                if (happening.kind() != Happening.Kind.BLOCKED) {
                    places.put(
                            happening.job(),
                            happening.kind() == Happening.Kind.MOVED
                                    ? happening.path().get(happening.path().size() - 1)
                                    : Move.OUTSIDE);
                }
            }
        }

        assertThat(kinds).hasSizeGreaterThan(1);
        for (int k = 0; k < network.stationCount(); k++) {
            int station = k;
            assertThat(playback.jobsAt(k, 100))
                    .extracting(JobSight::job)
                    .containsExactlyInAnyOrderElementsOf(places.keySet().stream()
                            .filter(job -> Objects.equals(places.get(job), station))
                            .toList());
        }
    }

    @Test
    void theRunningMeanSettlesOnTheExactValue() {
        Playback playback = Playback.of(Network.of(Cases.model("general/blocking-line")), 1);
        playback.skipTo(50_000, Integer.MAX_VALUE);

        assertThat(playback.time()).isEqualTo(50_000);
        assertThat(playback.trouble()).isEmpty();
        assertThat(playback.meansSoFar().station("Cut").queueLength()).isCloseTo(1.692, within(0.05));
    }
}

package org.qanvas.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.qanvas.engine.Engine;
import org.qanvas.model.Cause;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;
import org.qanvas.network.Workload;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.testing.Simulated;

/** Whatever rules meet in a model, no job is made or lost on the way, and no limit is passed. */
class ConservationTest {
    private static final int MODELS = 10;

    @Test
    void randomModelsKeepTheirJobsAndTheirLimits() {
        int solved = 0;
        for (long seed = 0; seed < MODELS; seed++) {
            Model model = RandomGeneralModels.of(seed);
            try {
                assertConserves(Network.of(model), seed);
                solved++;
            } catch (ModelException refused) {
                assertThat(refused.problems().get(0).details().cause())
                        .as("seed %d: %s", seed, refused.getMessage())
                        .isIn(Cause.DEADLOCK, Cause.OVERLOAD);
            }
        }
        assertThat(solved).isGreaterThan(MODELS / 2);
    }

    private static void assertConserves(Network network, long seed) {
        Solution solution = Engine.solve(
                network,
                Simulated.QUICK
                        .withFocus(List.of(Figure.ofSystem(Figure.THROUGHPUT)))
                        .withDistributions(true),
                Monitor.NONE);
        double arrivals =
                network.chains().stream().mapToDouble(Workload::arrivalRate).sum();
        double leaving = 0;
        double present = 0;
        for (Workload chain : network.chains()) {
            Function<String, Double> figure =
                    field -> solution.value(Figure.ofChain(chain.name(), field)).orElse(0);
            double flow = figure.apply(Figure.THROUGHPUT);
            leaving += chain.open() ? flow + figure.apply(Figure.DROP_RATE) + figure.apply(Figure.ABANDON_RATE) : 0;
            present += chain.open() ? 0 : flow * figure.apply(Figure.CYCLE_TIME);
        }

        assertThat(solution.details().notes())
                .as("seed %d", seed)
                .extracting(Note::cause)
                .doesNotContain(Cause.TIMED_OUT);
        assertThat(leaving).as("seed %d", seed).isCloseTo(arrivals, within(0.05 * arrivals));
        assertThat(present).as("seed %d", seed).isCloseTo(network.population(), within(0.05 * network.population()));
        for (int k = 0; k < network.stationCount(); k++) {
            assertThat(solution.station(network.stationName(k))
                                    .distribution()
                                    .orElseThrow()
                                    .probabilities()
                                    .length
                            - 1)
                    .isLessThanOrEqualTo(network.rules().stations().get(k).capacity());
        }
        network.rules()
                .regions()
                .forEach(region -> assertThat(solution.value(Figure.ofRegion(region.name(), Figure.QUEUE_LENGTH))
                                .orElseThrow())
                        .isBetween(0.0, (double) region.capacity()));
        solution.details()
                .intervals()
                .forEach((figure, interval) -> solution.value(figure)
                        .ifPresent(value -> assertThat(value)
                                .as("seed %d: %s", seed, figure)
                                .isBetween(Math.max(0, interval.low() - 1e-9), interval.high() + 1e-9)));
    }
}

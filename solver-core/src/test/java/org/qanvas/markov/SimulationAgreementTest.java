package org.qanvas.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qanvas.Qanvas;
import org.qanvas.engine.Engine;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Cause;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;
import org.qanvas.simulation.Simulation;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.Cases;
import org.qanvas.testing.Simulated;

/** Where there is no product form, the chain gives the figures that a simulation gives, each within its interval. */
class SimulationAgreementTest {
    private static final int FIRST_SEED = 11;
    private static final int MODELS = 12;
    private static final SolveOptions ASKED = SolveOptions.DEFAULT
            .withPercentiles(List.of(80.0))
            .withServiceLevels(List.of(0.5))
            .withDistributions(true);

    /** A short run sees too little of anything rarer for its interval to be right. */
    private static final double RARE = 0.01;

    @Test
    void onRandomModels() {
        int compared = 0;
        for (long seed = FIRST_SEED; seed < FIRST_SEED + MODELS; seed++) {
            compared +=
                    agrees(RandomPhaseModels.of(seed).withMeasures(Map.of("both", "n(S0) * n(S1, a)")), "seed " + seed)
                            ? 1
                            : 0;
        }
        assertThat(compared).isGreaterThan(MODELS / 2);
    }

    /** Returns false for a model that has no steady state, or none that the chain can list. */
    static boolean agrees(Model model, String name) {
        Solved chain;
        try {
            chain = Engine.means(Network.of(model), new Run(ASKED.withSolver(Markov.ID), Monitor.NONE));
        } catch (ModelException refused) {
            assertThat(refused.problems().get(0).details().cause())
                    .as("%s: %s", name, refused.getMessage())
                    .isEqualTo(Cause.DEADLOCK);
            return false;
        } catch (SolverRefusal refused) {
            assertThat(refused.cause()).as("%s: %s", name, refused.getMessage()).isEqualTo(Cause.UNSUPPORTED);
            return false;
        }
        Solution exact = chain.solution(ASKED, Monitor.NONE);
        Solution simulated = Qanvas.solve(
                model,
                ASKED.withSolver(Simulation.ID)
                        .withPrecision(0.03)
                        .withFocus(List.of(Figure.ofSystem(Figure.THROUGHPUT))));
        Map<Figure, Double> times = times(chain);
        for (Figure figure : simulated.details().intervals().keySet()) {
            boolean isOfTimes =
                    figure.path().contains("percentiles") || figure.path().contains("serviceLevels");
            OptionalDouble value =
                    times.containsKey(figure) ? OptionalDouble.of(times.get(figure)) : exact.value(figure);
            boolean isOfADistribution = !Collections.disjoint(figure.path(), Set.of("busyProbability", "variance"));
            assertThat(value.isPresent() || isOfTimes || isOfADistribution)
                    .as("%s has %s", name, figure)
                    .isTrue();
            if (value.isPresent() && (value.getAsDouble() > RARE || value.getAsDouble() == 0)) {
                assertThatCode(() -> Simulated.assertNear(simulated, figure, value.getAsDouble()))
                        .as(name)
                        .doesNotThrowAnyException();
            }
        }
        return true;
    }

    private static Map<Figure, Double> times(Solved chain) {
        Network network = chain.network();
        Run run = Cases.run();
        Map<Figure, Double> times = new HashMap<>();
        IntStream.range(0, network.chains().size())
                .forEach(r -> chain.responseTimes(r, run)
                        .ifPresent(law -> times.put(
                                Figure.percentile(network.chains().get(r).name(), 80), law.quantile(0.8, run))));
        IntStream.range(0, network.stationCount())
                .forEach(k -> chain.waitingTimes(k, run)
                        .ifPresent(law ->
                                times.put(Figure.serviceLevel(network.stationName(k), 0.5), law.atMost(0.5, run))));
        return times;
    }
}

package org.qanvas.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qanvas.testing.Simulated.model;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qanvas.Qanvas;
import org.qanvas.model.Model;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.testing.Simulated;

/** Over many seeds, the intervals hold the exact values about 95 % of the time. */
class CoverageTest {
    private static final int SEEDS = 60;

    private static void assertCovered(Model model, SolveOptions options, Map<Figure, Double> exact) {
        List<Solution> runs = IntStream.range(0, SEEDS)
                .mapToObj(seed -> Qanvas.solve(model, options.withSeed(seed)))
                .toList();
        // The share of 60 has a standard deviation of 2.8 points. The benchmark counts it over many more seeds.
        exact.forEach((figure, value) -> assertThat(runs.stream()
                                .filter(run ->
                                        run.interval(figure).orElseThrow().contains(value))
                                .count()
                        / (double) SEEDS)
                .as("%s", figure)
                .isGreaterThan(0.865));
    }

    @Test
    void atNinetyPercentLoad() {
        assertCovered(
                model(
                        "{'name': 'Q', 'kind': 'queue', 'discipline': 'fcfs'}",
                        "{'name': 'c', 'arrivalRate': 0.9, 'service': {'Q': 1}}"),
                Simulated.QUICK.withPrecision(0.15).withPercentiles(List.of(50.0)),
                Map.of(
                        Simulated.responseOf("c"),
                        10.0,
                        Figure.ofStation("Q", Figure.QUEUE_LENGTH),
                        9.0,
                        Figure.ofStation("Q", Figure.UTILIZATION),
                        0.9,
                        Figure.percentile("c", 50),
                        10 * Math.log(2)));
    }

    @Test
    void withLosses() {
        // With room for 3 at load 1, each of the four states is as likely.
        assertCovered(
                model(
                        "{'name': 'Q', 'kind': 'queue', 'capacity': 3}",
                        "{'name': 'c', 'arrivalRate': 1, 'service': {'Q': 1}}"),
                Simulated.QUICK.withPrecision(0.1),
                Map.of(
                        Figure.ofChain("c", Figure.DROP_PROBABILITY),
                        0.25,
                        Figure.ofStation("Q", Figure.QUEUE_LENGTH),
                        1.5,
                        Simulated.responseOf("c"),
                        2.0));
    }

    @Test
    void afterAStartFarFromTheSteadyState() {
        Model crowded = model(
                "{'name': 'Users', 'kind': 'delay'}, {'name': 'Q', 'kind': 'queue'}",
                "{'name': 'c', 'population': 15, 'service': {'Users': 5, 'Q': 1}}");
        Figure response = Simulated.responseOf("c");
        assertCovered(
                crowded,
                Simulated.QUICK.withPrecision(0.1),
                Map.of(response, Qanvas.solve(crowded).value(response).orElseThrow()));
    }
}

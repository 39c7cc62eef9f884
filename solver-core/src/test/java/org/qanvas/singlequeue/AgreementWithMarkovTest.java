package org.qanvas.singlequeue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.Qanvas;
import org.qanvas.markov.Markov;
import org.qanvas.model.Model;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.testing.Cases;

/** Holds every closed form to the Markov chain of the same model, whose rules are the simulation's. */
class AgreementWithMarkovTest {
    private static final List<String> SHAPES = List.of(
            "kind: 'exponential'",
            "kind: 'erlang', phases: 2",
            "kind: 'hyperexponential', scv: 1.3",
            "kind: 'markovian', d0: [[-3, 2], [0.5, -2.5]], d1: [[1, 0], [2, 0]]");

    /** In the chains, SHAPE stands for a random shape, and TIME for a random service time. The loads keep the Markov chains small. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "servers: 1 | 0.5 | service: {Q: TIME}, shapes: {Q: SHAPE}",
                "servers: 3 | 2 | service: {Q: TIME}, arrivals: {kind: 'erlang', phases: 3}",
                "servers: 2, discipline: 'ps' | 1 | service: {Q: TIME}, arrivals: SHAPE",
                "servers: 3, capacity: 3 | 2 | service: {Q: TIME}, shapes: {Q: SHAPE}; service: {Q: TIME}, shapes: {Q: SHAPE}",
                "servers: 3, capacity: 2 | 2 | service: {Q: TIME}, shapes: {Q: SHAPE}",
                "discipline: 'random' | 0.05 | service: {Q: TIME}, shapes: {Q: SHAPE}; service: {Q: TIME}, shapes: {Q: SHAPE}",
                "priority: 'non-preemptive' | 0.05 | service: {Q: TIME}, shapes: {Q: SHAPE}, priority: 1; service: {Q: TIME}, shapes: {Q: SHAPE}",
                "priority: 'preemptive' | 0.05 | service: {Q: TIME}, shapes: {Q: SHAPE}, priority: 1; service: {Q: TIME}, shapes: {Q: SHAPE}",
                "priority: 'preemptive', discipline: 'random' | 0.01 | service: {Q: TIME}, priority: 1; service: {Q: TIME}, priority: 1; service: {Q: TIME}",
                "priority: 'preemptive', discipline: 'lcfs-non-preemptive' | 0.03 | service: {Q: TIME}, shapes: {Q: SHAPE}, priority: 1; service: {Q: TIME}",
                "priority: 'preemptive', discipline: 'ps' | 0.03 | service: {Q: TIME}, shapes: {Q: SHAPE}, priority: 1; service: {Q: TIME}",
                "priority: 'preemptive', discipline: 'lcfs' | 0.05 | service: {Q: TIME}, priority: 1; service: {Q: TIME}",
                "priority: 'non-preemptive', servers: 3 | 0.3 | service: {Q: 1}, priority: 1; service: {Q: 1}",
            })
    void everyFigureAgrees(String queue, double rate, String chains) {
        Random random = new Random((queue + chains).hashCode());
        String filled = Pattern.compile("SHAPE|TIME|service")
                .matcher(chains)
                .replaceAll(found -> switch (found.group()) {
                    case "SHAPE" -> "{" + SHAPES.get(random.nextInt(SHAPES.size())) + "}";
                    case "TIME" -> Double.toString(random.nextDouble(0.5, 1));
                    default -> "arrivalRate: " + rate * random.nextDouble(0.8, 1) + ", service";
                });
        Model model = Queues.model(queue, filled);
        boolean hasStates = !queue.contains("priority");
        Solution own = Qanvas.solve(model, Queues.OPTIONS.withDistributions(hasStates));
        Solution other =
                Qanvas.solve(model, SolveOptions.DEFAULT.withSolver(Markov.ID).withDistributions(hasStates));
        Cases.assertSameMeans(own, other);
        assertThat(own.details().figures().keySet())
                .isEqualTo(other.details().figures().keySet());
        other.details()
                .figures()
                .forEach((figure, value) ->
                        Cases.assertClose(figure.toString(), own.value(figure).orElseThrow(), value));
        for (int jobs = 0; hasStates && jobs < 8; jobs++) {
            Figure figure = Figure.probability("Q", jobs);
            Cases.assertClose(
                    figure.toString(),
                    own.value(figure).orElseThrow(),
                    other.value(figure).orElseThrow());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"arrivals: {kind: 'erlang', phases: 2}", "shapes: {Q: {kind: 'erlang', phases: 2}}"})
    void percentilesAndFailuresAgree(String shape) {
        Model model = Queues.model(
                shape.startsWith("arrivals") ? "servers: 2" : "",
                "arrivalRate: 0.4, service: {Q: 1}, " + shape,
                "systemUp: 'n(Q) < 3'");
        SolveOptions options =
                SolveOptions.DEFAULT.withPercentiles(List.of(95.0)).withServiceLevels(List.of(0.5));
        Solution own = Qanvas.solve(model, options.withSolver(SingleQueue.ID));
        Solution other = Qanvas.solve(model, options.withSolver(Markov.ID));
        for (Figure figure : List.of(
                Figure.percentile("a", 95), Figure.serviceLevel("Q", 0.5), Figure.ofAvailability("failureFrequency"))) {
            assertThat(own.value(figure).orElseThrow())
                    .as("%s", figure)
                    .isCloseTo(other.value(figure).orElseThrow(), withinPercentage(1e-4));
        }
    }
}

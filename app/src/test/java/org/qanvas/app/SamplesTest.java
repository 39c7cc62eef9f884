package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qanvas.Qanvas;
import org.qanvas.analysis.Metric;
import org.qanvas.app.plot.SweepResult;
import org.qanvas.app.shell.Samples;
import org.qanvas.edit.SweepAxis;
import org.qanvas.edit.Target;
import org.qanvas.io.ModelFile;
import org.qanvas.io.ModelFiles;
import org.qanvas.method.Run;
import org.qanvas.model.Model;
import org.qanvas.model.WhatIf;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The expected values come from a separate program that sums the product form in rational or 60-digit arithmetic. Those of the samples with no product form come from closed forms, or from a program that solves their Markov chains. */
class SamplesTest {
    private static final JsonNode EXPECTED =
            JsonMapper.shared().readTree(Path.of("src/test/resources/samples.expected.json"));

    private static final JsonNode SIMULATED =
            JsonMapper.shared().readTree(Path.of("src/test/resources/simulated-samples.expected.json"));

    static List<String> exactSamples() {
        return List.copyOf(EXPECTED.propertyNames());
    }

    static List<String> simulatedSamples() {
        return List.copyOf(SIMULATED.propertyNames());
    }

    static List<String> samples() {
        return Samples.byTopic().values().stream().flatMap(List::stream).toList();
    }

    @Test
    void thereAreThirtyOneAndEachIsListedAndChecked() {
        assertThat(samples())
                .hasSize(31)
                .containsExactlyInAnyOrderElementsOf(Stream.concat(exactSamples().stream(), simulatedSamples().stream())
                        .toList())
                .containsExactlyInAnyOrder(
                        Path.of("../samples").toFile().list((folder, name) -> name.endsWith(".json")));
    }

    @ParameterizedTest
    @MethodSource("exactSamples")
    void matchesItsIndependentValuesAndAsksAQuestion(String file) {
        ModelFile read = ModelFiles.read(Path.of("../samples", file));
        Model model = read.model();
        Solution solution = Qanvas.solve(model);
        assertThat(solution.exact()).isTrue();
        assertThat(read.warnings()).isEmpty();
        assertThat(model.description()).contains("\nTry: ");
        EXPECTED.get(file)
                .forEachEntry((metric, value) -> assertThat(
                                Metric.parse(metric, model).in(solution).orElseThrow())
                        .as(metric)
                        .isCloseTo(value.asDouble(), withinPercentage(1e-7)));
        model.whatIf()
                .sliders()
                .forEach(slider ->
                        assertThat(Target.parse(slider, model).value(model)).isPositive());
        for (String headline : model.details().headlines()) {
            Metric metric = Metric.parse(headline, model);
            assertThat(metric.in(metric.solve(model, new Run(SolveOptions.DEFAULT, Monitor.NONE))))
                    .as(headline)
                    .isPresent();
        }
        model.whatIf()
                .sweeps()
                .forEach(sweep -> assertThat(SweepResult.run(
                                        model, sweep, new Run(SolveOptions.DEFAULT, Monitor.NONE), partial -> {})
                                .gaps())
                        .isEmpty());
    }

    /** One 95 % interval in twenty misses, so each value is held to twice the half-width. */
    @ParameterizedTest
    @MethodSource("simulatedSamples")
    void isSimulatedNearItsIndependentValuesAndAsksAQuestion(String file) {
        ModelFile read = ModelFiles.read(Path.of("../samples", file));
        Model model = read.model();
        Solution solution = Qanvas.solve(
                model, SolveOptions.DEFAULT.withSolver("simulation").withPrecision(0.05));
        assertThat(read.warnings()).isEmpty();
        assertThat(model.description()).contains("\nTry: ");
        SIMULATED.get(file).forEachEntry((path, value) -> {
            Figure figure = new Figure(List.of(path.split("/")));
            Interval interval = solution.interval(figure).orElseThrow();
            assertThat(solution.value(figure).orElseThrow())
                    .as(path)
                    .isCloseTo(value.asDouble(), within(interval.high() - interval.low()));
        });
        model.whatIf()
                .sliders()
                .forEach(slider -> assertThat(Target.parse(slider, model).value(model))
                        .isFinite()
                        .isPositive());
        model.details()
                .headlines()
                .forEach(headline ->
                        assertThat(Metric.parse(headline, model).in(solution)).isPresent());
        for (WhatIf.Sweep sweep : model.whatIf().sweeps()) {
            assertThat(Metric.parse(sweep.metric(), model).in(solution)).isPresent();
            SweepAxis axis = SweepAxis.parse(sweep.vary().get(0), model);
            for (double value : axis.values()) {
                assertThatNoException()
                        .isThrownBy(() -> Network.of(axis.target().set(model, value)));
            }
        }
    }

    @Test
    void theOpenQueuesMatchTheirClosedForms() {
        assertThat(Qanvas.solve(Samples.model("mm1.json"))
                        .chain("jobs")
                        .responseTime()
                        .orElseThrow())
                .isCloseTo(1 / (1 - 0.8), within(1e-12));
        double waiting = Math.pow(3.2, 4) / 24 / (1 - 0.8);
        double erlangC = waiting / (1 + 3.2 + 3.2 * 3.2 / 2 + Math.pow(3.2, 3) / 6 + waiting);
        Solution calls = Qanvas.solve(Samples.model("mmc.json"));
        assertThat(calls.measure("mustWait")).isCloseTo(erlangC, within(1e-12));
        assertThat(calls.station("Agents").queueLength()).isCloseTo(3.2 + erlangC * 0.8 / 0.2, within(1e-11));
    }
}

package org.qanvas.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.Qanvas;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.network.Network;
import org.qanvas.solution.Availability;
import org.qanvas.solution.Solution;
import org.qanvas.testing.Cases;
import org.qanvas.testing.WrittenOut;

/** Holds the studies of a model with copies to those of the same model written out. */
class CopiesStudiesTest {
    private static Model shop(String app, int jobs) {
        return Cases.parse("""
   {parameters: {boost: 1.5},
    stations: [{name: 'Z', kind: 'delay'}, {name: 'DB', kind: 'queue'}, {name: 'App', kind: 'queue', %s}],
    chains: [{name: 'c', population: %d, service: {Z: 3, DB: 0.4, App: 1}}]}""".formatted(app, jobs));
    }

    private static double derivative(Model model, String result, String target) {
        return Sensitivity.of(model, result, Cases.run()).derivatives().stream()
                .filter(own -> own.target().toString().equals(target))
                .findFirst()
                .orElseThrow()
                .derivative()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "throughput(c)",
                "responseTime(c)",
                "utilization(App)",
                "queueLength(App)",
                "n(App) > 4",
                "n(App) + n(DB) > 6",
                "queueLength(App, o)"
            })
    void derivativesMatchFiniteDifferences(String result) {
        Model model =
                shop("servers: 2, copies: 3", 12).with(Chain.open("o", 1.5).withService("App", 1));
        for (String name : List.of("service(App, c)", "service(DB, c)", "arrivalRate(o)")) {
            Target target = Target.parse(name, model);
            double step = 1e-5;
            double rise = Sensitivity.value(target.set(model, target.value(model) + step), result, Cases.run())
                    - Sensitivity.value(target.set(model, target.value(model) - step), result, Cases.run());
            assertThat(derivative(model, result, name)).as(name).isCloseTo(rise / (2 * step), within(1e-6));
        }
    }

    @Test
    void theRatesOfCopiesHaveDerivativesByDifferences() {
        Model model = shop("rates: [1, 'boost'], copies: 3", 6);
        Model apart = WrittenOut.of(model).withParameters(model.parameters());
        assertThat(derivative(model, "throughput(c)", "boost"))
                .isCloseTo(derivative(apart, "throughput(c)", "boost"), within(1e-6));
        assertThat(derivative(model, "utilization(App)", "boost"))
                .isCloseTo(derivative(apart, "utilization(App_0)", "boost"), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"copies: 3", "servers: 2, copies: 4", "rates: 'n / (n + 1)', copies: 2"})
    void theBoundsOfThroughputAndTheKneeAreThoseOfTheWrittenOutModel(String app) {
        Network network = Network.of(shop(app, 9));
        Network separate = Network.of(WrittenOut.of(network.model()));
        Metric throughput = Metric.of(Metric.Kind.THROUGHPUT, "c");
        assertThat(Bounds.of(network, throughput))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-12, Double.class)
                .isEqualTo(Bounds.of(separate, throughput));
        Cases.assertClose(
                "knee",
                Bounds.knee(network).orElseThrow().population(),
                Bounds.knee(separate).orElseThrow().population());
    }

    @Test
    void theBoundsOfAQueueLengthCountAllCopies() {
        Model model = shop("copies: 3", 9);
        Bounds.Bound bound = Bounds.of(Network.of(model), Metric.parse("queueLength(App)", model))
                .get(0);
        assertThat(Qanvas.solve(model).station("App").queueLength()).isBetween(bound.low(), bound.high());
    }

    @ParameterizedTest
    @CsvSource({"2, App", "3, DB"})
    void moreCopiesMoveTheBottleneck(int copies, String bottleneck) {
        Model model = shop("copies: " + copies, 9);
        assertThat(Bottleneck.of(Network.of(model), Qanvas.solve(model))).containsExactly(bottleneck);
    }

    @ParameterizedTest
    @ValueSource(strings = {"population(c)=1:8", "k=1:6"})
    void aSweepOfJobsAgreesWithSingleSolves(String axis) {
        Model model = shop("rates: [1, 1.5], copies: 3", 5);
        if (axis.startsWith("k")) {
            model = model.withParameters(Map.of("k", Quantity.of(2)));
            model = Target.parse("population(c)", model)
                    .set(Target.parse("copies(App)", model).set(model, new Quantity("k")), new Quantity("2 * k"));
        }
        Sweep sweep = Sweep.parse(model, List.of(axis));
        List<Sweep.Point> points = Collections.synchronizedList(new ArrayList<>());
        sweep.run(Cases.run(), points::add);
        assertThat(points)
                .hasSize(sweep.size())
                .allSatisfy(point -> Cases.assertSameMeans(
                        point.solution().orElseThrow(), Cases.solve(sweep.at(point.index()), "dac")));
    }

    /** Each of c copies is M/M/1 with the response time 1/(1 − 20/c), which is at most 2.9 from c = 31 on. */
    @Test
    void theFewestCopiesAreFoundPastThoseThatAreOverloaded() {
        Model model = Cases.parse(
                "{stations: [{name: 'S', kind: 'queue'}], chains: [{name: 'c', arrivalRate: 20, service: {S: 1}}]}");
        GoalSeek.Outcome outcome = new GoalSeek(
                        Target.parse("copies(S)", model),
                        1,
                        50,
                        false,
                        Metric.parse("responseTime(c)", model),
                        true,
                        2.9)
                .run(model, Cases.run());
        assertThat(outcome.met()).isTrue();
        assertThat(outcome.value()).isEqualTo(31);
        Cases.assertClose("response", outcome.metric(), 31 / 11.0);
    }

    @Test
    void copiesOfARepairFacilityAreCrewsWithQueuesOfTheirOwn() {
        String group = "{name: 'G', kind: 'queue', role: 'group', active: 4, needed: 2}";
        String units = "{name: 'G', population: 5, service: {G: 10, %s}, routing: {G: {%s}, %s}}";
        Availability actual = Qanvas.solve(Cases.parse("{stations: [" + group
                        + ", {name: 'R', kind: 'queue', role: 'repair', servers: 2, copies: 2}], chains: ["
                        + units.formatted("R: 3", "R: 1", "R: {G: 1}") + "]}"))
                .availability()
                .orElseThrow();
        Availability expected = Qanvas.solve(Cases.parse("{stations: [" + group
                        + ", {name: 'A', kind: 'queue', servers: 2}, {name: 'B', kind: 'queue', servers: 2}], chains: ["
                        + units.formatted("A: 3, B: 3", "A: 0.5, B: 0.5", "A: {G: 1}, B: {G: 1}") + "]}"))
                .availability()
                .orElseThrow();
        Cases.assertClose("down", actual.unavailability(), expected.unavailability());
        Cases.assertClose(
                "frequency",
                actual.failureFrequency().orElseThrow(),
                expected.failureFrequency().orElseThrow());
    }

    /** The system fails when a job leaves the copies, so this needs their rate together. In balance, as many come back. */
    @Test
    void aFailureByLeavingTheCopiesHasTheirPooledRate() {
        Model model = Cases.parse(
                "{stations: [{name: 'Z', kind: 'delay'}, {name: 'S', kind: 'queue', servers: 2, copies: 2}], chains: [{name: 'c', population: 6, service: {Z: 1, S: 1}}], measures: {three: 'n(S) == 3'}, systemUp: 'n(S) >= 4'}");
        Solution solution = Qanvas.solve(model);
        Cases.assertClose(
                "frequency",
                solution.availability().orElseThrow().failureFrequency().orElseThrow(),
                3 * solution.measure("three"));
    }

    @Test
    void aComponentGroupRefusesCopies() {
        Model model = Cases.parse(
                "{stations: [{name: 'G', kind: 'queue', role: 'group', copies: 2}, {name: 'R', kind: 'queue'}], chains: [{name: 'G', population: 2, service: {G: 9, R: 1}}]}");
        assertThatThrownBy(() -> Qanvas.solve(model)).hasMessageContainingAll("'G'", "can't have copies", "more units");
        Model single = Target.parse("copies(G)", model).set(model, 1);
        assertThatThrownBy(() -> Target.parse("copies(G)", single)).hasMessageContaining("Use population(G)");
    }
}

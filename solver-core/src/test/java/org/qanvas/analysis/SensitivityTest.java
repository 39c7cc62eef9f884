package org.qanvas.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qanvas.testing.Cases.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.qanvas.Qanvas;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.testing.Cases;
import org.qanvas.testing.RandomModels;

class SensitivityTest {
    /** The inputs that {@link DifferencesTest} covers. */
    private static final Set<Target.Kind> BY_DIFFERENCES = Set.of(
            Target.Kind.PATIENCE,
            Target.Kind.BECOMES,
            Target.Kind.SCV,
            Target.Kind.P,
            Target.Kind.RATIO,
            Target.Kind.ARRIVAL_SCV,
            Target.Kind.ARRIVAL_P,
            Target.Kind.ARRIVAL_RATIO);

    private static final Model EVERYTHING = Cases.parse("""
        {parameters: {p: 0.3, speed: 1.5, twice: '2 * speed', reward: 4, users: 3, kink: 2, load: 0.1},
         stations: [{name: 'A', rates: 'n ^ (speed / 2) + min(n, kink)'}, {name: 'B', rates: [1, 'twice']}, {name: 'C'}, {name: 'Z', kind: 'delay'}],
         chains: [{name: 'x', population: 'users', service: {Z: 'twice', A: 1, B: 'sqrt(speed)'}, routing: {Z: {A: 1}, A: {B: 'p', Z: '1 - p'}, B: {A: 0.5, B: 0.5}}},
                  {name: 'y', population: 2, service: {A: 2, C: 0, B: 1}, visits: {A: 'exp(p)'}},
                  {name: 'o', arrivalRate: 'load', service: {C: 1, B: 0.5}, entry: {C: 1}, routing: {C: {B: 'p'}}}],
         measures: {f: 'reward * min(n(A), 2) + (n(B, x) > 0) / (1 + n(C))'}}
        """);

    private static void assertMatchesDifferences(Model model, String measure) {
        for (Sensitivity.Derivative one :
                Sensitivity.of(model, measure, Cases.run()).derivatives()) {
            // One listed rate stands for its table, since each costs three solves.
            if (one.target().kind() == Target.Kind.RATE
                    && !one.target().names().get(1).equals("2")) {
                continue;
            }
            double step = 1e-5 * (one.input() == 0 ? 1 : one.input());
            DoubleUnaryOperator at = steps ->
                    Sensitivity.value(one.target().set(model, one.input() + steps * step), measure, Cases.run());
            one.derivative()
                    .ifPresent(exact -> assertThat(exact)
                            .as("%s in %s of %s", measure, one.target(), model.name())
                            .isCloseTo(
                                    (4 * at.applyAsDouble(1) - 3 * at.applyAsDouble(0) - at.applyAsDouble(2))
                                            / (2 * step),
                                    within(1e-6 * Math.abs(exact) + 1e-13 / step)));
        }
    }

    @Test
    void agreesWithFiniteDifferencesThroughRatesRoutingAndTheMeasureItself() {
        assertMatchesDifferences(EVERYTHING, "f");
        assertThat(Sensitivity.of(EVERYTHING, "f", Cases.run()).derivatives())
                .filteredOn(one -> one.derivative().isEmpty())
                .extracting(one -> one.target().toString())
                .containsExactly("users", "kink");
    }

    @Property(tries = 15, seed = "7")
    void agreesWithFiniteDifferencesOnRandomModels(@ForAll long seed) {
        assertMatchesDifferences(RandomModels.routed(seed), "n(S0) >= 2 or n(S1, c1) == 1");
    }

    @Property(tries = 12, seed = "8")
    void everyResultOfClosedOpenAndMixedModelsAgreesWithFiniteDifferences(@ForAll long seed) {
        Model model = RandomModels.routed(seed, Math.floorMod(seed, 3));
        List<String> results = Stream.concat(
                        Metric.all(model, true).stream()
                                .filter(metric -> Gradients.cover(metric, Network.of(model)))
                                .map(Metric::toString),
                        Stream.of("n(S0) + n(S2) > 1", "n(S1, c0) * n(S1)", "n(S0) + 2 * (n(S1) > 0)"))
                .toList();
        new SplittableRandom(seed)
                .ints(4, 0, results.size())
                .forEach(i -> assertAllExistAndMatch(model, results.get(i)));
    }

    @Test
    void everyKindOfResultMeetsEveryKindOfInput() {
        Metric.all(EVERYTHING, false).stream()
                .filter(metric -> Gradients.cover(metric, Network.of(EVERYTHING)))
                .forEach(metric -> assertMatchesDifferences(EVERYTHING, metric.toString()));
        Model spares = Cases.parse("""
            {timeUnit: 'h', stations: [{name: 'G', role: 'group', active: 2, needed: 2, spareFactor: 0.3}, {name: 'R', role: 'repair'}],
             chains: [{name: 'G', population: 4, service: {G: 9, R: 1}}]}""");
        Stream.of("availability", "unavailability", "nines", "downtimePerYear")
                .forEach(name -> assertAllExistAndMatch(spares, name));

        assertThat(Stream.of(
                                Sensitivity.of(EVERYTHING, "f", Cases.run()),
                                Sensitivity.of(spares, "nines", Cases.run()),
                                Sensitivity.of(RandomModels.routed(1, 1), "n(S0)", Cases.run()))
                        .flatMap(found -> found.derivatives().stream())
                        .map(one -> one.target().kind()))
                .containsAll(Arrays.stream(Target.Kind.values())
                        .filter(kind -> !kind.isWhole() && kind != Target.Kind.MIX)
                        .filter(kind -> !BY_DIFFERENCES.contains(kind))
                        .toList());
    }

    private static void assertAllExistAndMatch(Model model, String result) {
        assertThat(Sensitivity.of(model, result, Cases.run()).derivatives())
                .as(result)
                .isNotEmpty()
                .allMatch(one -> one.derivative().isPresent());
        assertMatchesDifferences(model, result);
    }

    private static double derivative(String model, String result, String target) {
        return Sensitivity.of(Cases.parse(model), result, Cases.run()).derivatives().stream()
                .filter(one -> one.target().toString().equals(target))
                .findFirst()
                .orElseThrow()
                .derivative()
                .orElseThrow();
    }

    @Test
    void rareMeasuresAndInputsOfZeroKeepTheirDigits() {
        String queue =
                "{stations: [{name: 'S'}], chains: [{name: 'a', arrivalRate: 0.5, service: {S: 1}}, {name: 'b', arrivalRate: 0, service: {S: 1}}]}";
        assertClose("rare", derivative(queue, "n(S) >= 200", "arrivalRate(a)"), 200 * Math.pow(0.5, 199));
        assertClose(
                "nearly sure", derivative(queue, "5 * (n(S) < 200)", "arrivalRate(a)"), -5 * 200 * Math.pow(0.5, 199));
        assertClose("from zero", derivative(queue, "n(S) >= 200", "arrivalRate(b)"), 200 * Math.pow(0.5, 199));
        assertClose("response", derivative(queue, "responseTime(a)", "arrivalRate(b)"), 4);
    }

    @Test
    void chainsTooManyForOneTableHaveDerivativesFromTheirListedStates() {
        Model model = Model.named("many").with(Station.queue("A")).with(Station.queue("B"));
        for (int r = 0; r < 32; r++) {
            model = model.with(Station.delay("Z" + r))
                    .with(Chain.closed("c" + r, 1).withService("Z" + r, 1));
        }
        model = model.with(Chain.closed("own", 1).withService("A", 1).withService("B", 3));
        Sensitivity.Derivative last =
                Sensitivity.of(model, "n(A) > 0", Cases.run()).ranked().get(0);
        assertClose("elasticity", Math.abs(last.elasticity().orElseThrow()), 0.75);
        assertAllExistAndMatch(
                model.with(Chain.closed("second", 2).withService("A", 2).withService("B", 1))
                        .with(Chain.open("open", 0.1).withService("A", 1)),
                "n(A) > 2");
    }

    @Test
    void aResponseTimeFarBelowTheThinkTimeKeepsItsDigits() {
        String model =
                "{stations: [{name: 'Z', kind: 'delay'}, {name: 'S'}], chains: [{name: 'c', population: 2, service: {Z: 1e12, S: 1}}]}";
        // With two jobs R = S·(1 + S/(S + Z)).
        assertClose("service", derivative(model, "responseTime(c)", "service(S, c)"), 1 + 2e-12);
    }

    @Test
    void theAvailabilityOfARareFailureHasTheOppositeDerivativeOfItsUnavailability() {
        Model model = Cases.model("small/rare-failures");
        List<Sensitivity.Derivative> up =
                Sensitivity.of(model, "availability", Cases.run()).derivatives();
        List<Sensitivity.Derivative> down =
                Sensitivity.of(model, "unavailability", Cases.run()).derivatives();
        assertClose(
                "derivative",
                up.get(1).derivative().orElseThrow(),
                -down.get(1).derivative().orElseThrow());
        assertThat(down.get(1).elasticity().orElseThrow()).isBetween(3.0, 4.01);
    }

    @Test
    void oneModuleFewerIsTheModelWithNoSpare() {
        assertClose(
                "no spare",
                Sensitivity.oneUnitFewer(Cases.model("small/cpu-memory-cold-spare"), "availability", Cases.run())
                        .get("memory"),
                Qanvas.solve(Cases.model("small/cpu-memory-no-spare")).measure("availability"));
    }
}

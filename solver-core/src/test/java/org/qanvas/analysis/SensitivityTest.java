package org.qanvas.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qanvas.testing.Cases.assertClose;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.qanvas.Qanvas;
import org.qanvas.model.Model;
import org.qanvas.testing.Cases;
import org.qanvas.testing.RandomModels;

class SensitivityTest {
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
            double step = 1e-5 * (one.input() == 0 ? 1 : one.input());
            DoubleUnaryOperator at = steps ->
                    Sensitivity.value(one.target().set(model, one.input() + steps * step), measure, Cases.run());
            one.derivative()
                    .ifPresent(exact -> assertThat(exact)
                            .as("%s", one.target())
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

    @Property(tries = 25, seed = "7")
    void agreesWithFiniteDifferencesOnRandomModels(@ForAll long seed) {
        assertMatchesDifferences(RandomModels.routed(seed), "n(S0) >= 2 or n(S1, c1) == 1");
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

package org.qanvas.productform.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.qanvas.testing.Cases.assertClose;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.Qanvas;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.solution.Availability;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.Cases;

/** Measures over open chains, against closed forms. */
class OpenMeasuresTest {
    private static Model queue(String station, double rate) {
        return Cases.parse("{stations: [{name: 'S', " + station + "}], chains: [{name: 'o', arrivalRate: " + rate
                + ", service: {S: 1}}]}");
    }

    private static double mean(Model model, String formula) {
        return Qanvas.solve(model.withMeasures(Map.of("m", formula))).measure("m");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "n(S) + 1e30 * (n(S) >= 110) | 1 + 1e30 / 2 ^ 110",
                "n(S) >= 900 | 0.5 ^ 900",
                "1e-60 * n(S) ^ 2 | 3e-60",
                "1.9 ^ n(S) | 10",
                "if(n(S) > 0, 1 / n(S), 0) | log(2) / 2",
                "1 - (n(S) < 60) | 0.5 ^ 60",
                "n(S) < 0 | 0",
                "1 / (n(S) - 0.5) | log(1 + sqrt(2)) / sqrt(2) - 1",
                "max(n(S) - 200, 0) | 0.5 ^ 200"
            })
    void keepSmallTermsAndHeavyTails(String formula, String value) {
        double expected = TypedNumbers.parse(value);
        assertThat(mean(queue("kind: 'queue'", 0.5), formula)).isCloseTo(expected, within(1e-11 * Math.abs(expected)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 ^ n(S)", "1.999 ^ n(S)", "if(n(S) > 100000, 3 ^ n(S), 1)"})
    void refuseWhatCannotBeBounded(String formula) {
        assertThatThrownBy(() -> mean(queue("kind: 'queue'", 0.5), formula))
                .isInstanceOf(SolverRefusal.class)
                .hasMessageContaining("infinite or can't be bounded");
    }

    @Test
    void aRateFormulaIsFollowedThroughALateDip() {
        Model model = queue("rates: 'if(n > 2000 and n <= 6000, 0.25, 2)'", 1);
        assertClose("jobs", Qanvas.solve(model).station("S").queueLength(), 6000 + 2.0 / 3);
        assertThatThrownBy(() -> Qanvas.solve(queue("rates: 'if(n > 1e7 and n < 1e8, 0.25, 2)'", 1)))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("slows");
        assertClose(
                "a harmless dip",
                Qanvas.solve(queue("rates: 'if(n > 1e7 and n < 1e7 + 9, 0.25, 2)'", 1))
                        .station("S")
                        .queueLength(),
                1);
        assertClose(
                "a rising rate",
                Qanvas.solve(queue("rates: 'n'", 7)).station("S").queueLength(),
                7);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e12, 1e99})
    void aHugeLoadHasMeansAndNoDistribution(double load) {
        Model model = queue("kind: 'delay'", load);
        assertClose("mean", mean(model, "2 * n(S) + 1"), 2 * load + 1);
        assertThatThrownBy(() -> Qanvas.solve(model, SolveOptions.DEFAULT.withDistributions(true)))
                .isInstanceOf(SolverRefusal.class)
                .hasMessageContaining("terms");
        assertThatThrownBy(() -> mean(model, "n(S) > 5"))
                .isInstanceOf(SolverRefusal.class)
                .hasMessageContaining("states");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 80})
    void anAvailabilityHasItsFrequencyHoweverRareAFailureIs(int most) {
        Availability figures = Qanvas.solve(queue("kind: 'queue'", 0.5).withSystemUp("n(S) <= " + most))
                .availability()
                .orElseThrow();
        assertClose("down", figures.unavailability(), Math.pow(0.5, most + 1));
        assertClose("frequency", figures.failureFrequency().orElseThrow(), 0.5 * Math.pow(0.5, most + 1));
    }

    @Test
    void aTinyAvailabilityKeepsItsDigits() {
        Availability figures = Qanvas.solve(queue("kind: 'delay'", 120).withSystemUp("n(S) <= 10"))
                .availability()
                .orElseThrow();
        assertClose("up", figures.availability(), 1.42609443875698e-38);
        assertClose(
                "frequency",
                figures.failureFrequency().orElseThrow(),
                120 * Math.exp(-120) * Math.pow(120, 10) / 3_628_800);
    }

    @Test
    void severalChainsAtOneQueueAreEachGeometric() {
        Model model = Model.named("").with(Station.queue("S"));
        for (int r = 0; r < 9; r++) {
            model = model.with(Chain.open("c" + r, 0.1).withService("S", 1));
        }
        // Any share s of the load ρ holds a geometric number of jobs with ratio s/(1 − ρ + s).
        assertClose("one", mean(model, "n(S, c0) > 4"), Math.pow(0.5, 5));
        assertClose(
                "five", mean(model, "n(S, c0) + n(S, c1) + n(S, c2) + n(S, c3) + n(S, c4) > 9"), Math.pow(5.0 / 6, 10));
        assertClose("product", mean(model, "n(S, c0) * n(S, c1)"), 2);
        assertClose("share", mean(model, "if(n(S) > 0, n(S, c0) / n(S), 0)"), 0.1);
    }

    @Test
    void aConditionOnManyLightlyLoadedStationsIsTheProductOfItsParts() {
        Model model = Model.named("");
        Chain chain = Chain.open("o", 0.02);
        for (int k = 0; k < 7; k++) {
            model = model.with(Station.queue("S" + k));
            chain = chain.withService("S" + k, 1);
        }
        String idle = IntStream.range(0, 7).mapToObj(k -> "n(S" + k + ") == 0").collect(Collectors.joining(" and "));
        assertClose("all idle", mean(model.with(chain), idle), Math.pow(0.98, 7));
    }

    @Test
    void theTightestStationComesFirstAndEveryLimitNamedIsStable() {
        Model model = Cases.parse(
                "{stations: [{name: 'A'}, {name: 'B'}], chains: [{name: 'o', arrivalRate: 30, service: {A: 0.04, B: 0.048}}]}");
        assertThatThrownBy(() -> Network.of(model)).isInstanceOfSatisfying(ModelException.class, fault -> {
            assertThat(fault.problems())
                    .extracting(problem -> problem.element().name())
                    .containsExactly("B", "A");
            assertThat(fault.problems()).allMatch(problem -> problem.message().contains("just under 20.8333 for 'o'"));
        });
    }
}

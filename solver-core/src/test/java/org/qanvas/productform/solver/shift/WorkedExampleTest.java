package org.qanvas.productform.solver.shift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qanvas.testing.Cases.assertClose;

import java.math.MathContext;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.Qanvas;
import org.qanvas.analysis.LoadDependentDemand;
import org.qanvas.edit.Target;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.numeric.Decimals;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.testing.Cases;

/** The example of Casale (2006), Table 1. */
class WorkedExampleTest {
    private static final Model MODEL = Cases.model("small/rate-shift-example");

    @ParameterizedTest
    @ValueSource(strings = {"rate-shift-convolution", "rate-shift-mva", "functional-server"})
    void givesThePapersNumbers(String solver) {
        Solution solution = Cases.solve(MODEL, solver);
        assertClose("G", Math.exp(solution.logNormalizingConstant().orElseThrow()), 418.5);
        assertClose("X", solution.chain("jobs").throughput(), 74.5 / 418.5);
        assertThat(solution.station("Queue").queueLength()).isCloseTo(1.85, within(0.005));
        assertThat(solution.station("Think").queueLength()).isCloseTo(0.53, within(0.005));
    }

    @Test
    void theFunctionalServerReportsVariancesAndItsCheck() {
        Solution solution = Qanvas.solve(
                MODEL, SolveOptions.DEFAULT.withSolver("functional-server").withDistributions(true));
        assertThat(solution.diagnostics().get("variance(Queue)")).isCloseTo(0.95, within(0.01));
        Stream.of("Queue", "Balanced")
                .forEach(name -> assertClose(
                        name,
                        solution.diagnostics().get("variance(" + name + ")"),
                        solution.station(name).distribution().orElseThrow().variance()));
        assertThat(solution.diagnostics().get("populationConstraintResidual")).isLessThan(1e-15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exp(-n(Balanced))", "n(Queue) == 0", "sqrt(n(Think))", "0 * n(Queue)", "n(Balanced) - 7"})
    void theFunctionalServerAveragesAnyFunction(String formula) {
        Model model = MODEL.withMeasures(Map.of("f", formula));
        assertClose(
                formula,
                Cases.solve(model, "functional-server").measure("f"),
                Cases.solve(model, "dac").measure("f"));
    }

    @Test
    void theLoadDependentDemandKeepsTheUtilizationLaw() {
        double[] demands = LoadDependentDemand.of(Network.of(MODEL), 1, Cases.run());
        assertThat(demands).hasSize(3);
        for (int n = 1; n <= 3; n++) {
            Solution solution =
                    Qanvas.solve(Target.parse("population(jobs)", MODEL).set(MODEL, n));
            assertClose(
                    "demand",
                    demands[n - 1],
                    solution.station("Balanced").utilization()
                            / solution.chain("jobs").throughput());
        }
    }

    @Test
    void theFunctionalServerKeepsATinyProbabilityThatCancelsAgainstOne() {
        Model model = Cases.parse(
                "{stations: [{name: 'A'}, {name: 'B'}], chains: [{name: 'c', population: 50, service: {A: 1, B: 0.1}}], measures: {idle: 'n(A) == 0', never: 'n(A) > 50'}}");
        assertClose("idle", Cases.solve(model, "functional-server").measure("idle"), 9e-51);
        assertThat(Cases.solve(model, "functional-server").measure("never")).isZero();
    }

    @Test
    void theConstraintIsMadeOfThePapersShiftedConstants() {
        ClosedNetwork network = new Reduction(Network.of(MODEL), Cases.run()).closed();
        FunctionalServerConstants constants =
                new FunctionalServerConstants(network, new Decimals(MathContext.DECIMAL128), Cases.run());
        assertClose("first", constants.meanServer(0).shifted()[1].doubleValue(), 154.5);
        assertClose("second", constants.meanServer(1).shifted()[1].doubleValue(), 86.5);
    }

    @Test
    void twoServersNeedTheOffsetOfEquation41() {
        Model model = Cases.parse(
                "{stations: [{name: 'A', servers: 2}, {name: 'B'}], chains: [{name: 'c', population: 6, service: {A: 2, B: 1}}]}");
        ClosedNetwork network = new Reduction(Network.of(model), Cases.run()).closed();
        assertThat(new FunctionalServerConstants(network, new Decimals(MathContext.DECIMAL128), Cases.run())
                        .meanServer(0)
                        .offset())
                .isEqualTo(1);
        Cases.assertSameMeans(Cases.solve(model, "functional-server"), Cases.solve(model, "convolution"));
    }
}

package org.qanvas.productform.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.Qanvas;
import org.qanvas.analysis.Comparison;
import org.qanvas.edit.Target;
import org.qanvas.model.Model;
import org.qanvas.solution.Confidence;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.Cases;

/** The approximate solvers against exact ones, and two exact solvers at the limits of their precision. */
class ApproximationsTest {
    private static final int RUNS = 200;

    /** A 95 % interval covers the truth in 190 of the runs on average. The limits are three standard deviations off. */
    private static final long FEWEST_COVERING = 181;

    private static final long MOST_COVERING = 199;

    @ParameterizedTest
    @ValueSource(
            strings = {"small/rate-shift-example", "small/multiserver-balanced-2-chains", "small/think-time-two-chains"
            })
    void theSampledIntervalsCoverTheTruthAboutAsOftenAsTheySay(String name) {
        Model model = Cases.model(name).withMeasures(Map.of());
        Solution exact = Qanvas.solve(model);
        String chain = model.chains().get(0).name();
        List<Confidence> runs = IntStream.range(0, RUNS)
                .mapToObj(seed -> Qanvas.solve(
                                model,
                                SolveOptions.DEFAULT
                                        .withSolver("logistic-sampling")
                                        .withSamples(2000)
                                        .withSeed(seed))
                        .confidence()
                        .orElseThrow())
                .toList();

        assertThat(runs.stream()
                        .filter(run -> run.logNormalizingConstant()
                                .contains(exact.logNormalizingConstant().orElseThrow()))
                        .count())
                .isBetween(FEWEST_COVERING, MOST_COVERING);
        assertThat(runs.stream()
                        .filter(run -> run.throughputs()
                                .get(chain)
                                .contains(exact.chain(chain).throughput()))
                        .count())
                .isBetween(FEWEST_COVERING, MOST_COVERING);
    }

    @Test
    void aSeedRepeatsItsResult() {
        Model model = Cases.model("small/think-time-two-chains");
        SolveOptions options = SolveOptions.DEFAULT.withSolver("logistic-sampling");
        assertThat(Qanvas.solve(model, options).chains())
                .isEqualTo(Qanvas.solve(model, options).chains())
                .isNotEqualTo(Qanvas.solve(model, options.withSeed(2)).chains());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "small/think-time-two-chains",
                "small/central-server-routing",
                "large/3x100-fixed",
                "large/3x60-multiserver"
            })
    void linearizerImprovesOnBardSchweitzer(String name) {
        Solution exact = Qanvas.solve(Cases.model(name));
        Solution rough = Cases.solve(Cases.model(name), "bard-schweitzer");
        Solution refined = Cases.solve(Cases.model(name), "linearizer");
        assertThat(List.of(rough.exact(), refined.exact())).containsOnly(false);
        assertThat(Comparison.error(refined, exact))
                .isLessThan(Comparison.error(rough, exact))
                .isLessThan(0.1);
    }

    @Test
    void bardSchweitzerSolvesItsOwnEquations() {
        // With one chain, Q = X·D·(1 + Q·(N − 1)/N).
        Solution solution = Cases.solve(Cases.model("small/rate-shift-example"), "bard-schweitzer");
        double queue = solution.station("Queue").queueLength();
        assertThat(queue).isCloseTo(solution.chain("jobs").throughput() * 5 * (1 + queue * 2 / 3), within(1e-7));
    }

    @Test
    void mvaRefusesWhereOtherToolsPrintNegativeThroughputs() {
        assertThatThrownBy(() -> Cases.solve(Cases.model("small/eight-servers-ninety-jobs"), "mva"))
                .isInstanceOf(SolverRefusal.class)
                .hasMessageContainingAll("loses precision", "Use convolution");
    }

    @Test
    void explicitTakesTenMillionJobsWithNearlyEqualDemands() {
        Model model = Cases.parse(
                "{stations: [{name: 'A', servers: 3}, {name: 'B'}, {name: 'C'}, {name: 'D'}, {name: 'Z', kind: 'delay'}], chains: [{name: 'c', population: 1000000, service: {A: 3, B: 1, C: 1.0000001, D: 0.5, Z: 20}}]}");
        Cases.assertSameMeans(Cases.solve(model, "explicit"), Cases.solve(model, "convolution"));
        assertThat(Cases.solve(Target.parse("population(c)", model).set(model, 1e7), "explicit")
                        .chain("c")
                        .throughput())
                .isBetween(0.999999, 1.0);
    }
}

package org.qanvas.productform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.Qanvas;
import org.qanvas.engine.Methods;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.MarginalSource;
import org.qanvas.productform.solver.contour.NorlundRice;
import org.qanvas.productform.solver.convolution.Convolution;
import org.qanvas.productform.solver.laguerre.GaussLaguerre;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.solution.StationResult;
import org.qanvas.testing.Cases;
import org.qanvas.testing.RandomModels;

class FastPathsTest {
    static List<String> largeCases() {
        return Cases.in("large");
    }

    static List<String> solvers() {
        return Methods.REGISTERED.ids();
    }

    @ParameterizedTest
    @MethodSource("largeCases")
    void autoSolvesALargeCaseExactlyAndSaysHow(String name) {
        Solution solution = Qanvas.solve(Cases.model(name));
        assertThat(solution.exact()).isTrue();
        assertThat(solution.notes()).anyMatch(note -> note.startsWith("auto chose " + solution.solver()));
        Cases.assertMatches(name, solution);
    }

    @Property(tries = 60, seed = "5")
    void theyAgreeWithConvolutionOnMidSizedModels(@ForAll long seed) {
        int chains = 2 + Math.floorMod(seed, 2);
        assertFastPathsAgree(RandomModels.closed(seed, 5, chains, chains == 2 ? 150 : 36), false);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "chains that share no station | 60, A: 1, B: 2 | 70, C: 3, Z: 9 | 40, D: 1",
                "chains that share only the delay | 50, A: 1, Z: 40 | 60, B: 3, Z: 9 | 30, C: 2, Z: 5",
                "two bottlenecks | 90, A: 10, B: 1, C: 2, Z: 5 | 90, A: 1, B: 10, C: 2, Z: 5 | 20, A: 1, B: 1",
                "equal bottlenecks | 80, A: 5, B: 5, C: 1 | 80, A: 3, B: 3, Z: 7 | 1, C: 1, A: 1",
                "unequal populations | 900, A: 1, B: 2, Z: 500 | 2, A: 30, C: 5 | 35, B: 1, C: 9, Z: 1",
                "no think time | 70, A: 1, B: 2, C: 3 | 70, A: 3, B: 1, C: 2 | 70, A: 2, B: 3, C: 1",
                "far apart scales | 50, A: 1e-9, B: 2 | 50, A: 1e6, C: 1e-3 | 50, B: 1, Z: 1e5"
            })
    void theyAgreeWhereACarelessStopWouldBeWrong(String trait, String first, String second, String third) {
        List<String> chains = Stream.of(first, second, third)
                .map(chain -> "{name: '" + chain + "', population: " + chain.replaceFirst(",", ", service: {") + "}}")
                .toList();
        for (int servers : new int[] {1, 4}) {
            assertFastPathsAgree(
                    Cases.parse("{name: '" + trait + "', stations: [{name: 'A', servers: " + servers
                            + "}, {name: 'B'}, {name: 'C'}, {name: 'D'}, {name: 'Z', kind: 'delay'}], chains: " + chains
                            + "}"),
                    true);
        }
    }

    /** Nearly equal queues and no think time make a long, slanted ridge, along which a walk could stop too soon. */
    @Property(tries = 12, seed = "13")
    void theQuadratureFollowsARidge(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Model model = Model.named("ridge " + seed)
                .with(Station.queue("A"))
                .with(Station.queue("B"))
                .with(Station.queue("C"))
                .with(Chain.closed("c", random.nextInt(100, 700))
                        .withService("A", random.nextDouble(1, 1.7))
                        .withService("B", random.nextDouble(1, 1.7))
                        .withService("C", random.nextDouble(1, 1.7)));
        Cases.assertSameMeans(Cases.solve(model, "gauss-laguerre"), Cases.solve(model, "convolution"));
    }

    @Test
    void theQuadratureDoesNotTakeUnevennessForAFall() {
        Model model = Cases.parse(
                "{stations: [{name: 'A'}, {name: 'B'}, {name: 'C'}], chains: [{name: 'c', population: 389, service: {A: 1.674169959320127, B: 1.4796860517338393, C: 1.2640707743815587}}]}");
        Cases.assertSameMeans(Cases.solve(model, "gauss-laguerre"), Cases.solve(model, "convolution"));
    }

    private static void assertFastPathsAgree(Model model, boolean mustSolve) {
        Solution expected = Cases.solve(model, "convolution");
        for (String solver : List.of("auto", "norlund-rice", "gauss-laguerre")) {
            try {
                Cases.assertSameMeans(Cases.solve(model, solver), expected);
            } catch (SolverRefusal refusal) {
                assertThat(solver + ": " + refusal.getMessage())
                        .containsPattern("^gauss.*single servers" + (mustSolve ? "" : "|^norlund.*precision"));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"large/3x60-multiserver", "large/6x20-fixed"})
    void resultsDoNotDependOnTheThreads(String name) {
        List<Map<String, StationResult>> results = IntStream.of(1, 2, 7)
                .mapToObj(threads -> {
                    ForkJoinPool pool = new ForkJoinPool(threads);
                    Solution solution =
                            pool.submit(() -> Qanvas.solve(Cases.model(name))).join();
                    pool.shutdown();
                    return solution.stations();
                })
                .toList();
        assertThat(results).containsOnly(results.get(0));
    }

    @Test
    void theContourGivesDistributionsToo() {
        ClosedNetwork network = new Reduction(Network.of(Cases.model("large/3x60-multiserver")), Cases.run()).closed();
        for (int k : new int[] {1, network.stations() - 1}) {
            Cases.assertDistribution(
                    "station " + k,
                    new NorlundRice().marginal(network, k, Cases.run()),
                    Convolution.marginal(network, k, Cases.run()));
        }
    }

    @Test
    void theQuadratureGivesDistributionsToo() {
        List<ClosedNetwork> networks = Stream.concat(
                        Stream.of(RandomModels.dense(2, 2, 150), RandomModels.dense(1, 5, 6)),
                        LongStream.range(0, 150).mapToObj(seed -> RandomModels.closed(seed, 4, 3, 25)))
                .map(model -> new Reduction(Network.of(model), Cases.run()).closed())
                .filter(network -> network.chains() > 0
                        && new GaussLaguerre()
                                .marginalCost(network, 0, Cases.run())
                                .fits(SolveOptions.DEFAULT))
                .toList();
        assertThat(networks).hasSizeGreaterThan(40);
        for (ClosedNetwork network : networks) {
            for (int k = 0; k < network.stations(); k++) {
                assertThat(new GaussLaguerre().marginal(network, k, Cases.run()))
                        .containsExactly(
                                Convolution.marginal(network, k, Cases.run()), within(MarginalSource.ABSOLUTE_ERROR));
            }
        }
    }

    @Test
    void aModelOfManyChainsHasDistributionsWithTheRightMeans() {
        Solution solution = Qanvas.solve(RandomModels.dense(2, 18, 30), SolveOptions.DEFAULT.withDistributions(true));
        solution.stations()
                .values()
                .forEach(station -> assertThat(
                                station.distribution().orElseThrow().mean())
                        .isCloseTo(station.queueLength(), withinPercentage(1e-7)));
    }

    @Test
    void autoApproximatesAndSaysSoWhenNothingExactFits() {
        Model model = RandomModels.dense(30, 30, 30);
        Solution solution = Qanvas.solve(model);
        assertThat(solution.exact()).isFalse();
        assertThat(solution.notes()).anyMatch(note -> note.contains("approximation"));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void everySolverStopsWhenCancelled(String solver) {
        AtomicInteger checks = new AtomicInteger();
        Model model = RandomModels.dense(
                2,
                1,
                solver.equals("mva")
                        ? 1_000_000
                        : solver.equals("rate-shift-mva") ? 50_000 : solver.equals("simplex") ? 10 : 60);
        assertThatThrownBy(() -> Qanvas.solve(model, SolveOptions.DEFAULT.withSolver(solver), new Monitor() {
                    @Override
                    public boolean isCancelled() {
                        return checks.incrementAndGet() > 2;
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }
}

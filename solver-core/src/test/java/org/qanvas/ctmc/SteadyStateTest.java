package org.qanvas.ctmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.qanvas.ctmc.Chains.Walk;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.numeric.MarkovChains;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

class SteadyStateTest {
    private static final Run RUN = new Run(SolveOptions.DEFAULT, Monitor.NONE);
    private static final double[] FIRST = {1};
    private static final double TOLERANCE = 1e-10;

    private static RateMatrix chain(double[]... rows) {
        RateMatrix.Builder chain = new RateMatrix.Builder();
        for (double[] row : rows) {
            for (int j = 0; j < row.length; j++) {
                // Two transitions with the same ends add up.
                for (int half = 0; half < 2 && row[j] > 0; half++) {
                    chain.add(j, row[j] / 2);
                }
            }
            chain.endState();
        }
        return chain.build();
    }

    /** A ring with a few more transitions, near or far, and in some chains a hub. Rates span nine decades. */
    private static double[][] randomRates(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = random.nextInt(2, 120);
        int reach = random.nextBoolean() ? 4 : size;
        double[][] rates = new double[size][size];
        for (int i = 0; i < size; i++) {
            rates[i][(i + 1) % size] = Math.pow(1e-9, random.nextDouble());
            rates[i][Math.floorMod(i - random.nextInt(reach), size)] += Math.pow(1e-9, random.nextDouble());
            rates[i][size / 2] += seed % 3 == 0 ? 1e-6 : 0;
        }
        return rates;
    }

    private static double[] dense(double[][] rates) {
        double[] weights = MarkovChains.stationary(rates);
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    /** Likely at both ends, and at {@code load} to the power of half its length between them. */
    private static Walk valley(int most, double load) {
        return new Walk(most, 1, count -> count < most / 2 ? load : 1 / load);
    }

    private static void assertSolved(Chains chain, String method) {
        SteadyState steady = SteadyState.of(chain.rates, FIRST, RUN);
        assertThat(Chains.error(chain.shares(), steady.probabilities())).isLessThan(TOLERANCE);
        assertThat(steady.method()).startsWith(method);
    }

    @Test
    void closedClassesAreMixedByTheProbabilityOfEndingInEach() {
        RateMatrix rates = chain(
                new double[] {5, 1, 0, 3}, new double[] {0, 0, 1}, new double[] {0, 4}, new double[] {}, new double[] {
                    0, 0, 0, 0, 1
                });
        SteadyState steady = SteadyState.of(rates, new double[] {0.8, 0, 0.2}, RUN);
        assertThat(steady.probabilities()).containsExactly(new double[] {0, 0.32, 0.08, 0.6, 0}, within(1e-15));
        assertThat(steady.closedClasses()).containsExactly(1, 3);
    }

    @Test
    void aRareEndingKeepsItsDigits() {
        double[][] ruin = new double[201][201];
        for (int i = 1; i < 200; i++) {
            ruin[i][i - 1] = 10;
            ruin[i][i + 1] = 1;
        }
        double[] shares = SteadyState.of(chain(ruin), new double[] {0, 1}, RUN).probabilities();
        assertThat(shares[200] / 9e-200).isCloseTo(1, within(1e-12));
    }

    /** From state 0 the chain ends in state 1 or 2, but nearly always climbs to its top first, and seldom comes down. */
    private static RateMatrix slowToEnd(int states, double rareEnding) {
        double[][] rates = new double[states][states];
        rates[0][1] = 1;
        rates[0][2] = rareEnding;
        for (int i = 3; i < states; i++) {
            int below = i == 3 ? 0 : i - 1;
            rates[below][i] = 1e10;
            rates[i][below] = 1;
        }
        return chain(rates);
    }

    @Test
    void endingsThatTakeVeryLongAreRightOrRefused() {
        double[] shares = SteadyState.of(slowToEnd(23, 1e-150), FIRST, RUN).probabilities();
        assertThat(shares[2] / 1e-150).isCloseTo(1, within(1e-12));
        assertThatThrownBy(() -> SteadyState.of(slowToEnd(43, 1), FIRST, RUN))
                .isInstanceOfSatisfying(
                        SolverRefusal.class,
                        refusal -> assertThat(refusal.cause()).isEqualTo(Cause.IMPRECISE));
    }

    @Test
    void eliminationAgreesWithTheDenseMethod() {
        for (int seed = 0; seed < 60; seed++) {
            double[][] rates = randomRates(seed);
            double[] shares =
                    new DirectSolver(new Inflows(chain(rates)), RUN).solve(1).orElseThrow();
            assertThat(Chains.error(dense(rates), shares)).as("seed %d", seed).isLessThan(1e-13);
        }
    }

    @Test
    void iterationAgreesWithTheDenseMethodOrGivesUp() {
        int solved = 0;
        for (int seed = 0; seed < 60; seed++) {
            double[][] rates = randomRates(seed);
            double[] shares =
                    IterativeSolver.solve(new Inflows(chain(rates)), RUN).orElse(null);
            if (shares != null) {
                assertThat(Chains.error(dense(rates), shares))
                        .as("seed %d", seed)
                        .isLessThan(TOLERANCE);
                solved++;
            }
        }
        assertThat(solved).isGreaterThan(40);
    }

    @Test
    void narrowChainsMaySpanAnyRange() {
        assertSolved(Chains.independent(new Walk(5000, 1, 2)), "elimination");
        assertSolved(Chains.independent(new Walk(5000, 1, 0.5)), "elimination");
        assertSolved(Chains.independent(new Walk(5000, 1, busy -> 4500.0 / (busy + 1))), "elimination");
        assertSolved(Chains.independent(valley(1000, 0.01)), "elimination");
    }

    @Test
    void gridsMaySpanAnyRange() {
        assertSolved(Chains.cycle(80, 1e9, 1, 1e6), "elimination");
        assertSolved(Chains.independent(valley(200, 1e-5), new Walk(20, 1, 0.7)), "elimination");
    }

    @Test
    void iterationSolvesStiffChainsAndWideRanges() {
        for (Chains chain : List.of(
                Chains.cycle(9, 1, 2, 3, 1, 2, 5),
                Chains.independent(new Walk(9, 1, 0.9), new Walk(9, 1e-4, 1.1), new Walk(9, 1e-9, 0.5)),
                Chains.independent(new Walk(9, 1, 1e-40), new Walk(9, 1, 1e30), new Walk(9, 1, 1e-20)))) {
            double[] shares =
                    IterativeSolver.solve(new Inflows(chain.rates), RUN).orElseThrow();
            assertThat(Chains.error(chain.shares(), shares)).isLessThan(TOLERANCE);
        }
    }

    @Test
    void manyDimensionsAreIterated() {
        Walk[] components = new Walk[13];
        Arrays.setAll(components, i -> new Walk(1, 1 + i, 1e-4 * (1 + i % 3)));
        assertSolved(Chains.independent(components), "iteration");
    }

    @Test
    void iterationGivesUpAtADeepValley() {
        Chains chain = Chains.independent(valley(20, 1e-4), new Walk(4, 1, 0.7), new Walk(4, 1, 0.7));
        assertThat(IterativeSolver.solve(new Inflows(chain.rates), RUN)).isEmpty();
        assertSolved(chain, "elimination");
    }

    @Test
    void stopsWhenCancelledAndRefusesWhatTakesTooLong() {
        RateMatrix rates = Chains.line(17, 1, 1, 1).rates;
        Run cancelled = new Run(SolveOptions.DEFAULT, new Monitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        });
        assertThatThrownBy(() -> SteadyState.of(rates, FIRST, cancelled)).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> SteadyState.of(rates, FIRST, RUN.within(1e-4)))
                .isInstanceOfSatisfying(
                        SolverRefusal.class,
                        refusal -> assertThat(refusal.cause()).isEqualTo(Cause.TOO_LARGE))
                .hasMessageStartingWith("it would take");
    }
}

package org.qanvas.ctmc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

class AbsorptionTest {
    private static final double[] FIRST = {1};
    private static final double[] SHARES = {1e-12, 0.01, 0.5, 0.95, 0.999999, 1 - 1e-13};

    private final Run run = new Run(SolveOptions.DEFAULT, Monitor.NONE);

    /** Stages with these rates, one after another. */
    private static Absorption stages(double[] start, double atOnce, double... rates) {
        RateMatrix.Builder moves = new RateMatrix.Builder();
        for (int stage = 0; stage < rates.length; stage++) {
            moves.add(stage, 3);
            if (stage + 1 < rates.length) {
                moves.add(stage + 1, rates[stage]);
            }
            moves.endState();
        }
        double[] exits = new double[rates.length];
        exits[rates.length - 1] = rates[rates.length - 1];
        return Absorption.of(moves.build(), start, atOnce, exits, new double[rates.length], 1);
    }

    private static double[] repeated(int count, double rate) {
        double[] rates = new double[count];
        Arrays.fill(rates, rate);
        return rates;
    }

    private static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-7 * expected);
    }

    @Test
    void equalStagesAreErlangAtBothEnds() {
        for (int count : new int[] {1, 3, 60}) {
            Absorption law = stages(FIRST, 0, repeated(count, 2));
            GammaDistribution erlang = GammaDistribution.of(count, 0.5);
            for (double share : SHARES) {
                assertClose(
                        share < 0.5
                                ? erlang.inverseCumulativeProbability(share)
                                : erlang.inverseSurvivalProbability(1 - share),
                        law.quantile(share, run));
            }
            for (double time : new double[] {0, 0.01, 1, 30, 1e9, Double.POSITIVE_INFINITY}) {
                assertClose(erlang.cumulativeProbability(time), law.atMost(time, run));
            }
        }
    }

    @Test
    void stiffStagesKeepTheirSlowLaw() {
        // The fast stage shifts the two slow ones by its mean.
        GammaDistribution slow = GammaDistribution.of(2, 1);
        Absorption law = stages(FIRST, 0, 1, 1e6, 1);

        for (double share : new double[] {0.01, 0.5, 0.999999}) {
            assertClose(slow.inverseSurvivalProbability(1 - share) + 1e-6, law.quantile(share, run));
        }
    }

    @Test
    void aLargeStiffChainIsExtrapolatedOnceItSettles() {
        double[] rates = repeated(400, 1e9);
        rates[0] = 1;
        Absorption law = stages(FIRST, 0, rates);

        assertClose(Math.log(100) + 399e-9, law.quantile(0.99, run));
        assertClose(-Math.expm1(399e-9 - 0.5), law.atMost(0.5, run));
    }

    @Test
    void theWaitForAHundredServersIsExponentialBeyondItsAtom() {
        double[] ahead = new double[350];
        Arrays.setAll(ahead, state -> 0.65 * 0.1 * Math.pow(0.9, ahead.length - 1 - state));
        Absorption law = stages(ahead, 0.35, repeated(ahead.length, 100));

        assertEquals(0, law.quantile(0.3, run));
        assertEquals(0.35, law.atMost(0, run));
        assertClose(Math.log(0.65 / 0.6) / 10, law.quantile(0.4, run));
        assertClose(Math.log(0.65 / 1e-6) / 10, law.quantile(0.999999, run));
    }

    @Test
    void exitsThatDontCountKeepTheLawBelowOne() {
        RateMatrix.Builder none = new RateMatrix.Builder();
        none.endState();
        Absorption law = Absorption.of(none.build(), new double[] {8}, 2, new double[] {1}, new double[] {3}, 10);

        assertClose(0.2 - 0.2 * Math.expm1(-2), law.atMost(0.5, run));
        assertClose(0.4, law.atMost(1e30, run));
    }

    @Test
    void workPastTheLimitIsRefused() {
        double[] rates = repeated(3000, 1);
        rates[0] = 1e9;
        Absorption law = stages(FIRST, 0, rates);

        assertEquals(
                Cause.TOO_LARGE,
                assertThrows(SolverRefusal.class, () -> law.quantile(0.5, run.within(0.05)))
                        .cause());
    }
}

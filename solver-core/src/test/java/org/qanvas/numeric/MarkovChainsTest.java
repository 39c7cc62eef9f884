package org.qanvas.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MarkovChainsTest {
    @Test
    void aCycleSpendsTimeInInverseProportionToItsRatesWhateverItsDiagonal() {
        assertThat(MarkovChains.stationary(new double[][] {{-1, 1, 0}, {0, 99, 2}, {4, 0, 0}}))
                .containsExactly(1, 0.5, 0.25);
        assertThat(MarkovChains.stationary(new double[][] {{1}})).containsExactly(1);
    }

    @Test
    void aBirthAndDeathChainKeepsTheDigitsOfTinyWeights() {
        int states = 12;
        double[][] rates = new double[states][states];
        for (int n = 1; n < states; n++) {
            rates[n - 1][n] = 1e-5;
            rates[n][n - 1] = 1;
        }
        double[] weights = MarkovChains.stationary(rates);
        for (int n = 0; n < states; n++) {
            assertThat(weights[n] / Math.pow(1e-5, n)).isCloseTo(1, within(1e-14));
        }
    }

    @Test
    void feedbackMultipliesTheVisits() {
        assertThat(MarkovChains.visits(new double[][] {{0.75}}, new double[] {2}))
                .containsExactly(8);
        // A fifth of the CPU's jobs leave, so it has 5 visits, and the disks have their shares of those.
        double[][] centralServer = {{0, 0.3, 0.5}, {1, 0, 0}, {1, 0, 0}};
        assertThat(MarkovChains.visits(centralServer, new double[] {1, 0, 0}))
                .containsExactly(new double[] {5, 1.5, 2.5}, within(1e-14));
    }

    @Property(tries = 50, seed = "33")
    void bothResultsMeetTheirBalanceEquations(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = random.nextInt(1, 8);
        double[][] flow = new double[size][];
        Arrays.setAll(flow, i -> random.doubles(size, 0.01, 0.9 / size).toArray());
        double[] inflow = random.doubles(size).toArray();
        double[] weights = MarkovChains.stationary(copy(flow));
        double[] visits = MarkovChains.visits(copy(flow), inflow.clone());
        for (int j = 0; j < size; j++) {
            assertThat(weights[j] * Arrays.stream(flow[j]).sum()).isCloseTo(into(j, weights, flow), within(1e-13));
            assertThat(visits[j]).isCloseTo(inflow[j] + into(j, visits, flow), within(1e-13));
        }
    }

    private static double into(int state, double[] weights, double[][] flow) {
        return IntStream.range(0, flow.length)
                .mapToDouble(i -> weights[i] * flow[i][state])
                .sum();
    }

    private static double[][] copy(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }
}

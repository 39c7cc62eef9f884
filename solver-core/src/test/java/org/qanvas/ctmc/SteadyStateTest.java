package org.qanvas.ctmc;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;
import org.qanvas.method.Run;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.SolveOptions;

class SteadyStateTest {
    private static final Run RUN = new Run(SolveOptions.DEFAULT, new Monitor() {});

    private static RateMatrix chain(double[]... rows) {
        RateMatrix.Builder chain = new RateMatrix.Builder();
        for (double[] row : rows) {
            for (int j = 0; j < row.length; j++) {
                if (row[j] > 0) {
                    chain.add(j, row[j]);
                }
            }
            chain.endState();
        }
        return chain.build();
    }

    @Test
    void closedClassesAreMixedByTheProbabilityOfEndingInEach() {
        RateMatrix rates = chain(
                new double[] {5, 1, 0, 3}, new double[] {0, 0, 1}, new double[] {0, 4}, new double[] {}, new double[] {
                    0, 0, 0, 0, 1
                });
        SteadyState steady = SteadyState.of(rates, new double[] {0.8, 0, 0.2}, RUN);
        assertArrayEquals(new double[] {0, 0.32, 0.08, 0.6, 0}, steady.probabilities(), 1e-15);
        assertArrayEquals(new int[] {1, 3}, steady.closedClasses());
    }
}

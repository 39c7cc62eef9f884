package org.qanvas.ctmc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.testing.Cases;

class EvolutionTest {
    /** Units that each fail and are repaired by themselves. A state is the number that are down. */
    private static Evolution allDown(int units, double failures) {
        RateMatrix.Builder moves = new RateMatrix.Builder();
        for (int down = 0; down <= units; down++) {
            if (down < units) {
                moves.add(down + 1, (units - down) * failures);
            }
            if (down > 0) {
                moves.add(down - 1, down);
            }
            moves.endState();
        }
        double[] isAllDown = new double[units + 1];
        isAllDown[units] = 1;
        return new Evolution(moves.build(), new double[] {1}, List.<double[]>of(isAllDown));
    }

    @Test
    void theRarestStateIsAccurateBeforeAndAfterSettling() {
        for (int units : new int[] {2, 40}) {
            Evolution evolution = allDown(units, 1e-4);
            for (double time : new double[] {0.1, 1, 10, 30, 1e3, 1e6, 1e30}) {
                double expected = Math.pow(-1e-4 / 1.0001 * Math.expm1(-1.0001 * time), units);
                assertEquals(expected, evolution.at(time, Cases.run())[0], 1e-7 * expected);
            }
        }
    }

    @Test
    void aSlowDriftIsNotTakenForASteadyState() {
        // Two states swap quickly, and the second exchanges weight with a third a trillion times more slowly.
        RateMatrix.Builder moves = new RateMatrix.Builder();
        moves.add(1, 1);
        moves.endState();
        moves.add(0, 1);
        moves.add(2, 2e-12);
        moves.endState();
        moves.add(1, 1e-12);
        moves.endState();
        Evolution evolution =
                new Evolution(moves.build(), new double[] {0.1, 0.1, 0.8}, List.<double[]>of(new double[] {0, 0, 1}));

        for (double time : new double[] {1e3, 1e9, 1e12}) {
            assertEquals(0.5 + 0.3 * Math.exp(-2e-12 * time), evolution.at(time, Cases.run())[0], 1e-8);
        }
    }
}

package org.qanvas.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class CholeskyTest {
    /** L·Lᵀ for L with the rows (2), (6, 1) and (−8, 5, 3). */
    private static final double[][] MATRIX = {{4, 12, -16}, {12, 37, -43}, {-16, -43, 98}};

    @Test
    void solvesASystemAndLeavesItsRightSideAlone() {
        double[] rightSide = {-20, -43, 192};
        assertThat(new Cholesky(MATRIX).solve(rightSide)).containsExactly(1, 2, 3);
        assertThat(rightSide).containsExactly(-20, -43, 192);
    }

    @Test
    void solvesWithTheTransposedFactor() {
        assertThat(new Cholesky(MATRIX).solveTransposed(new double[] {-10, 17, 9}))
                .containsExactly(1, 2, 3);
    }

    @Test
    void theDeterminantIsThatOfTheFactor() {
        assertThat(new Cholesky(MATRIX).logDeterminant()).isCloseTo(Math.log(2 * 3), within(1e-15));
        assertThat(new Cholesky(new double[0][0]).logDeterminant()).isZero();
    }

    @Test
    void readsOnlyTheLowerTriangle() {
        assertThat(new Cholesky(new double[][] {{4, Double.NaN}, {2, 10}}).solve(new double[] {6, 12}))
                .containsExactly(1, 1);
    }

    @Test
    void aSingularMatrixStillGivesAFiniteSolution() {
        double[] x = new Cholesky(new double[][] {{1, 1}, {1, 1}}).solve(new double[] {2, 2});
        assertThat(x[0] + x[1]).isEqualTo(2);
        assertThat(new Cholesky(new double[][] {{0}}).logDeterminant()).isFinite();
    }
}

package org.qanvas.numeric;

import java.util.stream.IntStream;

/**
 * The lower triangular factor L of a small symmetric positive definite matrix A = L·Lᵀ. Factoring takes n³/6
 * multiplications, and solving n².
 */
public final class Cholesky {
    /** A squared pivot that is smaller than this share of its diagonal entry is only the rounding of that entry. */
    private static final double LEAST_PIVOT_SHARE = 1e-15;

    private final double[][] lower;

    /**
     * Factors a matrix, of which only the lower triangle is read. A pivot that rounding has made zero or negative is
     * raised to a tiny share of its diagonal entry, so that a Newton step with a nearly singular matrix stays finite.
     */
    public Cholesky(double[][] matrix) {
        int size = matrix.length;
        lower = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = matrix[i][j];
                for (int k = 0; k < j; k++) {
                    sum -= lower[i][k] * lower[j][k];
                }
                lower[i][j] = i == j ? pivot(sum, matrix[i][i]) : sum / lower[j][j];
            }
        }
    }

    private static double pivot(double square, double diagonal) {
        return Math.sqrt(Math.max(square, LEAST_PIVOT_SHARE * diagonal + Double.MIN_NORMAL));
    }

    /** The solution of L·Lᵀ·x = b. */
    public double[] solve(double[] b) {
        double[] x = b.clone();
        for (int i = 0; i < x.length; i++) {
            for (int k = 0; k < i; k++) {
                x[i] -= lower[i][k] * x[k];
            }
            x[i] /= lower[i][i];
        }
        return solveTransposed(x);
    }

    /** The solution of Lᵀ·x = b. If b holds independent standard normal samples, x has the covariance A⁻¹. */
    public double[] solveTransposed(double[] b) {
        double[] x = b.clone();
        for (int i = x.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < x.length; k++) {
                x[i] -= lower[k][i] * x[k];
            }
            x[i] /= lower[i][i];
        }
        return x;
    }

    /** The natural logarithm of the determinant of L, which is half that of A. */
    public double logDeterminant() {
        return IntStream.range(0, lower.length)
                .mapToDouble(i -> Math.log(lower[i][i]))
                .sum();
    }
}

package org.qanvas.numeric;

import java.util.stream.IntStream;

/** The factor L of a small symmetric positive definite matrix L·Lᵀ. */
public final class Cholesky {
    private final double[][] lower;

    /** Factors a matrix. A pivot lost to rounding is raised to a sliver of its diagonal, which keeps a Newton step usable. */
    public Cholesky(double[][] matrix) {
        int size = matrix.length;
        lower = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = matrix[i][j];
                for (int k = 0; k < j; k++) {
                    sum -= lower[i][k] * lower[j][k];
                }
                lower[i][j] =
                        i == j ? Math.sqrt(Math.max(sum, 1e-15 * matrix[i][i] + Double.MIN_NORMAL)) : sum / lower[j][j];
            }
        }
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

    /** The solution of Lᵀ·x = b: white noise b becomes noise whose precision matrix was factored. */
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

    /** The logarithm of the determinant of L. */
    public double logDeterminant() {
        return IntStream.range(0, lower.length)
                .mapToDouble(i -> Math.log(lower[i][i]))
                .sum();
    }
}

package org.qanvas.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Arithmetic on the small square matrices of a Markovian shape. No argument is changed. */
final class Matrices {
    /** What is left of a vector of length 1 below this is rounding. */
    private static final double NO_NEW_DIRECTION = 1e-13;

    /** For a matrix of norm 1, the rest of the exponential series is below 1e-18. */
    private static final int SERIES_TERMS = 20;

    private Matrices() {}

    /** The entry at a row and a column. */
    interface Entries {
        double at(int row, int column);
    }

    static double[][] of(int size, Entries entries) {
        double[][] matrix = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                matrix[row][column] = entries.at(row, column);
            }
        }
        return matrix;
    }

    static double[][] transposed(double[][] matrix) {
        return of(matrix.length, (i, j) -> matrix[j][i]);
    }

    static double[] ones(int size) {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        return ones;
    }

    static double sum(double[] vector) {
        return Arrays.stream(vector).sum();
    }

    static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    static double[] times(double factor, double[] vector) {
        return Arrays.stream(vector).map(entry -> factor * entry).toArray();
    }

    static double[] times(double[][] matrix, double[] column) {
        return Arrays.stream(matrix).mapToDouble(row -> dot(row, column)).toArray();
    }

    static double[][] times(double[][] left, double[][] right) {
        double[][] columns = transposed(right);
        return of(left.length, (i, j) -> dot(left[i], columns[j]));
    }

    /** e^(A·t) as the 2^k-th power of the series for t/2^k, where k brings the norm below 1. Cost n³·(20 + k). */
    static double[][] exponential(double[][] matrix, double time) {
        int size = matrix.length;
        double norm = Arrays.stream(matrix)
                .mapToDouble(row -> Arrays.stream(row).map(Math::abs).sum())
                .max()
                .orElse(0);
        int squarings = Math.max(0, Math.getExponent(norm * time) + 1);
        double step = Math.scalb(time, -squarings);
        double[][] result = of(size, (i, j) -> i == j ? 1 : 0);
        for (int term = SERIES_TERMS; term > 0; term--) {
            double[][] product = times(matrix, result);
            double factor = step / term;
            result = of(size, (i, j) -> (i == j ? 1 : 0) + factor * product[i][j]);
        }
        for (int i = 0; i < squarings; i++) {
            result = times(result, result);
        }
        return result;
    }

    /** An orthonormal basis of the least space that holds a column, and that the matrices map into itself. */
    static List<double[]> span(double[] start, List<double[][]> matrices) {
        List<double[]> basis = new ArrayList<>();
        extend(basis, start);
        for (int next = 0; next < basis.size() && basis.size() < start.length; next++) {
            for (double[][] matrix : matrices) {
                extend(basis, times(matrix, basis.get(next)));
            }
        }
        return basis;
    }

    private static void extend(List<double[]> basis, double[] vector) {
        double[] rest = vector.clone();
        // A second pass takes out what rounding left of the first.
        for (int pass = 0; pass < 2; pass++) {
            for (double[] known : basis) {
                double along = dot(known, rest);
                Arrays.setAll(rest, i -> rest[i] - along * known[i]);
            }
        }
        double length = Math.sqrt(dot(rest, rest));
        if (length > NO_NEW_DIRECTION * Math.sqrt(dot(vector, vector))) {
            basis.add(times(1 / length, rest));
        }
    }
}

package org.qanvas.productform.solver.laguerre;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qanvas.method.Run;

/**
 * The nodes of the Gauss–Laguerre rule, and the logarithms of their weights times e^x. Tricomi's estimate starts Newton's
 * method on the three-term recurrence, in differences so that small nodes keep their digits. Cost n².
 */
record LaguerreRule(double[] nodes, double[] logWeights) {
    private static final double RESCALE = 1e100;

    static LaguerreRule of(int size, Run run) {
        double order = 4.0 * size + 2;
        double[] nodes = IntStream.rangeClosed(1, size)
                .mapToDouble(k -> estimate(Math.PI * (4.0 * (size - k) + 3) / order, order))
                .toArray();
        double[] logWeights = new double[size];
        for (int round = 0; round < 4; round++) {
            refine(nodes, logWeights, run);
        }
        return new LaguerreRule(nodes, logWeights);
    }

    private static double estimate(double area, double order) {
        double angle = Math.cbrt(6 * area);
        for (int i = 0; i < 6; i++) {
            angle -= (angle - Math.sin(angle) - area) / (1 - Math.cos(angle));
        }
        double rest = Math.pow(Math.sin(angle / 2), 2);
        return order * Math.pow(Math.cos(angle / 2), 2) - (1.25 / rest / rest - 1 / rest - 0.25) / (3 * order);
    }

    /** One step of Newton's method for all nodes at once. */
    private static void refine(double[] nodes, double[] logWeights, Run run) {
        int size = nodes.length;
        double[] values = new double[size];
        double[] differences = new double[size];
        int[] rescaled = new int[size];
        Arrays.fill(values, 1);
        for (int k = 0; k < size; k++) {
            double inverse = 1.0 / (k + 1);
            for (int i = 0; i < size; i++) {
                differences[i] = (k * differences[i] - nodes[i] * values[i]) * inverse;
                values[i] += differences[i];
            }
            if (k % 16 == 0) {
                run.check();
                rescale(values, differences, rescaled);
            }
        }
        for (int i = 0; i < size; i++) {
            // x·L′ = n·(Lₙ − Lₙ₋₁), and the weight is 1/(x·L′²).
            logWeights[i] = nodes[i]
                    + Math.log(nodes[i])
                    - 2 * (Math.log(Math.abs(size * differences[i])) + rescaled[i] * Math.log(RESCALE));
            nodes[i] -= nodes[i] * values[i] / (size * differences[i]);
        }
    }

    private static void rescale(double[] values, double[] differences, int[] rescaled) {
        for (int i = 0; i < values.length; i++) {
            if (Math.abs(values[i]) > RESCALE) {
                values[i] /= RESCALE;
                differences[i] /= RESCALE;
                rescaled[i]++;
            }
        }
    }

    int size() {
        return nodes.length;
    }

    /** A node next to a point. */
    int near(double point) {
        int found = Arrays.binarySearch(nodes, point);
        return Math.min(size() - 1, found < 0 ? -found - 1 : found);
    }
}

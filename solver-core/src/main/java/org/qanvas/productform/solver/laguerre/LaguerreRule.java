package org.qanvas.productform.solver.laguerre;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qanvas.method.Run;

/**
 * The nodes x of the Gauss–Laguerre rule, and the logarithms of their weights times e^x. The nodes are the zeros of the
 * Laguerre polynomial Lₙ. Newton's method finds them from Tricomi's estimate. It evaluates Lₙ by the three-term
 * recurrence, written in differences so that small nodes keep their digits. Time: n².
 */
record LaguerreRule(double[] nodes, double[] logWeights) {
    /** A value above this is divided by it, so that nothing overflows. */
    private static final double RESCALE = 1e100;

    /** The degrees of the recurrence between two such checks. */
    private static final int RESCALE_INTERVAL = 16;

    private static final int NEWTON_STEPS_FOR_NODES = 4;
    private static final int NEWTON_STEPS_FOR_ANGLE = 6;

    static LaguerreRule of(int size, Run run) {
        double order = 4.0 * size + 2;
        double[] nodes = IntStream.rangeClosed(1, size)
                .mapToDouble(k -> estimateZero(Math.PI * (4.0 * (size - k) + 3) / order, order))
                .toArray();
        double[] logWeights = new double[size];
        for (int round = 0; round < NEWTON_STEPS_FOR_NODES; round++) {
            refine(nodes, logWeights, run);
        }
        return new LaguerreRule(nodes, logWeights);
    }

    /**
     * Tricomi's estimate of the k-th zero. With the order ν = 4n + 2, let θ solve θ − sin θ = π(4(n − k) + 3)/ν, which
     * is {@code area}, and let t = sin²(θ/2). The zero is near ν·cos²(θ/2) − (5/(4t²) − 1/t − 1/4)/(3ν). The search for
     * θ starts from θ − sin θ ≈ θ³/6.
     */
    private static double estimateZero(double area, double order) {
        double angle = Math.cbrt(6 * area);
        for (int i = 0; i < NEWTON_STEPS_FOR_ANGLE; i++) {
            angle -= (angle - Math.sin(angle) - area) / (1 - Math.cos(angle));
        }
        double sineSquared = Math.pow(Math.sin(angle / 2), 2);
        return order * Math.pow(Math.cos(angle / 2), 2)
                - (1.25 / sineSquared / sineSquared - 1 / sineSquared - 0.25) / (3 * order);
    }

    /** One step of Newton's method for all nodes at once. */
    private static void refine(double[] nodes, double[] logWeights, Run run) {
        int size = nodes.length;
        double[] values = new double[size];
        double[] differences = new double[size];
        int[] rescalings = new int[size];
        Arrays.fill(values, 1);
        for (int k = 0; k < size; k++) {
            double inverse = 1.0 / (k + 1);
            for (int i = 0; i < size; i++) {
                differences[i] = (k * differences[i] - nodes[i] * values[i]) * inverse;
                values[i] += differences[i];
            }
            if (k % RESCALE_INTERVAL == 0) {
                run.check();
                rescale(values, differences, rescalings);
            }
        }
        for (int i = 0; i < size; i++) {
            // x·L′ = n·(Lₙ − Lₙ₋₁), and the weight is 1/(x·L′²).
            logWeights[i] = nodes[i]
                    + Math.log(nodes[i])
                    - 2 * (Math.log(Math.abs(size * differences[i])) + rescalings[i] * Math.log(RESCALE));
            nodes[i] -= nodes[i] * values[i] / (size * differences[i]);
        }
    }

    private static void rescale(double[] values, double[] differences, int[] rescalings) {
        for (int i = 0; i < values.length; i++) {
            if (Math.abs(values[i]) > RESCALE) {
                values[i] /= RESCALE;
                differences[i] /= RESCALE;
                rescalings[i]++;
            }
        }
    }

    int size() {
        return nodes.length;
    }

    /** The first node at or above a point, or else the last node. */
    int near(double point) {
        int found = Arrays.binarySearch(nodes, point);
        return Math.min(size() - 1, found < 0 ? -found - 1 : found);
    }
}

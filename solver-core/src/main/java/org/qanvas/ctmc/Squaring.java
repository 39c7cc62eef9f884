package org.qanvas.ctmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;

/**
 * The matrices exp(Qh), exp(2Qh), exp(4Qh) … of a small chain, each the square of the one before, and kept. They take n³ log₂(t / h)
 * products however stiff the chain is, and then a time takes one product with a vector for each binary digit of t / h. Nothing is
 * subtracted, and each row is scaled to a sum of 1, without which its rounding error would double with each square.
 */
final class Squaring {
    /** The ticks of the clock that are expected in h. */
    private static final double FIRST_TICKS = 16;

    /** About so many terms of the Poisson sum for h are within the range of doubles. */
    private static final double FIRST_TERMS = 330;

    private static final double NANOS_PER_PRODUCT = 0.3;
    private static final int LEAST_PARALLEL_STATES = 128;

    private final JumpChain chain;
    private final List<double[][]> powers = new ArrayList<>();

    Squaring(JumpChain chain) {
        this.chain = chain;
    }

    boolean hasBegun() {
        return !powers.isEmpty();
    }

    /** The work that is left before so many expected ticks can be taken. */
    Cost costOfReaching(double expectedTicks) {
        double states = chain.states();
        double squares = Math.max(0, Math.getExponent(expectedTicks / FIRST_TICKS) + 1 - powers.size());
        double first = hasBegun() ? 0 : states * FIRST_TERMS * chain.nanosPerTick();
        return Cost.ofNanos(
                first + squares * states * states * states * NANOS_PER_PRODUCT,
                (squares + powers.size()) * states * states * Double.BYTES);
    }

    /** The weights after a time in which the clock is expected to tick so often. */
    double[] advanced(double[] start, double expectedTicks, Run run) {
        double[] weights = chain.advanced(start, expectedTicks % FIRST_TICKS);
        double digits = Math.floor(expectedTicks / FIRST_TICKS);
        for (int level = 0; digits > 0; level++) {
            if (digits % 2 == 1) {
                weights = product(weights, power(level, run));
            }
            digits = Math.floor(digits / 2);
        }
        return weights;
    }

    private double[][] power(int level, Run run) {
        while (powers.size() <= level) {
            IntStream states = IntStream.range(0, chain.states());
            powers.add((chain.states() < LEAST_PARALLEL_STATES ? states : states.parallel())
                    .mapToObj(state -> nextRow(state, run))
                    .toArray(double[][]::new));
        }
        return powers.get(level);
    }

    private double[] nextRow(int state, Run run) {
        run.check();
        double[] row;
        if (hasBegun()) {
            double[][] last = powers.get(powers.size() - 1);
            row = product(last[state], last);
        } else {
            double[] certain = new double[chain.states()];
            certain[state] = 1;
            row = chain.advanced(certain, FIRST_TICKS);
        }
        double sum = Arrays.stream(row).sum();
        for (int target = 0; target < row.length; target++) {
            row[target] = row[target] < JumpChain.LEAST_WEIGHT ? 0 : row[target] / sum;
        }
        return row;
    }

    private static double[] product(double[] weights, double[][] matrix) {
        double[] product = new double[weights.length];
        for (int state = 0; state < weights.length; state++) {
            double weight = weights[state];
            if (weight >= JumpChain.LEAST_WEIGHT) {
                double[] row = matrix[state];
                for (int target = 0; target < product.length; target++) {
                    product[target] += weight * row[target];
                }
            }
        }
        return product;
    }
}

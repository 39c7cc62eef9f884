package org.qanvas.productform.solver.convolution;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.numeric.Lattice;
import org.qanvas.productform.solver.ClosedNetwork;

/**
 * One station's distribution, from the table G⁻ of all other stations. It holds the vector j of jobs with the
 * probability F(j)·G⁻(N − j)/G(N), where F(j) = |j|!/∏α × ∏ᵣ Dᵣ^jᵣ/jᵣ!. Time: one pass over the lattice.
 */
final class StationWeights {
    private final ConvolutionTables tables;
    private final ExtendedDoubleArray others;

    /** Dʲ/j! by axis. */
    private final ExtendedDoubleArray[] powers;

    /** n!/∏α(j) by the number n of jobs at the station. */
    private final ExtendedDoubleArray crowding;

    /** Whether the chain of each axis comes to the station. */
    private final boolean[] visits;

    /** The distribution of the total, and the mean of each chain. */
    record Marginal(double[] probabilities, double[] means) {}

    StationWeights(ClosedNetwork network, ConvolutionTables tables, int station, ExtendedDoubleArray others) {
        this.tables = tables;
        this.others = others;
        int axes = tables.corner.length;
        powers = new ExtendedDoubleArray[axes];
        visits = new boolean[axes];
        for (int axis = 0; axis < axes; axis++) {
            double demand = network.demand(station, tables.chainOfAxis[axis]);
            visits[axis] = demand > 0;
            powers[axis] = ConvolutionTables.powers(demand, visits[axis] ? tables.corner[axis] : 0);
        }
        crowding = ConvolutionTables.crowding(network.rate(station), network.capacity(station));
    }

    /**
     * The station's distribution and means at populations no larger than those of the tables, given the constant G there.
     */
    Marginal at(int[] populations, ExtendedDouble constant, Run run) {
        int[] mostHeld = tables.byAxis(populations);
        int target = tables.lattice.index(mostHeld);
        Arrays.setAll(mostHeld, axis -> visits[axis] ? mostHeld[axis] : 0);
        double[] probabilities = new double[Arrays.stream(mostHeld).sum() + 1];
        double[] means = new double[mostHeld.length];
        int[] point = new int[mostHeld.length];
        ExtendedDouble scale = ExtendedDouble.ONE.over(constant);
        ExtendedDoubleArray firstPowers = powers[0];
        double total = 0;
        do {
            run.check();
            int heldOnLaterAxes = 0;
            ExtendedDouble rowWeight = scale;
            for (int axis = 1; axis < mostHeld.length; axis++) {
                rowWeight = rowWeight.times(powers[axis].get(point[axis]));
                heldOnLaterAxes += point[axis];
            }
            int rest = target - tables.lattice.index(point);
            double rowSum = 0;
            double rowMoment = 0;
            for (int j = 0; j <= mostHeld[0]; j++) {
                // Mantissas and exponents are combined directly, so that this loop makes no objects.
                double p = ExtendedDouble.toDouble(
                        rowWeight.mantissa()
                                * firstPowers.mantissa(j)
                                * crowding.mantissa(heldOnLaterAxes + j)
                                * others.mantissa(rest - j),
                        (long) rowWeight.block()
                                + firstPowers.block(j)
                                + crowding.block(heldOnLaterAxes + j)
                                + others.block(rest - j));
                probabilities[heldOnLaterAxes + j] += p;
                rowSum += p;
                rowMoment += j * p;
            }
            total += rowSum;
            means[tables.chainOfAxis[0]] += rowMoment;
            for (int axis = 1; axis < mostHeld.length; axis++) {
                means[tables.chainOfAxis[axis]] += point[axis] * rowSum;
            }
        } while (Lattice.advance(point, mostHeld, 1));
        return new Marginal(dividedBy(total, probabilities), dividedBy(total, means));
    }

    /** The constant G at the tables' own populations, as the sum of the station's weights. */
    ExtendedDouble constant(Run run) {
        int[] mostHeld = IntStream.range(0, visits.length)
                .map(axis -> visits[axis] ? tables.corner[axis] : 0)
                .toArray();
        int[] point = new int[mostHeld.length];
        ExtendedDoubleArray sum = new ExtendedDoubleArray(1);
        ExtendedDoubleArray term = new ExtendedDoubleArray(1);
        do {
            run.check();
            int heldOnLaterAxes = Arrays.stream(point).sum();
            ExtendedDouble rowWeight = ExtendedDouble.ONE;
            for (int axis = 1; axis < point.length; axis++) {
                rowWeight = rowWeight.times(powers[axis].get(point[axis]));
            }
            int rest = tables.lattice.size() - 1 - tables.lattice.index(point);
            for (int j = 0; j <= mostHeld[0]; j++) {
                term.set(
                        0,
                        rowWeight
                                .times(powers[0].get(j))
                                .times(crowding.get(heldOnLaterAxes + j))
                                .times(others.get(rest - j)));
                sum.addProduct(0, 1, term, 0);
            }
        } while (Lattice.advance(point, mostHeld, 1));
        return sum.get(0);
    }

    /**
     * The probabilities should sum to 1. Dividing by their sum cancels the rounding that millions of factors have in
     * common.
     */
    private static double[] dividedBy(double total, double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] /= total;
        }
        return values;
    }
}

package org.qanvas.productform.solver.convolution;

import java.util.Arrays;
import org.qanvas.method.Run;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.numeric.Lattice;
import org.qanvas.productform.solver.ClosedNetwork;

/** One station's distribution from the table of the others: P(j) = F(j)·G⁻(N − j) / G(N), summed over chain vectors j. */
final class StationWeights {
    private final Tables tables;
    private final ExtendedDoubleArray others;
    private final ExtendedDoubleArray[] powers;
    private final ExtendedDoubleArray crowding;
    private final boolean[] visits;

    /** The distribution of the total, and the mean of each chain. */
    record Marginal(double[] probabilities, double[] means) {}

    StationWeights(ClosedNetwork network, Tables tables, int station, ExtendedDoubleArray others) {
        this.tables = tables;
        this.others = others;
        int axes = tables.corner.length;
        powers = new ExtendedDoubleArray[axes];
        visits = new boolean[axes];
        for (int axis = 0; axis < axes; axis++) {
            double demand = network.demand(station, tables.chainOf[axis]);
            visits[axis] = demand > 0;
            powers[axis] = Tables.powers(demand, visits[axis] ? tables.corner[axis] : 0);
        }
        crowding = Tables.crowding(network.rate(station), network.capacity(station));
    }

    /** The marginal at populations within the tables, whose normalizing constant is given. */
    Marginal at(int[] populations, ExtendedDouble constant, Run run) {
        int[] top = tables.byAxis(populations);
        int target = tables.lattice.index(top);
        Arrays.setAll(top, axis -> visits[axis] ? top[axis] : 0);
        double[] probabilities = new double[Arrays.stream(top).sum() + 1];
        double[] means = new double[top.length];
        int[] point = new int[top.length];
        ExtendedDouble scale = ExtendedDouble.ONE.over(constant);
        ExtendedDoubleArray first = powers[0];
        double total = 0;
        do {
            run.check();
            ExtendedDouble row = scale;
            int held = 0;
            for (int axis = 1; axis < top.length; axis++) {
                row = row.times(powers[axis].get(point[axis]));
                held += point[axis];
            }
            int rest = target - tables.lattice.index(point);
            double sum = 0;
            double weighted = 0;
            for (int j = 0; j <= top[0]; j++) {
                double p = ExtendedDouble.toDouble(
                        row.mantissa() * first.mantissa(j) * crowding.mantissa(held + j) * others.mantissa(rest - j),
                        (long) row.block() + first.block(j) + crowding.block(held + j) + others.block(rest - j));
                probabilities[held + j] += p;
                sum += p;
                weighted += j * p;
            }
            total += sum;
            means[tables.chainOf[0]] += weighted;
            for (int axis = 1; axis < top.length; axis++) {
                means[tables.chainOf[axis]] += point[axis] * sum;
            }
        } while (Lattice.advance(point, top, 1));
        // Dividing by the sum cancels the rounding that millions of factors have in common.
        for (int n = 0; n < probabilities.length; n++) {
            probabilities[n] /= total;
        }
        for (int r = 0; r < means.length; r++) {
            means[r] /= total;
        }
        return new Marginal(probabilities, means);
    }
}

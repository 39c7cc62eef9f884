package org.qanvas.productform.solver.convolution;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.network.RateCurve;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.numeric.Lattice;
import org.qanvas.productform.solver.ClosedNetwork;

/**
 * Makes tables of normalizing constants G(n), with one entry for each population vector n up to a corner.
 *
 * <p>A table holds the coefficients of a generating function in z. Adding a station multiplies that function by F₁(x),
 * where x = Σᵣ Dᵣ zᵣ and Fₜ = 1 + x·Fₜ₊₁/α(t). If the rate levels off at s, then Fₛ = 1/(1 − x/α(s)). Each Fₜ is one
 * pass over the table. So a station costs s passes, and every term is positive. Copies are added one by one, or as one
 * station if that takes fewer passes.
 */
final class ConvolutionTables {
    /** The entries of the delays' table between two checks for cancellation. */
    private static final int ENTRIES_PER_CHECK = 1 << 16;

    /** A pass checks for cancellation once in so many rows, a power of two; or in each row, if rows are long. */
    private static final int ROWS_PER_CHECK = 64;

    private static final int LONG_ROW = 1000;

    /** A pass takes one multiply-add for each visiting chain, and is charged this much more. */
    private static final double OVERHEAD_TERMS_PER_PASS = 0.5;

    private final ClosedNetwork network;
    private final Run run;

    /** The chain of each axis: the largest first, for long inner loops. */
    final int[] chainOfAxis;

    /** The largest population on each axis. */
    final int[] corner;

    final Lattice lattice;

    ConvolutionTables(ClosedNetwork network, int[] populations, Run run) {
        this.network = network;
        this.run = run;
        chainOfAxis = IntStream.range(0, populations.length)
                .boxed()
                .sorted(Comparator.comparingInt(r -> -populations[r]))
                .mapToInt(r -> r)
                .toArray();
        corner = byAxis(populations);
        lattice = new Lattice(corner);
    }

    /** Reorders values from the order of the chains to that of the axes. */
    int[] byAxis(int[] byChain) {
        return Arrays.stream(chainOfAxis).map(r -> byChain[r]).toArray();
    }

    /** For each chain, how far apart the entries are that differ by one of its jobs. */
    int[] stridesByChain() {
        int[] strides = new int[chainOfAxis.length];
        for (int axis = 0; axis < strides.length; axis++) {
            strides[chainOfAxis[axis]] = lattice.stride(axis);
        }
        return strides;
    }

    /** The multiply-adds that a queue costs for each table entry. */
    static double termsPerEntry(ClosedNetwork network, int station) {
        return Math.min(network.rate(station).level(), passesOneByOne(network.rate(station)))
                * (network.visitorsOf(station).length + OVERHEAD_TERMS_PER_PASS);
    }

    private static double passesOneByOne(RateCurve rate) {
        return (double) rate.copies() * rate.ofOneCopy().level();
    }

    /** Dʲ/j! for j up to {@code last}. */
    static ExtendedDoubleArray powers(double demand, int last) {
        return ExtendedDoubleArray.products(last, j -> demand / j);
    }

    /**
     * n!/∏α(j) for n up to {@code last}: the factor by which a station's weight exceeds that of a delay with the same
     * demands.
     */
    static ExtendedDoubleArray crowding(RateCurve rate, int last) {
        return ExtendedDoubleArray.products(last, n -> n / rate.at(n));
    }

    /** The table of the chosen stations alone. */
    ExtendedDoubleArray of(IntPredicate included) {
        ExtendedDoubleArray table = delays(network.thinkTimes(included));
        for (int k : network.queues()) {
            if (included.test(k)) {
                table = withQueue(table, k);
            }
        }
        return table;
    }

    /** The table of delays alone: ∏ Zᵣ^nᵣ / nᵣ!. */
    ExtendedDoubleArray delays(double[] thinkTimes) {
        ExtendedDoubleArray table = new ExtendedDoubleArray(lattice.size());
        table.set(0, ExtendedDouble.ONE);
        for (int axis = 0; axis < corner.length; axis++) {
            int stride = lattice.stride(axis);
            double think = thinkTimes[chainOfAxis[axis]];
            for (int i = stride; think > 0 && i < stride * (corner[axis] + 1); i++) {
                if (i % ENTRIES_PER_CHECK == 0) {
                    run.check();
                }
                int jobs = i / stride;
                table.setProduct(i, think / jobs, table, i - stride);
            }
        }
        return table;
    }

    /** A new table, with one more queue. */
    ExtendedDoubleArray withQueue(ExtendedDoubleArray base, int station) {
        RateCurve rate = network.rate(station);
        if (passesOneByOne(rate) >= rate.level()) {
            return withShare(base, station, rate, 1);
        }
        ExtendedDoubleArray table = base;
        for (int copy = 0; copy < rate.copies(); copy++) {
            table = withShare(table, station, rate.ofOneCopy(), rate.copies());
        }
        return table;
    }

    /** A new table, with a queue that gets one of so many even shares of a station's demands. */
    private ExtendedDoubleArray withShare(ExtendedDoubleArray base, int station, RateCurve rate, int shares) {
        ExtendedDoubleArray table = base.copy();
        for (int t = rate.level(); t >= 1; t--) {
            pass(table, base, demandsOver(station, shares * rate.at(t)), t == rate.level());
        }
        return table;
    }

    /**
     * A new table, with the derivative F′(x) of a queue's function in place of F(x). With Eₜ = α(t)·F′ₜ, the recursion
     * is Eₜ = Fₜ₊₁ + x·Eₜ₊₁/α(t + 1).
     */
    ExtendedDoubleArray withDerivative(ExtendedDoubleArray base, int station) {
        RateCurve rate = network.rate(station);
        ExtendedDoubleArray series = base.copy();
        pass(series, base, factors(station, rate.level()), true);
        ExtendedDoubleArray derivative = series.copy();
        pass(derivative, series, factors(station, rate.level()), true);
        for (int t = rate.level() - 1; t >= 1; t--) {
            pass(derivative, series, factors(station, t + 1), false);
            pass(series, base, factors(station, t), false);
        }
        for (int i = 0; i < derivative.size(); i++) {
            derivative.setProduct(i, 1 / rate.at(1), derivative, i);
        }
        return derivative;
    }

    /** The demands over the rate with so many jobs, by axis. */
    private double[] factors(int station, int jobs) {
        return demandsOver(station, network.rate(station).at(jobs));
    }

    private double[] demandsOver(int station, double speed) {
        return Arrays.stream(chainOfAxis)
                .mapToDouble(r -> network.demand(station, r) / speed)
                .toArray();
    }

    /**
     * Sets table = base + x·table, in place. Going upwards, each entry reads new values, which sums the geometric
     * series 1/(1 − x). Going downwards, it reads old ones, which is one step of Horner's rule.
     */
    private void pass(ExtendedDoubleArray table, ExtendedDoubleArray base, double[] factors, boolean upwards) {
        int length = corner[0] + 1;
        int rows = lattice.size() / length;
        int[] point = new int[corner.length];
        for (int row = 0; row < rows; row++) {
            if ((row & (ROWS_PER_CHECK - 1)) == 0 || length > LONG_ROW) {
                run.check();
            }
            int start = (upwards ? row : rows - 1 - row) * length;
            if (!upwards) {
                for (int i = start + length - 1; i > start; i--) {
                    table.setHorner(i, base, factors[0], i - 1);
                }
                table.setProduct(start, 1, base, start);
            }
            for (int axis = 1; axis < corner.length; axis++) {
                if (factors[axis] > 0 && point[axis] != (upwards ? 0 : corner[axis])) {
                    addRow(table, start, length, factors[axis], lattice.stride(axis));
                }
            }
            if (upwards && factors[0] > 0) {
                addRow(table, start + 1, length - 1, factors[0], 1);
            }
            Lattice.advance(point, corner, 1);
        }
    }

    private static void addRow(ExtendedDoubleArray table, int start, int length, double factor, int stride) {
        for (int i = start; i < start + length; i++) {
            table.addProduct(i, factor, table, i - stride);
        }
    }
}

package org.qanvas.productform.solver.convolution;

import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.numeric.LeaveOneOut;
import org.qanvas.productform.solver.ClosedNetwork;

/**
 * Several stations as one: the weight G(j) of every vector j of their jobs, summed over the ways in which the stations
 * can share it. This is the flow equivalent of Chandy, Herzog and Woo (1975). Time: that of their convolution.
 */
public final class PoolTable {
    /** The work for each entry besides the convolution, in multiply-adds. */
    private static final double TERMS_PER_ENTRY = 6;

    private static final double TABLES_FOR_STRETCHES = 5;
    private static final double PLAIN_TABLES = 2;

    /** Besides leaving each queue out, the stretches take one round for the weights and two for the derivatives. */
    private static final double EXTRA_ROUNDS_FOR_STRETCHES = 3;

    private final ClosedNetwork pool;
    private final ConvolutionTables tables;
    private final ExtendedDoubleArray weights;
    private final int[] strides;

    /** The table for up to the pool's populations. */
    public PoolTable(ClosedNetwork pool, Run run) {
        this.pool = pool;
        tables = new ConvolutionTables(pool, pool.populations(), run);
        strides = tables.stridesByChain();
        if (pool.stations() > 1) {
            weights = tables.of(k -> true);
            return;
        }
        // One station's weights have a closed form, however long its list of rates.
        weights = tables.delays(pool.demands()[0]);
        ExtendedDoubleArray crowding = ConvolutionTables.crowding(pool.rate(0), pool.jobs());
        for (int i = 0; i < weights.size(); i++) {
            weights.set(i, weights.get(i).times(crowding.get(jobsAt(i))));
        }
    }

    /** What the table costs, and on top of that {@link #forEachStretch} if it is wanted. */
    public static Cost cost(ClosedNetwork pool, boolean withStretches) {
        double depth = LeaveOneOut.rounds(pool.queues().length);
        double poolRounds = withStretches ? depth + EXTRA_ROUNDS_FOR_STRETCHES : 1;
        double rounds = pool.stations() == 1 ? 0 : poolRounds;
        double terms = (TERMS_PER_ENTRY + pool.chains()) * (withStretches ? 1 + pool.stations() : 1);
        return Convolution.cost(
                pool, pool.populations(), rounds, terms, withStretches ? depth + TABLES_FOR_STRETCHES : PLAIN_TABLES);
    }

    public int size() {
        return weights.size();
    }

    /** How far apart the entries are that differ by one job of a chain. */
    public int stride(int chain) {
        return strides[chain];
    }

    public ExtendedDouble weight(int index) {
        return weights.get(index);
    }

    /**
     * Hands over a table for each station, with the entries G(j)·E[(n + 1)/α(n + 1) | j], where n is the number of the
     * pool's jobs j that are at the station. Dᵣ times the entry at j − 1ᵣ is G(j) times the mean queue length of chain
     * r there.
     */
    public void forEachStretch(ObjIntConsumer<ExtendedDoubleArray> visitor) {
        IntStream.range(0, pool.stations()).filter(pool::isDelay).forEach(k -> visitor.accept(weights, k));
        if (pool.stations() > 1) {
            LeaveOneOut.forEach(
                    tables.delays(pool.thinkTimes()),
                    pool.queues(),
                    tables::withQueue,
                    (others, k) -> visitor.accept(tables.withDerivative(others, k), k));
        } else if (!pool.isDelay(0)) {
            ExtendedDoubleArray stretched = new ExtendedDoubleArray(size());
            for (int i = 0; i < size(); i++) {
                int jobs = jobsAt(i) + 1;
                stretched.setProduct(i, jobs / pool.rate(0).at(jobs), weights, i);
            }
            visitor.accept(stretched, 0);
        }
    }

    private int jobsAt(int index) {
        int total = 0;
        for (int axis = 0; axis < strides.length; axis++) {
            total += tables.lattice.coordinate(index, axis);
        }
        return total;
    }
}

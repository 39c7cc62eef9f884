package org.qanvas.productform.solver.recal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.numeric.LeaveOneOut;
import org.qanvas.productform.solver.AcceptedModels;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;

/**
 * RECAL, the recursion by chain of Conway and Georganas (1986). Jobs join one at a time. When the n-th job of chain r
 * joins, n·G(v) = Zᵣ·G′(v) + Σₖ (1 + vₖ)·Dₖᵣ·G′(v + 1ₖ), where v counts added copies of each queue and G′ is the
 * constant without that job.
 *
 * <p>A chain's means follow from the constants just before the very last job joins, if that job is its own. So each
 * chain in turn has its last job join last. Time: M × C(N + M + 1, M + 1); memory: C(N + M, M).
 */
public final class Recal implements Solver {
    private static final double NANOS_PER_TERM = 9;

    /** The entries between two checks for cancellation; a power of two. */
    private static final int CHECK_INTERVAL = 1 << 14;

    @Override
    public Profile profile() {
        return Profile.of("recal", AcceptedModels.FIXED_RATES, Accuracy.POSITIVE_TERMS);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        network.requireFixedRates();
        int queues = network.queues().length;
        double terms = Combinatorics.placements(network.jobs() - 1, queues + 2)
                + network.chains() * Combinatorics.placements(network.chains() - 1, queues + 1);
        return Cost.ofNanos(
                terms * (queues + 1) * NANOS_PER_TERM,
                2 * Combinatorics.placements(network.jobs(), queues + 1) * ExtendedDoubleArray.BYTES_PER_ENTRY);
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        Recursion recursion = new Recursion(network, run);
        ConstantTable table = new ConstantTable(
                ExtendedDoubleArray.products(recursion.size(network.jobs()) - 1, i -> 1), network.jobs());
        for (int r = 0; r < network.chains(); r++) {
            for (int n = 1; n < network.population(r); n++) {
                table = recursion.join(table, r, n);
                run.progress(1 - Math.pow(table.mostCopies() / (double) network.jobs(), recursion.queues.length + 1));
            }
        }
        Means means = new Means(network);
        LeaveOneOut.forEach(
                table,
                IntStream.range(0, network.chains()).toArray(),
                (others, r) -> recursion.join(recursion.copy(others), r, network.population(r)),
                (others, r) -> readMeans(network, recursion, others, r, means));
        return means;
    }

    /** Reads a chain's means from the table that lacks only its last job: X = G′(0)/G(0) and Qₖ = Dₖ·G′(1ₖ)/G(0). */
    private static void readMeans(
            ClosedNetwork network, Recursion recursion, ConstantTable others, int chain, Means means) {
        ConstantTable whole = recursion.join(recursion.copy(others), chain, network.population(chain));
        ExtendedDouble constant = whole.values().get(0);
        means.logNormalizingConstant = constant.log();
        means.throughput[chain] = others.values().get(0).ratio(constant);
        int[] queues = recursion.queues;
        for (int q = 0; q < queues.length; q++) {
            // The vectors with a single copy follow the zero vector, from the last queue to the first.
            ExtendedDouble withCopy = others.values().get(queues.length - q);
            means.queue[queues[q]][chain] =
                    withCopy.times(network.demand(queues[q], chain)).ratio(constant);
        }
    }

    /** The constants for all v with at most {@code mostCopies} copies. */
    private record ConstantTable(ExtendedDoubleArray values, int mostCopies) {}

    /**
     * The step of the recursion. It numbers the vectors v by their partial sums s, in the combinatorial number system,
     * so that those with fewer copies come first and a table shrinks by losing its end.
     */
    private static final class Recursion {
        private final ClosedNetwork network;
        private final Run run;
        private final int[] queues;
        private final double[] think;

        /** C(s + j, j): how far the number moves when partial sum j grows from s. */
        private final int[][] strides;

        Recursion(ClosedNetwork network, Run run) {
            this.network = network;
            this.run = run;
            queues = network.queues();
            think = network.thinkTimes();
            strides = new int[queues.length + 1][network.jobs() + 1];
            for (int j = 0; j < strides.length; j++) {
                for (int s = 0; s < strides[j].length; s++) {
                    strides[j][s] = j == 0 || s == 0 ? 1 : strides[j - 1][s] + strides[j][s - 1];
                }
            }
        }

        /** The number of vectors with at most so many copies. */
        int size(int mostCopies) {
            return strides[queues.length][mostCopies];
        }

        ConstantTable copy(ConstantTable table) {
            return new ConstantTable(table.values().resized(size(table.mostCopies())), table.mostCopies());
        }

        /** Adds a chain's n-th job. This works in place, since an entry needs only itself and later ones. */
        ConstantTable join(ConstantTable table, int chain, int n) {
            ExtendedDoubleArray values = table.values();
            double[] demands = Arrays.stream(queues)
                    .mapToDouble(k -> network.demand(k, chain) / n)
                    .toArray();
            int[] partialSums = new int[queues.length];
            for (int i = 0; i < size(table.mostCopies() - 1); i++) {
                if ((i & (CHECK_INTERVAL - 1)) == 0) {
                    run.check();
                }
                values.setProduct(i, think[chain] / n, values, i);
                int withOneMoreCopy = i;
                for (int q = partialSums.length - 1; q >= 0; q--) {
                    withOneMoreCopy += strides[q][partialSums[q]];
                    values.addProduct(
                            i,
                            (1 + partialSums[q] - (q == 0 ? 0 : partialSums[q - 1])) * demands[q],
                            values,
                            withOneMoreCopy);
                }
                advance(partialSums);
            }
            return new ConstantTable(values, table.mostCopies() - 1);
        }

        /** Steps the partial sums on to those of the next vector. */
        private static void advance(int[] partialSums) {
            int j = 0;
            while (j + 1 < partialSums.length && partialSums[j] == partialSums[j + 1]) {
                partialSums[j++] = 0;
            }
            if (j < partialSums.length) {
                partialSums[j]++;
            }
        }
    }
}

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
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;

/**
 * RECAL (Conway and Georganas, 1986): jobs join one at a time, and n·G(v) = Zᵣ·G′(v) + Σₖ (1 + vₖ)·Dₖᵣ·G′(v + 1ₖ), where v
 * counts added copies of each queue and G′ lacks the job. Each chain in turn has its last job join last, which gives its
 * means. Time: M × C(N + M + 1, M + 1); memory: C(N + M, M).
 */
public final class Recal implements Solver {
    @Override
    public Profile profile() {
        return Profile.of("recal", ClosedNetwork.FIXED_RATES, Accuracy.POSITIVE_TERMS);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        network.requireFixedRates();
        int queues = network.queues().length;
        double terms = Combinatorics.placements(network.jobs() - 1, queues + 2)
                + network.chains() * Combinatorics.placements(network.chains() - 1, queues + 1);
        return Cost.ofNanos(
                terms * (queues + 1) * 9,
                2 * Combinatorics.placements(network.jobs(), queues + 1) * ExtendedDoubleArray.BYTES_PER_ENTRY);
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        Copies copies = new Copies(network, run);
        Table table = new Table(ExtendedDoubleArray.products(copies.size(network.jobs()) - 1, i -> 1), network.jobs());
        for (int r = 0; r < network.chains(); r++) {
            for (int n = 1; n < network.population(r); n++) {
                table = copies.join(table, r, n);
                run.progress(1 - Math.pow(table.level() / (double) network.jobs(), copies.queues.length + 1));
            }
        }
        Means means = new Means(network);
        LeaveOneOut.forEach(
                table,
                IntStream.range(0, network.chains()).toArray(),
                (others, r) -> copies.join(copies.copy(others), r, network.population(r)),
                (others, r) -> {
                    ExtendedDouble constant = copies.join(copies.copy(others), r, network.population(r))
                            .values()
                            .get(0);
                    means.logNormalizingConstant = constant.log();
                    means.throughput[r] = others.values().get(0).ratio(constant);
                    for (int q = 0; q < copies.queues.length; q++) {
                        means.queue[copies.queues[q]][r] = others.values()
                                .get(copies.queues.length - q)
                                .times(network.demand(copies.queues[q], r))
                                .ratio(constant);
                    }
                });
        return means;
    }

    /** The constants for all v with at most {@code level} copies. */
    private record Table(ExtendedDoubleArray values, int level) {}

    /** Numbers the vectors v by their partial sums s, in the combinatorial number system: fewer copies come first. */
    private static final class Copies {
        private final ClosedNetwork network;
        private final Run run;
        private final int[] queues;
        private final double[] think;
        /** C(s + j, j): how far the number moves when partial sum j grows from s. */
        private final int[][] steps;

        Copies(ClosedNetwork network, Run run) {
            this.network = network;
            this.run = run;
            queues = network.queues();
            think = network.thinkTimes();
            steps = new int[queues.length + 1][network.jobs() + 1];
            for (int j = 0; j < steps.length; j++) {
                for (int s = 0; s < steps[j].length; s++) {
                    steps[j][s] = j == 0 || s == 0 ? 1 : steps[j - 1][s] + steps[j][s - 1];
                }
            }
        }

        int size(int level) {
            return steps[queues.length][level];
        }

        Table copy(Table table) {
            return new Table(table.values().resized(size(table.level())), table.level());
        }

        /** Adds a chain's n-th job, in place: an entry needs only later ones. */
        Table join(Table table, int chain, int n) {
            ExtendedDoubleArray values = table.values();
            double[] demands = Arrays.stream(queues)
                    .mapToDouble(k -> network.demand(k, chain) / n)
                    .toArray();
            int[] sums = new int[queues.length];
            for (int i = 0; i < size(table.level() - 1); i++) {
                if ((i & 0x3fff) == 0) {
                    run.check();
                }
                values.setProduct(i, think[chain] / n, values, i);
                int above = i;
                for (int q = sums.length - 1; q >= 0; q--) {
                    above += steps[q][sums[q]];
                    values.addProduct(i, (1 + sums[q] - (q == 0 ? 0 : sums[q - 1])) * demands[q], values, above);
                }
                advance(sums);
            }
            return new Table(values, table.level() - 1);
        }

        private static void advance(int[] sums) {
            int j = 0;
            while (j + 1 < sums.length && sums[j] == sums[j + 1]) {
                sums[j++] = 0;
            }
            if (j < sums.length) {
                sums[j]++;
            }
        }
    }
}

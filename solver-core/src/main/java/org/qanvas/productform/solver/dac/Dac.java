package org.qanvas.productform.solver.dac;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Capability;
import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.network.Coordinate;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;
import org.qanvas.productform.solver.StateLayout;
import org.qanvas.productform.solver.StateTable;

/**
 * Distribution analysis by chain (de Souza e Silva, 1987): customers join one at a time, and
 * Pᵏ(n) = Σⱼ Lⱼ·τⱼ·(nⱼ/α(nⱼ))·Pᵏ⁻¹(n − 1ⱼ).
 *
 * <p>The detailed state space gives every chain's means directly. In the aggregate one, each chain in turn has its last
 * customer join last. Time: stations × states, summed over the customers; memory: a few tables of states.
 */
public final class Dac implements Solver {
    private static final double NANOS_PER_COUNT = 6;

    @Override
    public Profile profile() {
        return Profile.of("dac", ClosedNetwork.ANY, Accuracy.POSITIVE_TERMS, Capability.AUTOMATIC, Capability.STEPS);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        boolean detailed = prefersDetailed(network);
        return detailed ? detailedCost(network) : cost(network, false, repeatedSteps(network));
    }

    /** The number of states at these populations; for the aggregate space, an upper bound. */
    public static double states(ClosedNetwork network, int[] populations, boolean detailed) {
        double count = 1;
        for (int r = 0; r < populations.length; r++) {
            count *= Combinatorics.placements(populations[r], network.visitedBy(r).length);
        }
        return detailed
                ? count
                : Math.min(
                        count,
                        Combinatorics.placements(Arrays.stream(populations).sum(), network.stations()));
    }

    public static Cost jointCost(ClosedNetwork network, boolean detailed) {
        return cost(network, detailed, 0);
    }

    /** The joint distribution of all stations. */
    public static StateTable joint(ClosedNetwork network, boolean detailed, Run run) {
        return new Pass(network, detailed, run).upTo(network.populations());
    }

    /** The joint distribution of some stations, by the shortcut of the paper's section 5. */
    public static StateTable joint(ClosedNetwork network, boolean detailed, int[] stations, Run run) {
        return new SubsetRecursion(network, detailed, stations, run).solve();
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        Means means = new Means(network);
        // Only in the detailed space do customers join in their plain order, which is the one to show.
        boolean detailed = prefersDetailed(network) || run.trace().isPresent();
        Pass pass = new Pass(network, detailed, run);
        StateTable table;
        if (detailed) {
            table = pass.upTo(network.populations());
            readDetailed(network, table, means, run);
        } else {
            StateTable allButOne = pass.upTo(
                    Arrays.stream(network.populations()).map(n -> n - 1).toArray());
            table = pass.eachLast(allButOne, 0, network.chains(), true, means);
        }
        means.logNormalizingConstant = pass.logConstant();
        means.joint = table;
        for (int k : network.queues()) {
            if (network.isLoadDependent(k)) {
                table.forEach(List.of(Coordinate.total(k)), run, (counts, p) -> means.busy[k] += counts[0] > 0 ? p : 0);
            }
        }
        run.report("states", table.size());
        return means;
    }

    /** Queue lengths as sums over states; throughputs as the mean departure rate from one station. */
    private static void readDetailed(ClosedNetwork network, StateTable table, Means means, Run run) {
        List<Coordinate> columns = table.layout().columns();
        double[] sums = new double[columns.size()];
        table.forEach(columns, run, (counts, p) -> {
            for (int c = 0; c < sums.length; c++) {
                sums[c] += p * counts[c];
            }
        });
        for (int c = 0; c < sums.length; c++) {
            means.queue[columns.get(c).station()][columns.get(c).chain()] = sums[c];
        }
        int[] fullest = IntStream.range(0, network.chains())
                .map(r -> Arrays.stream(network.visitedBy(r))
                        .boxed()
                        .max(Comparator.comparingDouble(k -> means.queue[k][r]))
                        .orElseThrow())
                .toArray();
        List<Coordinate> read = IntStream.range(0, fullest.length)
                .boxed()
                .flatMap(r -> Stream.of(Coordinate.total(fullest[r]), new Coordinate(fullest[r], r)))
                .distinct()
                .toList();
        int[] total = IntStream.range(0, fullest.length)
                .map(r -> read.indexOf(Coordinate.total(fullest[r])))
                .toArray();
        int[] own = IntStream.range(0, fullest.length)
                .map(r -> read.indexOf(new Coordinate(fullest[r], r)))
                .toArray();
        table.forEach(read, run, (counts, p) -> {
            for (int r = 0; r < fullest.length; r++) {
                means.throughput[r] += counts[own[r]] == 0
                        ? 0
                        : p * network.rate(fullest[r]).at(counts[total[r]]) * counts[own[r]] / counts[total[r]];
            }
        });
        Arrays.setAll(means.throughput, r -> means.throughput[r] / network.demand(fullest[r], r));
    }

    private static boolean prefersDetailed(ClosedNetwork network) {
        return network.chains() > 1
                && detailedCost(network).seconds()
                        <= 1.5 * cost(network, false, repeatedSteps(network)).seconds();
    }

    /** The means take two passes over the last table. */
    private static Cost detailedCost(ClosedNetwork network) {
        return cost(network, true, 0).plus(readingCost(network, true)).plus(readingCost(network, true));
    }

    /** One pass over the joint distribution, which unpacks every count of every state. */
    public static Cost readingCost(ClosedNetwork network, boolean detailed) {
        int columns = Recursion.columns(
                        network,
                        detailed,
                        IntStream.range(0, network.stations()).toArray())
                .size();
        return Cost.ofNanos(states(network, network.populations(), detailed) * columns * NANOS_PER_COUNT, 0);
    }

    private static double repeatedSteps(ClosedNetwork network) {
        return network.chains() * Math.log(network.chains());
    }

    private static Cost cost(ClosedNetwork network, boolean detailed, double furtherSteps) {
        double last = states(network, network.populations(), detailed);
        if (!(last < 1e15)) {
            return Cost.IMPOSSIBLE;
        }
        int[] joined = new int[network.chains()];
        double work = 0;
        int widest = 0;
        for (int r = 0; r < joined.length; r++) {
            joined[r] = network.population(r);
            int visited = network.visitedBy(r).length;
            widest = Math.max(widest, visited);
            // A chain's states grow like a power of its customers, so their sum is the last count over that power.
            int power = detailed ? visited : Math.min(visited, network.stations());
            work += visited
                    * states(network, joined, detailed)
                    * Math.min(
                            joined[r],
                            1
                                    + (double)
                                                    (detailed
                                                            ? joined[r]
                                                            : Arrays.stream(joined)
                                                                    .sum())
                                            / power);
        }
        int words = new StateLayout(
                        network,
                        Recursion.columns(
                                network,
                                detailed,
                                IntStream.range(0, network.stations()).toArray()))
                .words();
        double perTerm = 30 + 4.0 * words + (detailed ? NANOS_PER_COUNT / 2 * network.chains() : 0);
        double tables = 3.5 + (detailed || furtherSteps == 0 ? 0 : 2 * Math.log(network.chains()));
        return Cost.ofNanos(
                (work + furtherSteps * widest * last) * perTerm + 1000.0 * network.jobs(),
                last * tables * (words * Long.BYTES + ExtendedDoubleArray.BYTES_PER_ENTRY));
    }
}

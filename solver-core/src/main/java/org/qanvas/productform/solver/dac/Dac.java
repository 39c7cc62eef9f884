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
import org.qanvas.productform.solver.AcceptedModels;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;
import org.qanvas.productform.solver.StateTable;

/**
 * Distribution analysis by chain (de Souza e Silva, 1987). Jobs, which the paper calls customers, join one at a time,
 * and the joint distribution with k of them is Pᵏ(n) = Σⱼ Lⱼ·τⱼ·(nⱼ/α(nⱼ))·Pᵏ⁻¹(n − 1ⱼ). Lⱼ is the probability that the
 * new customer is at station j, and τⱼ its share of that station's speed.
 *
 * <p>A detailed state counts each chain's jobs at each station, which gives every chain's means directly. An aggregate
 * state counts only the totals, so each chain in turn has its last customer join last to give its means. Time:
 * stations × states, summed over the customers; memory: a few tables of states.
 */
public final class Dac implements Solver {
    /** The detailed space is used unless it is estimated to take more than this times as long as the aggregate one. */
    private static final double DETAILED_PREFERENCE = 1.5;

    @Override
    public Profile profile() {
        return Profile.of("dac", AcceptedModels.ANY, Accuracy.POSITIVE_TERMS, Capability.AUTOMATIC, Capability.STEPS);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        return prefersDetailed(network) ? DacCost.detailedMeans(network) : DacCost.aggregateMeans(network);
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

    /** The cost of the joint distribution of all stations. */
    public static Cost jointCost(ClosedNetwork network, boolean detailed) {
        return DacCost.recursion(network, detailed, 0);
    }

    /** The joint distribution of all stations. */
    public static StateTable joint(ClosedNetwork network, boolean detailed, Run run) {
        return new DacRecursion(network, detailed, run).upTo(network.populations());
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
        DacRecursion recursion = new DacRecursion(network, detailed, run);
        StateTable table;
        if (detailed) {
            table = recursion.upTo(network.populations());
            readQueueLengths(table, means, run);
            readThroughputs(network, table, means, run);
        } else {
            StateTable allButOne = recursion.upTo(
                    Arrays.stream(network.populations()).map(n -> n - 1).toArray());
            table = recursion.letEachChainJoinLast(allButOne, 0, network.chains(), true, means);
        }
        means.logNormalizingConstant = recursion.logConstant();
        means.joint = table;
        for (int k : network.queues()) {
            if (network.isLoadDependent(k)) {
                table.forEach(List.of(Coordinate.total(k)), run, (counts, p) -> means.busy[k] += counts[0] > 0 ? p : 0);
            }
        }
        run.report("states", table.size());
        return means;
    }

    private static void readQueueLengths(StateTable table, Means means, Run run) {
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
    }

    /**
     * A chain's throughput is its mean rate of work at one station over its demand there. Any station would do; this
     * takes the one with most of its jobs.
     */
    private static void readThroughputs(ClosedNetwork network, StateTable table, Means means, Run run) {
        int[] fullest = IntStream.range(0, network.chains())
                .map(r -> Arrays.stream(network.visitedBy(r))
                        .boxed()
                        .max(Comparator.comparingDouble(k -> means.queue[k][r]))
                        .orElseThrow())
                .toArray();
        List<Coordinate> coordinates = IntStream.range(0, fullest.length)
                .boxed()
                .flatMap(r -> Stream.of(Coordinate.total(fullest[r]), new Coordinate(fullest[r], r)))
                .distinct()
                .toList();
        int[] totalColumn = IntStream.range(0, fullest.length)
                .map(r -> coordinates.indexOf(Coordinate.total(fullest[r])))
                .toArray();
        int[] ownColumn = IntStream.range(0, fullest.length)
                .map(r -> coordinates.indexOf(new Coordinate(fullest[r], r)))
                .toArray();
        table.forEach(coordinates, run, (counts, p) -> {
            for (int r = 0; r < fullest.length; r++) {
                means.throughput[r] += counts[ownColumn[r]] == 0
                        ? 0
                        : p
                                * network.rate(fullest[r]).at(counts[totalColumn[r]])
                                * counts[ownColumn[r]]
                                / counts[totalColumn[r]];
            }
        });
        Arrays.setAll(means.throughput, r -> means.throughput[r] / network.demand(fullest[r], r));
    }

    private static boolean prefersDetailed(ClosedNetwork network) {
        return network.chains() > 1
                && DacCost.detailedMeans(network).seconds()
                        <= DETAILED_PREFERENCE * DacCost.aggregateMeans(network).seconds();
    }

    /** The cost of one pass over the joint distribution, which unpacks every count of every state. */
    public static Cost readingCost(ClosedNetwork network, boolean detailed) {
        return DacCost.reading(network, detailed);
    }
}

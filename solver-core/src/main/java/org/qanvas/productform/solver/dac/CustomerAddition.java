package org.qanvas.productform.solver.dac;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.method.Run;
import org.qanvas.network.Coordinate;
import org.qanvas.network.RateCurve;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.StateLayout;
import org.qanvas.productform.solver.StateTable;

/**
 * The step of {@link Dac}: from the joint distribution of some customers to that with one more. Numbers in brackets are
 * those of the paper's equations.
 */
final class CustomerAddition {
    /** The states between two checks for cancellation, when reading a table and when making one; powers of two. */
    private static final int ARRIVAL_CHECK_INTERVAL = 1 << 16;

    private static final int MERGE_CHECK_INTERVAL = 1 << 10;

    private final ClosedNetwork network;
    private final StateLayout layout;
    private final Run run;
    private final int[][] partsOfStation;
    private final double mostStates;

    /**
     * What the added customer meets.
     *
     * @param stretch its residence time over its demand, by station: 1/τⱼ = E[(nⱼ + 1)/α(nⱼ + 1)] of (9)
     * @param throughput the rate at which it goes round: λ = 1/Σⱼ (Dⱼ/τⱼ) of (2)
     */
    record Arrival(double[] stretch, double throughput) {}

    CustomerAddition(ClosedNetwork network, boolean detailed, Run run) {
        this.network = network;
        this.run = run;
        layout = new StateLayout(network, allColumns(network, detailed));
        partsOfStation = IntStream.range(0, network.stations())
                .mapToObj(k -> layout.partsOf(Coordinate.total(k)))
                .toArray(int[][]::new);
        mostStates = Dac.states(network, network.populations(), detailed);
    }

    static List<Coordinate> allColumns(ClosedNetwork network, boolean detailed) {
        return columns(network, detailed, IntStream.range(0, network.stations()).toArray());
    }

    /** What a state counts at some stations: each visiting chain's jobs if it is detailed, else the total. */
    static List<Coordinate> columns(ClosedNetwork network, boolean detailed, int[] stations) {
        return Arrays.stream(stations)
                .boxed()
                .flatMap(k -> detailed
                        ? Arrays.stream(network.visitorsOf(k)).mapToObj(r -> new Coordinate(k, r))
                        : Stream.of(Coordinate.total(k)))
                .toList();
    }

    /** The network with no customers, whose one state has probability 1. */
    StateTable empty() {
        return new StateTable(layout, new long[layout.words()], ExtendedDoubleArray.products(0, n -> 1), 1);
    }

    /** What a further customer of a chain would meet among those of the table. */
    Arrival arrival(StateTable table, int chain) {
        double[] stretch = new double[network.stations()];
        double cycle = 0;
        for (int k : network.visitedBy(chain)) {
            RateCurve rate = network.rate(k);
            for (int state = 0; state < table.size(); state++) {
                if ((state & (ARRIVAL_CHECK_INTERVAL - 1)) == 0) {
                    run.check();
                }
                int n = table.count(state, partsOfStation[k]) + 1;
                stretch[k] += table.probability(state) * n / rate.at(n);
            }
            cycle += network.demand(k, chain) * stretch[k];
        }
        return new Arrival(stretch, 1 / cycle);
    }

    /**
     * Equations (15) and (18), where Lⱼ·τⱼ = λ·Dⱼ. Adding a job at one station keeps the states in order, so the new
     * table is a merge of shifted copies of the old one, and holds reachable states only.
     */
    StateTable add(StateTable table, int chain, Arrival arrival) {
        int[] stations = network.visitedBy(chain);
        int words = layout.words();
        long[] shifts = oneJobKeys(stations, chain);
        int mostNeeded = (int) Math.min(mostStates, (double) table.size() * stations.length);
        int capacity = (int) Math.min(mostNeeded, table.size() * 2L + stations.length);
        long[] keys = new long[capacity * words];
        ExtendedDoubleArray probabilities = new ExtendedDoubleArray(capacity);
        int[] next = new int[stations.length];
        int[] tied = new int[stations.length];
        int size = 0;
        for (int ties = findLeast(table, next, shifts, tied); ties > 0; ties = findLeast(table, next, shifts, tied)) {
            if ((size & (MERGE_CHECK_INTERVAL - 1)) == 0) {
                run.check();
            }
            if (size == capacity) {
                capacity = (int) Math.min(mostNeeded, capacity * 2L);
                keys = Arrays.copyOf(keys, capacity * words);
                probabilities = probabilities.resized(capacity);
            }
            for (int w = 0; w < words; w++) {
                keys[size * words + w] = table.keys()[next[tied[0]] * words + w] + shifts[tied[0] * words + w];
            }
            for (int t = 0; t < ties; t++) {
                int k = stations[tied[t]];
                int from = next[tied[t]]++;
                probabilities.addProduct(size, weight(table, from, k, chain, arrival), table.probabilities(), from);
            }
            size++;
        }
        return new StateTable(layout, keys, probabilities, size);
    }

    /** For each station in a row, the key of the state that has one job of the chain there and no other. */
    private long[] oneJobKeys(int[] stations, int chain) {
        int words = layout.words();
        long[] keys = new long[stations.length * words];
        for (int j = 0; j < stations.length; j++) {
            int ownColumn = layout.columns().indexOf(new Coordinate(stations[j], chain));
            layout.add(keys, j * words, ownColumn >= 0 ? ownColumn : partsOfStation[stations[j]][0], 1);
        }
        return keys;
    }

    /** λ·Dⱼ·n/α(n), where the station holds n jobs once the customer has joined this state there. */
    private double weight(StateTable table, int state, int station, int chain, Arrival arrival) {
        int n = table.count(state, partsOfStation[station]) + 1;
        return arrival.throughput()
                * network.demand(station, chain)
                * n
                / network.rate(station).at(n);
    }

    /**
     * Puts the shifted copies whose next state is the smallest into {@code tied}, and returns their number.
     *
     * @param next for each copy, the first of the table's states that it has not yet given
     */
    private int findLeast(StateTable table, int[] next, long[] shifts, int[] tied) {
        int words = layout.words();
        long[] keys = table.keys();
        int ties = 0;
        for (int j = 0; j < next.length; j++) {
            if (next[j] == table.size()) {
                continue;
            }
            int order = ties == 0 ? -1 : 0;
            for (int w = 0; order == 0 && w < words; w++) {
                order = Long.compare(
                        keys[next[j] * words + w] + shifts[j * words + w],
                        keys[next[tied[0]] * words + w] + shifts[tied[0] * words + w]);
            }
            if (order < 0) {
                ties = 0;
            }
            if (order <= 0) {
                tied[ties++] = j;
            }
        }
        return ties;
    }
}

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

/** The step of DAC: from the joint distribution of some customers to that with one more. */
final class Recursion {
    private final ClosedNetwork network;
    private final StateLayout layout;
    private final Run run;
    private final int[][] partsOfStation;
    private final double mostStates;

    /**
     * What the added customer meets.
     *
     * @param stretch 1/τⱼ of (9), by station
     * @param throughput λ of (2)
     */
    record Arrival(double[] stretch, double throughput) {}

    Recursion(ClosedNetwork network, boolean detailed, Run run) {
        this.network = network;
        this.run = run;
        layout = new StateLayout(
                network,
                columns(
                        network,
                        detailed,
                        IntStream.range(0, network.stations()).toArray()));
        partsOfStation = IntStream.range(0, network.stations())
                .mapToObj(k -> layout.partsOf(Coordinate.total(k)))
                .toArray(int[][]::new);
        mostStates = Dac.states(network, network.populations(), detailed);
    }

    static List<Coordinate> columns(ClosedNetwork network, boolean detailed, int[] stations) {
        return Arrays.stream(stations)
                .boxed()
                .flatMap(k -> detailed
                        ? Arrays.stream(network.visitorsOf(k)).mapToObj(r -> new Coordinate(k, r))
                        : Stream.of(Coordinate.total(k)))
                .toList();
    }

    StateTable empty() {
        return new StateTable(layout, new long[layout.words()], ExtendedDoubleArray.products(0, n -> 1), 1);
    }

    /** Equations (2) and (9). */
    Arrival arrival(StateTable table, int chain) {
        double[] stretch = new double[network.stations()];
        double cycle = 0;
        for (int k : network.visitedBy(chain)) {
            RateCurve rate = network.rate(k);
            for (int state = 0; state < table.size(); state++) {
                if ((state & 0xffff) == 0) {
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
        long[] unit = new long[stations.length * words];
        for (int j = 0; j < stations.length; j++) {
            int own = layout.columns().indexOf(new Coordinate(stations[j], chain));
            layout.add(unit, j * words, own >= 0 ? own : partsOfStation[stations[j]][0], 1);
        }
        int limit = (int) Math.min(mostStates, (double) table.size() * stations.length);
        int room = (int) Math.min(limit, table.size() * 2L + stations.length);
        long[] keys = new long[room * words];
        ExtendedDoubleArray probabilities = new ExtendedDoubleArray(room);
        int[] next = new int[stations.length];
        int[] tied = new int[stations.length];
        int size = 0;
        for (int ties = least(table, next, unit, tied); ties > 0; ties = least(table, next, unit, tied)) {
            if ((size & 0x3ff) == 0) {
                run.check();
            }
            if (size == room) {
                room = (int) Math.min(limit, room * 2L);
                keys = Arrays.copyOf(keys, room * words);
                probabilities = probabilities.resized(room);
            }
            for (int w = 0; w < words; w++) {
                keys[size * words + w] = table.keys()[next[tied[0]] * words + w] + unit[tied[0] * words + w];
            }
            for (int t = 0; t < ties; t++) {
                int k = stations[tied[t]];
                int from = next[tied[t]]++;
                int n = table.count(from, partsOfStation[k]) + 1;
                probabilities.addProduct(
                        size,
                        arrival.throughput()
                                * network.demand(k, chain)
                                * n
                                / network.rate(k).at(n),
                        table.probabilities(),
                        from);
            }
            size++;
        }
        return new StateTable(layout, keys, probabilities, size);
    }

    /** Puts the shifted copies whose next state is the smallest into {@code tied}, and returns their number. */
    private int least(StateTable table, int[] next, long[] unit, int[] tied) {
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
                        keys[next[j] * words + w] + unit[j * words + w],
                        keys[next[tied[0]] * words + w] + unit[tied[0] * words + w]);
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

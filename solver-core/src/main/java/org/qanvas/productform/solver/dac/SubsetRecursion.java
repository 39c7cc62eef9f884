package org.qanvas.productform.solver.dac;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qanvas.method.Run;
import org.qanvas.method.StateVisitor;
import org.qanvas.network.Coordinate;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.StateLayout;
import org.qanvas.productform.solver.StateTable;

/**
 * The joint distribution of some stations, by equations (19) to (27) of the paper on {@link Dac}. For a set S of
 * stations and k customers, it needs only the distributions of S and one more station with k − 1 customers. So the last
 * steps, which are the largest, never hold the whole state space.
 */
final class SubsetRecursion {
    /** Besides the wanted stations, a job is at one of a pair of further stations, or anywhere else. */
    private static final int FURTHER_PLACES = 3;

    private final ClosedNetwork network;
    private final boolean detailed;
    private final List<Integer> wanted;
    private final Run run;

    /** The chains of the customers that join by equation (27), in order. */
    private final int[] lastChains;

    /** The distribution of all stations before those customers join. */
    private final StateTable beforeShortcut;

    private final Map<TableKey, StateTable> known = new HashMap<>();

    private record TableKey(List<Integer> stations, int steps) {}

    SubsetRecursion(ClosedNetwork network, boolean detailed, int[] stations, Run run) {
        this.network = network;
        this.detailed = detailed;
        this.wanted = Arrays.stream(stations).sorted().boxed().toList();
        this.run = run;
        int[] populations = network.populations().clone();
        lastChains = new int[shortcutSteps()];
        for (int step = lastChains.length - 1, r = populations.length - 1; step >= 0; step--) {
            r -= populations[r] == 0 ? 1 : 0;
            populations[r]--;
            lastChains[step] = r;
        }
        beforeShortcut = new DacRecursion(network, detailed, run).upTo(populations);
    }

    StateTable solve() {
        return table(wanted, lastChains.length);
    }

    /** A second step pays only where the tables of all pairs of further stations are smaller than the whole one. */
    private int shortcutSteps() {
        int others = network.stations() - wanted.size();
        double statesOfPairs =
                others * (others - 1) / 2.0 * Combinatorics.placements(network.jobs(), wanted.size() + FURTHER_PLACES);
        return network.jobs() > 1 && others > 2 && statesOfPairs < Dac.states(network, network.populations(), detailed)
                ? 2
                : 1;
    }

    /** The distribution of some stations after so many of the last customers have joined. */
    private StateTable table(List<Integer> stations, int steps) {
        TableKey key = new TableKey(stations, steps);
        StateTable table = known.get(key);
        if (table == null) {
            List<Coordinate> columns = CustomerAddition.columns(
                    network, detailed, stations.stream().mapToInt(k -> k).toArray());
            table = StateTable.collect(new StateLayout(network, columns), visitor -> {
                if (steps == 0) {
                    beforeShortcut.forEach(columns, run, visitor);
                } else {
                    step(stations, columns, steps, visitor);
                }
            });
            known.put(key, table);
        }
        return table;
    }

    /** Adds one customer. The first pass over the terms finds their sum, which is the cycle time 1/λ. */
    private void step(List<Integer> stations, List<Coordinate> columns, int steps, StateVisitor visitor) {
        int chain = lastChains[steps - 1];
        double[] cycle = {0};
        forEachTerm(stations, columns, steps, chain, (counts, weight) -> cycle[0] += weight);
        forEachTerm(stations, columns, steps, chain, (counts, weight) -> visitor.visit(counts, weight / cycle[0]));
    }

    /** The terms of (27) without their common factor λ. */
    private void forEachTerm(
            List<Integer> stations, List<Coordinate> columns, int steps, int chain, StateVisitor visitor) {
        int[] state = new int[columns.size()];
        for (int j : network.visitedBy(chain)) {
            // By (24), a delay outside the set needs no table of its own.
            boolean needsOwnTable = !network.isDelay(j);
            List<Integer> source = needsOwnTable
                    ? Stream.concat(stations.stream(), Stream.of(j))
                            .distinct()
                            .sorted()
                            .toList()
                    : stations;
            List<Coordinate> coordinates = Stream.concat(columns.stream(), Stream.of(Coordinate.total(j)))
                    .toList();
            table(source, steps - 1).forEach(coordinates, run, (counts, probability) -> {
                int n = counts[state.length] + 1;
                Arrays.setAll(state, c -> counts[c] + (columns.get(c).covers(j, chain) ? 1 : 0));
                visitor.visit(
                        state,
                        probability
                                * network.demand(j, chain)
                                * n
                                / network.rate(j).at(n));
            });
        }
    }
}

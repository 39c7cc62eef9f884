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
 * Equations (19) to (27) of DAC. The distribution of a set S of stations with k customers needs only those of S and
 * one more station with k − 1, so the last and largest steps never hold the whole state space.
 */
final class SubsetRecursion {
    private final ClosedNetwork network;
    private final boolean detailed;
    private final List<Integer> wanted;
    private final Run run;

    /** The chains of the customers that join by equation (27), in order. */
    private final int[] lastChains;

    private final StateTable whole;
    private final Map<Key, StateTable> known = new HashMap<>();

    private record Key(List<Integer> stations, int steps) {}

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
        whole = new Pass(network, detailed, run).upTo(populations);
    }

    StateTable solve() {
        return table(wanted, lastChains.length);
    }

    /** A second step pays only where the tables of all pairs of further stations are smaller than the whole one. */
    private int shortcutSteps() {
        int others = network.stations() - wanted.size();
        double pairs = others * (others - 1) / 2.0 * Combinatorics.placements(network.jobs(), wanted.size() + 3);
        return network.jobs() > 1 && others > 2 && pairs < Dac.states(network, network.populations(), detailed) ? 2 : 1;
    }

    private StateTable table(List<Integer> stations, int steps) {
        Key key = new Key(stations, steps);
        StateTable table = known.get(key);
        if (table == null) {
            List<Coordinate> columns = Recursion.columns(
                    network, detailed, stations.stream().mapToInt(k -> k).toArray());
            table = StateTable.collect(new StateLayout(network, columns), visitor -> {
                if (steps == 0) {
                    whole.forEach(columns, run, visitor);
                } else {
                    step(stations, columns, steps, visitor);
                }
            });
            known.put(key, table);
        }
        return table;
    }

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
            boolean needed = !network.isDelay(j);
            List<Integer> source = needed
                    ? Stream.concat(stations.stream(), Stream.of(j))
                            .distinct()
                            .sorted()
                            .toList()
                    : stations;
            List<Coordinate> read = Stream.concat(columns.stream(), Stream.of(Coordinate.total(j)))
                    .toList();
            table(source, steps - 1).forEach(read, run, (counts, probability) -> {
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

package org.qanvas.productform.solver.convolution;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.method.StateVisitor;
import org.qanvas.network.Coordinate;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.productform.solver.ClosedNetwork;

/**
 * Lists the states of some stations, chain by chain, with the rest of the network folded into one table:
 * P(j) = ∏ₖ Fₖ(jₖ) · G⁻(N − Σ jₖ) / G(N). The states are streamed, so they take time but no memory.
 */
public final class SubsetStates {
    private final ClosedNetwork network;
    private final List<Coordinate> wanted;
    private final int[] stations;

    /** For each chain, its stations among the chosen ones, as positions in {@link #stations}. */
    private final int[][] places;

    /** Each chain's population if it also visits other stations, else 0. */
    private final int[] outside;

    public SubsetStates(ClosedNetwork network, List<Coordinate> wanted) {
        this.network = network;
        this.wanted = wanted;
        stations = wanted.stream()
                .mapToInt(Coordinate::station)
                .distinct()
                .sorted()
                .toArray();
        places = IntStream.range(0, network.chains())
                .mapToObj(r -> IntStream.range(0, stations.length)
                        .filter(i -> network.demand(stations[i], r) > 0)
                        .toArray())
                .toArray(int[][]::new);
        outside = IntStream.range(0, places.length)
                .map(r -> network.visitedBy(r).length > places[r].length ? network.population(r) : 0)
                .toArray();
    }

    /** The number of states that {@link #forEach} visits. */
    public double count() {
        return IntStream.range(0, places.length)
                .mapToDouble(r ->
                        Combinatorics.placements(network.population(r), places[r].length + (outside[r] > 0 ? 1 : 0)))
                .reduce(1, (a, b) -> a * b);
    }

    public Cost cost() {
        Cost table = Convolution.cost(network, outside, 1, 0, 3);
        return new Cost(table.seconds() + count() * (80 + 10.0 * wanted.size()) * 1e-9, table.bytes());
    }

    public void forEach(Run run, StateVisitor visitor) {
        Walk walk = new Walk(run);
        ExtendedDoubleArray total = new ExtendedDoubleArray(1);
        ExtendedDoubleArray term = new ExtendedDoubleArray(1);
        walk.all(weight -> {
            term.set(0, weight);
            total.addProduct(0, 1, term, 0);
        });
        ExtendedDouble constant = total.get(0);
        walk.all(weight -> visitor.visit(walk.counts, weight.ratio(constant)));
    }

    /** A depth-first walk that places one chain at one station at each level. */
    private final class Walk {
        private final Run run;
        private final ExtendedDoubleArray rest;
        private final int[] strides;
        private final ExtendedDoubleArray[] crowding = new ExtendedDoubleArray[stations.length];
        private final ExtendedDoubleArray[][] powers = new ExtendedDoubleArray[places.length][];
        private final int[][][] slots = new int[places.length][][];
        private final int[] totals = new int[stations.length];
        private final int[] counts = new int[wanted.size()];
        private final double states = count();
        private long visited;

        Walk(Run run) {
            this.run = run;
            Tables tables = new Tables(network, outside, run);
            rest = tables.of(k -> Arrays.binarySearch(stations, k) < 0);
            strides = tables.stridesByChain();
            Arrays.setAll(crowding, i -> Tables.crowding(network.rate(stations[i]), network.capacity(stations[i])));
            Arrays.setAll(
                    powers,
                    r -> Arrays.stream(places[r])
                            .mapToObj(i -> Tables.powers(network.demand(stations[i], r), network.population(r)))
                            .toArray(ExtendedDoubleArray[]::new));
            Arrays.setAll(
                    slots,
                    r -> Arrays.stream(places[r])
                            .mapToObj(i -> IntStream.range(0, counts.length)
                                    .filter(c -> wanted.get(c).covers(stations[i], r))
                                    .toArray())
                            .toArray(int[][]::new));
        }

        void all(Consumer<ExtendedDouble> leaf) {
            place(0, 0, network.population(0), 0, ExtendedDouble.ONE, leaf);
        }

        private void place(
                int chain, int place, int left, int restIndex, ExtendedDouble weight, Consumer<ExtendedDouble> leaf) {
            if (left > 0 && place < places[chain].length) {
                int station = places[chain][place];
                boolean takesAll = outside[chain] == 0 && place == places[chain].length - 1;
                ExtendedDouble without = weight.over(crowding[station].get(totals[station]));
                for (int jobs = takesAll ? left : 0; jobs <= left; jobs++) {
                    move(chain, place, jobs);
                    place(
                            chain,
                            place + 1,
                            left - jobs,
                            restIndex,
                            without.times(powers[chain][place].get(jobs)).times(crowding[station].get(totals[station])),
                            leaf);
                    move(chain, place, -jobs);
                }
            } else if (chain + 1 < places.length) {
                place(chain + 1, 0, network.population(chain + 1), restIndex + left * strides[chain], weight, leaf);
            } else {
                if ((visited++ & 0xfff) == 0) {
                    run.progress(visited / (2 * states));
                }
                leaf.accept(weight.times(rest.get(restIndex + left * strides[chain])));
            }
        }

        private void move(int chain, int place, int jobs) {
            totals[places[chain][place]] += jobs;
            for (int slot : slots[chain][place]) {
                counts[slot] += jobs;
            }
        }
    }
}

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
    private static final double NANOS_PER_STATE = 80;
    private static final double NANOS_PER_COUNT = 10;
    private static final double TABLES_HELD = 3;

    /** The states between two reports of progress; a power of two. */
    private static final int PROGRESS_INTERVAL = 1 << 12;

    private final ClosedNetwork network;
    private final List<Coordinate> wanted;
    private final int[] stations;

    /** For each chain, its stations among the chosen ones, as positions in {@link #stations}. */
    private final int[][] places;

    /** Each chain's population if it also visits other stations, else 0. */
    private final int[] mostOutside;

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
        mostOutside = IntStream.range(0, places.length)
                .map(r -> network.visitedBy(r).length > places[r].length ? network.population(r) : 0)
                .toArray();
    }

    /** The number of states that {@link #forEach} visits. */
    public double count() {
        return IntStream.range(0, places.length)
                .mapToDouble(r -> Combinatorics.placements(
                        network.population(r), places[r].length + (mostOutside[r] > 0 ? 1 : 0)))
                .reduce(1, (a, b) -> a * b);
    }

    public Cost cost() {
        Cost table = Convolution.cost(network, mostOutside, 1, 0, TABLES_HELD);
        return table.plus(Cost.ofNanos(count() * (NANOS_PER_STATE + NANOS_PER_COUNT * wanted.size()), 0));
    }

    /** Walks the states twice: first to add their weights up to G(N), then to visit each with its probability. */
    public void forEach(Run run, StateVisitor visitor) {
        StateWalk walk = new StateWalk(run);
        ExtendedDoubleArray total = new ExtendedDoubleArray(1);
        ExtendedDoubleArray term = new ExtendedDoubleArray(1);
        walk.forEachWeight(weight -> {
            term.set(0, weight);
            total.addProduct(0, 1, term, 0);
        });
        ExtendedDouble constant = total.get(0);
        walk.forEachWeight(weight -> visitor.visit(walk.counts, weight.ratio(constant)));
    }

    /** A depth-first walk that places one chain at one station at each level. */
    private final class StateWalk {
        private final Run run;

        /** The constants G⁻ of the stations that are not listed. */
        private final ExtendedDoubleArray restConstants;

        private final int[] strides;
        private final ExtendedDoubleArray[] crowding = new ExtendedDoubleArray[stations.length];
        private final ExtendedDoubleArray[][] powers = new ExtendedDoubleArray[places.length][];

        /** For each chain and each of its places, the wanted coordinates that count its jobs there. */
        private final int[][][] countsAffected = new int[places.length][][];

        /** The jobs that are placed so far, by station. */
        private final int[] totals = new int[stations.length];

        /** The same by wanted coordinate. */
        private final int[] counts = new int[wanted.size()];

        private final double states = count();
        private long visited;

        StateWalk(Run run) {
            this.run = run;
            ConvolutionTables tables = new ConvolutionTables(network, mostOutside, run);
            restConstants = tables.of(k -> Arrays.binarySearch(stations, k) < 0);
            strides = tables.stridesByChain();
            Arrays.setAll(
                    crowding,
                    i -> ConvolutionTables.crowding(network.rate(stations[i]), network.capacity(stations[i])));
            Arrays.setAll(
                    powers,
                    r -> Arrays.stream(places[r])
                            .mapToObj(i ->
                                    ConvolutionTables.powers(network.demand(stations[i], r), network.population(r)))
                            .toArray(ExtendedDoubleArray[]::new));
            Arrays.setAll(
                    countsAffected,
                    r -> Arrays.stream(places[r])
                            .mapToObj(i -> IntStream.range(0, counts.length)
                                    .filter(c -> wanted.get(c).covers(stations[i], r))
                                    .toArray())
                            .toArray(int[][]::new));
        }

        void forEachWeight(Consumer<ExtendedDouble> leaf) {
            distribute(0, 0, network.population(0), 0, ExtendedDouble.ONE, leaf);
        }

        /**
         * Places a chain's remaining jobs at its stations from one on, and then all later chains.
         *
         * @param restIndex the entry of G⁻ for the jobs that earlier chains left outside
         * @param weight the product of the weights of the jobs that are placed so far
         */
        private void distribute(
                int chain,
                int place,
                int jobsLeft,
                int restIndex,
                ExtendedDouble weight,
                Consumer<ExtendedDouble> leaf) {
            if (jobsLeft > 0 && place < places[chain].length) {
                int station = places[chain][place];
                boolean takesAll = mostOutside[chain] == 0 && place == places[chain].length - 1;
                ExtendedDouble withoutCrowding = weight.over(crowding[station].get(totals[station]));
                for (int jobs = takesAll ? jobsLeft : 0; jobs <= jobsLeft; jobs++) {
                    addJobs(chain, place, jobs);
                    ExtendedDouble withJobs = withoutCrowding
                            .times(powers[chain][place].get(jobs))
                            .times(crowding[station].get(totals[station]));
                    distribute(chain, place + 1, jobsLeft - jobs, restIndex, withJobs, leaf);
                    addJobs(chain, place, -jobs);
                }
            } else if (chain + 1 < places.length) {
                int nextIndex = restIndex + jobsLeft * strides[chain];
                distribute(chain + 1, 0, network.population(chain + 1), nextIndex, weight, leaf);
            } else {
                if ((visited++ & (PROGRESS_INTERVAL - 1)) == 0) {
                    run.progress(visited / (2 * states));
                }
                leaf.accept(weight.times(restConstants.get(restIndex + jobsLeft * strides[chain])));
            }
        }

        private void addJobs(int chain, int place, int jobs) {
            totals[places[chain][place]] += jobs;
            for (int slot : countsAffected[chain][place]) {
                counts[slot] += jobs;
            }
        }
    }
}

package org.qanvas.productform.solver.convolution;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.numeric.Lattice;
import org.qanvas.numeric.LeaveOneOut;
import org.qanvas.productform.solver.ClosedNetwork;

/** Some stations' distributions at a network's populations and at smaller ones, all from one convolution. */
public final class SmallerPopulations {
    /** Reading a distribution costs about this many multiply-adds for each vector of jobs that the station can hold. */
    private static final double READING_TERMS = 3;

    /** The tables that are alive besides the partial results of leaving each station out. */
    private static final double WORKING_TABLES = 5;

    /** A station's distribution by the population of each chain. */
    @FunctionalInterface
    public interface Reader {
        double[] at(int[] populations);
    }

    private SmallerPopulations() {}

    /** The cost, with by station the number of distributions that are read. */
    public static Cost cost(ClosedNetwork network, Map<Integer, Integer> readings) {
        double depth = LeaveOneOut.rounds(readings.size());
        double entries = Lattice.count(network.populations());
        double terms = 0;
        for (Map.Entry<Integer, Integer> reading : readings.entrySet()) {
            int k = reading.getKey();
            double held = Lattice.count(Arrays.stream(network.visitorsOf(k))
                    .map(network::population)
                    .toArray());
            terms += READING_TERMS * reading.getValue() * held / entries
                    + (network.isDelay(k)
                            ? allQueues(network)
                            : (depth + 1) * ConvolutionTables.termsPerEntry(network, k));
        }
        return Convolution.cost(network, network.populations(), 1, terms, depth + WORKING_TABLES);
    }

    private static double allQueues(ClosedNetwork network) {
        return Arrays.stream(network.queues())
                .mapToDouble(k -> ConvolutionTables.termsPerEntry(network, k))
                .sum();
    }

    /** Visits each of the stations, with a reader of its distributions. */
    public static void forEach(ClosedNetwork network, Set<Integer> stations, Run run, ObjIntConsumer<Reader> visitor) {
        ConvolutionTables tables = new ConvolutionTables(network, network.populations(), run);
        int[] queues =
                Arrays.stream(network.queues()).filter(stations::contains).toArray();
        ExtendedDoubleArray rest = tables.of(k -> network.isDelay(k) || !stations.contains(k));
        ExtendedDoubleArray constants = LeaveOneOut.withAll(rest, queues, tables::withQueue);
        ObjIntConsumer<ExtendedDoubleArray> reading = (others, k) -> {
            StationWeights weights = new StationWeights(network, tables, k, others);
            visitor.accept(
                    populations -> weights.at(
                                    populations, constants.get(tables.lattice.index(tables.byAxis(populations))), run)
                            .probabilities(),
                    k);
        };
        LeaveOneOut.forEach(rest, queues, tables::withQueue, reading);
        stations.stream().filter(network::isDelay).forEach(delay -> reading.accept(tables.of(k -> k != delay), delay));
    }
}

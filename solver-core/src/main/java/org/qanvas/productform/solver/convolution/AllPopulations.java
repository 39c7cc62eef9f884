package org.qanvas.productform.solver.convolution;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.numeric.LeaveOneOut;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;

/** Keeps the tables of one convolution, so that the means at every smaller population can be read from them. */
public final class AllPopulations {
    private final ConvolutionTables tables;
    private final ExtendedDoubleArray constants;
    private final Map<Integer, StationWeights> weightsByStation = new TreeMap<>();

    public AllPopulations(ClosedNetwork network, Run run) {
        tables = new ConvolutionTables(network, network.populations(), run);
        constants = tables.of(k -> true);
        LeaveOneOut.forEach(
                tables.delays(network.thinkTimes()),
                network.queues(),
                tables::withQueue,
                (others, k) -> weightsByStation.put(k, new StationWeights(network, tables, k, others)));
    }

    /** A one-chain network's throughputs with 1 to N jobs. */
    public static double[] throughputs(ClosedNetwork network, Run run) {
        ExtendedDoubleArray constants = new ConvolutionTables(network, network.populations(), run).of(k -> true);
        return IntStream.range(0, network.jobs())
                .mapToDouble(n -> constants.get(n).ratio(constants.get(n + 1)))
                .toArray();
    }

    /** The means of the same network with no more jobs in any chain. */
    public Means at(ClosedNetwork smaller, Run run) {
        Means means = new Means(smaller);
        ExtendedDouble constant = Convolution.readConstants(tables, constants, smaller.populations(), means);
        weightsByStation.forEach(
                (k, weights) -> Convolution.readStation(k, weights.at(smaller.populations(), constant, run), means));
        return means;
    }
}

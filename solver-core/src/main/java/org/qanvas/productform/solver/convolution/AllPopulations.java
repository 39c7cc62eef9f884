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

/** The tables of one convolution, kept, from which the results at every smaller population can be read. */
public final class AllPopulations {
    private final Tables tables;
    private final ExtendedDoubleArray whole;
    private final Map<Integer, StationWeights> stations = new TreeMap<>();

    public AllPopulations(ClosedNetwork network, Run run) {
        tables = new Tables(network, network.populations(), run);
        whole = tables.of(k -> true);
        LeaveOneOut.forEach(
                tables.delays(network.thinkTimes()),
                network.queues(),
                tables::with,
                (others, k) -> stations.put(k, new StationWeights(network, tables, k, others)));
    }

    /** A one-chain network's throughputs with 1 to N jobs. */
    public static double[] throughputs(ClosedNetwork network, Run run) {
        ExtendedDoubleArray constants = new Tables(network, network.populations(), run).of(k -> true);
        return IntStream.range(0, network.jobs())
                .mapToDouble(n -> constants.get(n).ratio(constants.get(n + 1)))
                .toArray();
    }

    /** The means of the same network with no more jobs in any chain. */
    public Means at(ClosedNetwork smaller, Run run) {
        Means means = new Means(smaller);
        ExtendedDouble constant = Convolution.readConstants(tables, whole, smaller.populations(), means);
        stations.forEach(
                (k, weights) -> Convolution.readStation(k, weights.at(smaller.populations(), constant, run), means));
        return means;
    }
}

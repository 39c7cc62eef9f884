package org.qanvas.network;

import java.util.Map;
import java.util.stream.IntStream;

/**
 * A chain's own fields in numbers, before its route is followed. The arrays are indexed by station.
 *
 * @param index its place in the model
 * @param givenVisits the visits of a chain that has no routing
 * @param next as {@link Workload#next()}
 */
record WrittenChain(
        int index,
        ChainFields fields,
        int population,
        double arrivalRate,
        boolean[] listed,
        double[] service,
        double[] givenVisits,
        int reference,
        Map<Integer, Map<Integer, Double>> next,
        ChainRules rules) {

    String name() {
        return fields.chain().name();
    }

    boolean open() {
        return fields.chain().isOpen();
    }

    Map<Integer, Double> row(int from) {
        return next.getOrDefault(from, Map.of());
    }

    IntStream stations() {
        return IntStream.range(0, listed.length).filter(k -> listed[k]);
    }
}

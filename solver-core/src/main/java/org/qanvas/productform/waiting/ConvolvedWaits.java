package org.qanvas.productform.waiting;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.convolution.SmallerPopulations;

/** Reads what arrivals find from one convolution. It takes every queue, at a cost that grows with the product of the populations. */
record ConvolvedWaits(Reduction reduction) implements WaitSource {
    @Override
    public boolean takes(Arrival arrival) {
        return true;
    }

    @Override
    public Cost cost(List<Arrival> arrivals, Run run) {
        Map<Integer, Integer> readings = new TreeMap<>();
        Cost functions = Cost.FREE;
        for (Map.Entry<Integer, List<Arrival>> station :
                WaitSource.byStation(arrivals).entrySet()) {
            readings.put(reduction.station(station.getKey()), station.getValue().size());
            functions = functions.plus(WaitByJobs.cost(reduction.network(), station.getKey()));
        }
        return SmallerPopulations.cost(reduction.closed(), readings).plus(functions);
    }

    @Override
    public void find(List<Arrival> arrivals, Run run, BiConsumer<Arrival, Wait> found) {
        Map<Integer, List<Arrival>> inClosed =
                arrivals.stream().collect(Collectors.groupingBy(arrival -> reduction.station(arrival.station())));
        SmallerPopulations.forEach(reduction.closed(), inClosed.keySet(), run, (distributions, k) -> {
            List<Arrival> own = requireNonNull(inClosed.get(k));
            WaitByJobs waits = WaitByJobs.at(reduction, own.get(0).station(), run);
            own.forEach(arrival -> found.accept(arrival, waits.over(distributions.at(populationsFoundBy(arrival)))));
        });
    }

    private int[] populationsFoundBy(Arrival arrival) {
        int[] populations = reduction.closed().populations().clone();
        if (!arrival.isFromOutside()) {
            populations[arrival.chain()]--;
        }
        return populations;
    }
}

package org.qanvas.productform.waiting;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;

/** A way to the exact waits of arrivals at queues that closed jobs visit. */
interface WaitSource {
    boolean takes(Arrival arrival);

    /** What {@link #find} would cost, for at least one arrival. */
    Cost cost(List<Arrival> arrivals, Run run);

    /** Hands over the waits as it finds them. It leaves out those that it can't vouch for, or throws a {@link SolverRefusal}. */
    void find(List<Arrival> arrivals, Run run, BiConsumer<Arrival, Wait> found);

    /** By station, in their order. */
    static Map<Integer, List<Arrival>> byStation(List<Arrival> arrivals) {
        return arrivals.stream().collect(Collectors.groupingBy(Arrival::station, TreeMap::new, Collectors.toList()));
    }
}

package org.qanvas.network;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Problem;
import org.qanvas.util.Limits;
import org.qanvas.util.Numbers;

/**
 * A queue to which open chains bring at least as much work as it can do.
 *
 * @param load the work that arrives at each copy per unit of time
 * @param capacity the work that each copy does per unit of time when it is full
 * @param chains the open chains that bring the work
 */
record Overload(Element station, double load, double capacity, int copies, List<Workload> chains) {
    /** A load within rounding of the capacity is taken to equal it: 3 × (1/3) must not pass as stable. */
    private static final double ROUNDING = 1e-14;

    static boolean isStable(double load, double capacity) {
        return load == 0 || load < capacity * (1 - ROUNDING);
    }

    /** A problem for each, the tightest first. The rates that they name are stable at every station, if the loads are
     * {@code decisive}; else they are only upper bounds. */
    static List<Problem> problems(List<Overload> overloads, boolean decisive) {
        List<Overload> sorted = overloads.stream()
                .sorted(Comparator.comparingDouble(Overload::bearableShare))
                .toList();
        Map<String, Overload> tightest = new HashMap<>();
        sorted.forEach(overload -> overload.chains.forEach(chain -> tightest.putIfAbsent(chain.name(), overload)));
        return sorted.stream()
                .map(overload -> overload.problem(tightest, decisive))
                .toList();
    }

    private double bearableShare() {
        return capacity / load;
    }

    private Problem problem(Map<String, Overload> tightest, boolean decisive) {
        String limits = chains.stream()
                .map(chain -> {
                    Overload limiting = tightest.getOrDefault(chain.name(), this);
                    return Numbers.brief(chain.arrivalRate() * limiting.bearableShare()) + " for '" + chain.name() + "'"
                            + (limiting.station.equals(station)
                                    ? ""
                                    : ", a limit that '" + limiting.station.name() + "' sets");
                })
                .collect(Collectors.joining(" and "));
        return Problem.of(
                Cause.OVERLOAD,
                station,
                "It is overloaded: arrivals bring " + Numbers.brief(load * copies)
                        + " units of work per unit of time, and "
                        + (copies == 1 ? "it" : "its " + Numbers.count(copies) + " copies") + " can do "
                        + Numbers.brief(capacity * copies)
                        + (decisive
                                ? ". The highest stable arrival rate is just under "
                                : ". A stable arrival rate must at least be under ")
                        + limits + ". " + remedy());
    }

    private String remedy() {
        double enough = Math.floor(load * copies / (capacity * (1 - ROUNDING))) + 1;
        return copies > 1 && enough <= Limits.COPIES
                ? "Lower the arrival rate, make the station faster, or give it at least " + Numbers.count(enough)
                        + " copies."
                : "Lower the arrival rate, or make the station faster.";
    }
}

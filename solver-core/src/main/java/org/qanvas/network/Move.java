package org.qanvas.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One way for a job to change its station or its chain.
 *
 * @param chain the job's chain before the move
 * @param from a station, or {@link #OUTSIDE} for an arrival
 * @param to a station, or {@link #OUTSIDE} for a departure
 * @param speed the arrival rate, or the rate of a job that has the station to itself at rate factor 1
 * @param nextChain the job's chain after the move
 */
public record Move(int chain, int from, int to, double speed, int nextChain) {
    public static final int OUTSIDE = -1;

    /** A move in which the job keeps its chain. */
    public Move(int chain, int from, int to, double speed) {
        this(chain, from, to, speed, chain);
    }

    /**
     * The moves that a chain's jobs start, between stations where they take time. They are absent if its visits don't tell the route,
     * or if forks or a dispatch take the place of chance.
     */
    public static Optional<List<Move>> of(Network network, int chain) {
        Workload workload = network.chains().get(chain);
        return route(network, chain).map(rows -> {
            for (RouteStop stop : List.copyOf(rows.keySet())) {
                if (!stop.isOutside() && network.chains().get(stop.chain()).service()[stop.station()] == 0) {
                    bypass(rows, stop);
                }
            }
            List<Move> moves = new ArrayList<>();
            rows.forEach((from, row) -> row.forEach((to, p) -> {
                boolean moving = p > 0 && !from.equals(to) && !(from.isOutside() && to.isOutside());
                if (moving && from.chain() == chain && (from.isOutside() || workload.visits()[from.station()] > 0)) {
                    double speed =
                            from.isOutside() ? p * workload.arrivalRate() : p / workload.service()[from.station()];
                    moves.add(new Move(chain, from.station(), to.station(), speed, to.chain()));
                }
            }));
            return moves;
        });
    }

    /**
     * The rate in a state with so many jobs of the chain, and of all chains, at the station that it leaves.
     *
     * @param rates those of that station, with all its copies together
     */
    public double rate(RateCurve rates, int own, int total) {
        if (from == OUTSIDE) {
            return speed;
        }
        return own == 0 ? 0 : speed * rates.at(total) * own / total;
    }

    /** A copy of the probabilities by stop and next stop, with the chain's own entries. */
    private static Optional<Map<RouteStop, Map<RouteStop, Double>>> route(Network network, int chain) {
        Workload workload = network.chains().get(chain);
        if (workload.next().isEmpty()) {
            return shuttle(workload, chain);
        }
        if (!workload.family().chains().stream().allMatch(member -> goesByChance(network, member))) {
            return Optional.empty();
        }
        Map<RouteStop, Map<RouteStop, Double>> rows = new LinkedHashMap<>();
        Map<RouteStop, Double> entries = new LinkedHashMap<>();
        workload.next().getOrDefault(OUTSIDE, Map.of()).forEach((to, p) -> entries.put(new RouteStop(chain, to), p));
        rows.put(new RouteStop(chain, OUTSIDE), entries);
        workload.family().links().forEach((from, row) -> rows.put(from, new LinkedHashMap<>(row)));
        return Optional.of(rows);
    }

    private static boolean goesByChance(Network network, int chain) {
        Workload workload = network.chains().get(chain);
        return IntStream.range(0, network.stationCount())
                .filter(k -> workload.visits()[k] > 0)
                .allMatch(k -> workload.mostTasks()[k] == 1
                        && !network.rules().chains().get(chain).dispatch().containsKey(k));
    }

    /** Of two stops, the less visited one always sends its jobs to the other, which keeps them for the extra visits. More leave the route open. */
    private static Optional<Map<RouteStop, Map<RouteStop, Double>>> shuttle(Workload workload, int chain) {
        int[] stops = IntStream.range(workload.open() ? OUTSIDE : 0, workload.visits().length)
                .filter(k -> k == OUTSIDE || workload.visits()[k] > 0)
                .toArray();
        if (stops.length > 2) {
            return Optional.empty();
        }
        double[] visits = Arrays.stream(stops)
                .mapToDouble(k -> k == OUTSIDE ? 1 : workload.visits()[k])
                .toArray();
        Map<RouteStop, Map<RouteStop, Double>> rows = new LinkedHashMap<>();
        for (int i = 0; stops.length == 2 && i < 2; i++) {
            double crossing = Math.min(1, visits[1 - i] / visits[i]);
            rows.put(
                    new RouteStop(chain, stops[i]),
                    new LinkedHashMap<>(Map.of(new RouteStop(chain, stops[1 - i]), crossing)));
        }
        return Optional.of(rows);
    }

    /** Sends the jobs that would pass through a stop in no time straight on. */
    private static void bypass(Map<RouteStop, Map<RouteStop, Double>> rows, RouteStop stop) {
        Map<RouteStop, Double> onward = Objects.requireNonNull(rows.remove(stop));
        onward.remove(stop);
        double leaving = onward.values().stream().mapToDouble(p -> p).sum();
        for (Map<RouteStop, Double> row : rows.values()) {
            Double through = row.remove(stop);
            if (through != null) {
                onward.forEach((to, p) -> row.merge(to, through * p / leaving, Double::sum));
            }
        }
    }
}

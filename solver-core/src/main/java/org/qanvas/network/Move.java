package org.qanvas.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One way for a chain's job to change station.
 *
 * @param from a station, or {@link #OUTSIDE} for an arrival
 * @param to a station, or {@link #OUTSIDE} for a departure
 * @param speed the arrival rate, or the rate of a job that has the station to itself at rate factor 1
 */
public record Move(int chain, int from, int to, double speed) {
    public static final int OUTSIDE = -1;

    /** A chain's moves between stations where it takes time; absent if its visits don't tell the route. */
    public static Optional<List<Move>> of(Network network, int chain) {
        Workload workload = network.chains().get(chain);
        return route(workload).map(rows -> {
            for (int k = 0; k < network.stationCount(); k++) {
                if (workload.service()[k] == 0) {
                    bypass(rows, k);
                }
            }
            List<Move> moves = new ArrayList<>();
            rows.forEach((from, row) -> row.forEach((to, p) -> {
                if (p > 0 && !from.equals(to) && (from == OUTSIDE || workload.visits()[from] > 0)) {
                    moves.add(new Move(
                            chain,
                            from,
                            to,
                            from == OUTSIDE ? p * workload.arrivalRate() : p / workload.service()[from]));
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

    /** The probabilities by station and next station, the outside included; absent if visits alone leave them open. */
    private static Optional<Map<Integer, Map<Integer, Double>>> route(Workload chain) {
        Map<Integer, Map<Integer, Double>> rows = new LinkedHashMap<>();
        chain.next().forEach((from, row) -> rows.put(from, new LinkedHashMap<>(row)));
        int[] stops = IntStream.range(chain.open() ? OUTSIDE : 0, chain.visits().length)
                .filter(k -> k == OUTSIDE || chain.visits()[k] > 0)
                .toArray();
        if (rows.isEmpty() && stops.length > 2) {
            return Optional.empty();
        }
        if (rows.isEmpty() && stops.length == 2) {
            addShuttle(rows, chain, stops);
        } else if (!rows.isEmpty() && chain.open()) {
            addExits(rows, stops);
        }
        return Optional.of(rows);
    }

    private static void addExits(Map<Integer, Map<Integer, Double>> rows, int[] stops) {
        for (int k : stops) {
            Map<Integer, Double> row = rows.computeIfAbsent(k, none -> new LinkedHashMap<>());
            double rest = RouteLinks.rest(row.values());
            if (k != OUTSIDE && rest > RouteLinks.LEAST_EXIT) {
                row.put(OUTSIDE, rest);
            }
        }
    }

    /** Of two stops, the less visited one always sends its jobs to the other, which keeps them for the extra visits. */
    private static void addShuttle(Map<Integer, Map<Integer, Double>> rows, Workload chain, int[] stops) {
        double[] visits = Arrays.stream(stops)
                .mapToDouble(k -> k == OUTSIDE ? 1 : chain.visits()[k])
                .toArray();
        for (int i = 0; i < 2; i++) {
            double crossing = Math.min(1, visits[1 - i] / visits[i]);
            rows.put(stops[i], new LinkedHashMap<>(Map.of(stops[1 - i], crossing)));
        }
    }

    /** Sends the jobs that would pass through a station in no time straight on. */
    private static void bypass(Map<Integer, Map<Integer, Double>> rows, int station) {
        Map<Integer, Double> onward = rows.remove(station);
        if (onward == null) {
            return;
        }
        onward.remove(station);
        double leaving = onward.values().stream().mapToDouble(p -> p).sum();
        for (Map<Integer, Double> row : rows.values()) {
            Double through = row.remove(station);
            if (through != null) {
                onward.forEach((to, p) -> row.merge(to, through * p / leaving, Double::sum));
            }
        }
    }
}

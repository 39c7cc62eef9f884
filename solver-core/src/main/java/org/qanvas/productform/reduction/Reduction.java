package org.qanvas.productform.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qanvas.method.Run;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.Workload;
import org.qanvas.productform.solver.ClosedNetwork;

/** A network as solvers take it: open chains folded into rates, copies pooled, and empty chains and idle stations left out. */
public final class Reduction {
    /** The index of a station or chain that is not in the closed network. */
    private static final int LEFT_OUT = -1;

    private final Network network;
    private final ClosedNetwork closed;
    private final int[] stationOf;
    private final int[] chainOf;
    private final Map<Integer, OpenStation> openQueues = new HashMap<>();

    /**
     * Reduces a network.
     *
     * @throws ModelException if it has obstacles to product form
     */
    public Reduction(Network network, Run run) {
        this.network = network.requireProductForm();
        List<Workload> chains = network.chains().stream()
                .filter(chain -> chain.population() > 0)
                .toList();
        chainOf = new int[network.chains().size()];
        for (int r = 0, next = 0; r < chainOf.length; r++) {
            chainOf[r] = network.chains().get(r).population() > 0 ? next++ : LEFT_OUT;
        }
        stationOf = new int[network.stationCount()];
        List<String> names = new ArrayList<>();
        List<double[]> demands = new ArrayList<>();
        List<RateCurve> rates = new ArrayList<>();
        for (int k = 0; k < stationOf.length; k++) {
            int capacity = network.capacity(k);
            RateCurve rate = foldOpenChains(k, capacity, run);
            stationOf[k] = capacity > 0 ? names.size() : LEFT_OUT;
            if (capacity > 0) {
                double[] row = demandsAt(k, chains);
                names.add(network.stationName(k));
                rates.add(simplest(rate, capacity, row));
                demands.add(row);
            }
        }
        closed = new ClosedNetwork(
                names,
                chains.stream().map(Workload::name).toList(),
                demands.toArray(double[][]::new),
                chains.stream().mapToInt(Workload::population).toArray(),
                rates);
    }

    private static double[] demandsAt(int station, List<Workload> chains) {
        double[] demands = new double[chains.size()];
        for (int r = 0; r < demands.length; r++) {
            demands[r] = chains.get(r).demand(station);
        }
        return demands;
    }

    /** Keeps the station's open queue, if open chains come there, and returns the rates that closed jobs then see. */
    private RateCurve foldOpenChains(int station, int capacity, Run run) {
        double load = network.openLoad(station);
        if (load == 0) {
            return PooledRates.of(network, station, capacity, run);
        }
        OpenStation queue = OpenStation.of(network, station, load, capacity, run);
        openQueues.put(station, queue);
        return queue.effective();
    }

    /** Servers enough for every job are a delay, and a fixed rate moves into the demands. */
    private static RateCurve simplest(RateCurve rate, int capacity, double[] demands) {
        if (rate.isServers() && rate.level() > 1 && rate.level() >= capacity) {
            return RateCurve.DELAY;
        }
        RateCurve reachable = rate.upTo(capacity);
        if (!reachable.isFixed()) {
            return reachable;
        }
        Arrays.setAll(demands, r -> demands[r] / reachable.at(1));
        return RateCurve.SINGLE;
    }

    public Network network() {
        return network;
    }

    public ClosedNetwork closed() {
        return closed;
    }

    /** A station's index in the closed network, or -1 if no closed job ever stays there. */
    public int station(int original) {
        return stationOf[original];
    }

    /** A chain's index in the closed network, or -1 if it is open or empty. */
    public int chain(int original) {
        return chainOf[original];
    }

    /** The same count in the closed network, or null if no closed job ever adds to it. */
    public @Nullable Coordinate coordinate(Coordinate original) {
        int k = station(original.station());
        if (k < 0 || original.isTotal()) {
            return k < 0 ? null : Coordinate.total(k);
        }
        int r = chain(original.chain());
        return r >= 0 && closed.demand(k, r) > 0 ? new Coordinate(k, r) : null;
    }

    /** Those of some counts that closed jobs add to, as counts of the closed network. */
    public List<Coordinate> inClosed(List<Coordinate> coordinates) {
        return coordinates.stream()
                .map(this::coordinate)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    public @Nullable OpenStation openQueue(int original) {
        return openQueues.get(original);
    }

    /** The rates that closed jobs see at one copy of a station. */
    public RateCurve ratesOfOneCopy(int original) {
        OpenStation open = openQueue(original);
        return open == null ? network.rates().get(original) : open.oneCopy().effective();
    }
}

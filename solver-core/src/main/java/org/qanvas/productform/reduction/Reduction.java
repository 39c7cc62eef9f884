package org.qanvas.productform.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qanvas.method.Run;
import org.qanvas.network.ChainFamily;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.productform.solver.ClosedNetwork;

/** A network as solvers take it: open chains folded into rates, copies pooled, the chains of a family merged, and empty chains and idle stations left out.
 *
 * <p>A merged chain's demand is the sum of its members'. Each of its jobs at a station is of a member with that member's share of the demand
 * there, independently of all else (Baskett, Chandy, Muntz and Palacios, 1975).
 */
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
        List<Integer> families = IntStream.range(0, network.chains().size())
                .filter(r -> family(r).first() == r && network.jobs(r) > 0)
                .boxed()
                .toList();
        chainOf = IntStream.range(0, network.chains().size())
                .map(r -> families.indexOf(family(r).first()))
                .toArray();
        stationOf = new int[network.stationCount()];
        List<String> names = new ArrayList<>();
        List<double[]> demands = new ArrayList<>();
        List<RateCurve> rates = new ArrayList<>();
        for (int k = 0; k < stationOf.length; k++) {
            int capacity = network.capacity(k);
            RateCurve rate = foldOpenChains(k, capacity, run);
            stationOf[k] = capacity > 0 ? names.size() : LEFT_OUT;
            if (capacity > 0) {
                double[] row = demandsAt(k, families);
                names.add(network.stationName(k));
                rates.add(simplest(rate, capacity, row));
                demands.add(row);
            }
        }
        closed = new ClosedNetwork(
                names,
                families.stream().map(this::mergedName).toList(),
                demands.toArray(double[][]::new),
                families.stream().mapToInt(network::jobs).toArray(),
                rates);
    }

    private ChainFamily family(int chain) {
        return network.chains().get(chain).family();
    }

    private String mergedName(int chain) {
        return family(chain).chains().stream()
                .map(r -> network.chains().get(r).name())
                .collect(Collectors.joining(" + "));
    }

    private double[] demandsAt(int station, List<Integer> families) {
        double[] demands = new double[families.size()];
        for (int r = 0; r < demands.length; r++) {
            demands[r] = familyDemand(station, families.get(r));
        }
        return demands;
    }

    private double familyDemand(int station, int chain) {
        double demand = 0;
        for (int member : family(chain).chains()) {
            demand += network.chains().get(member).demand(station);
        }
        return demand;
    }

    /** The share of a chain in its family's jobs at a station. */
    public double share(int station, int chain) {
        double own = network.chains().get(chain).demand(station);
        return own == 0 ? 0 : own / familyDemand(station, chain);
    }

    /** Whether a count is of just some of a merged chain's jobs at its station, so that the closed network doesn't have it. */
    public boolean isPartial(Coordinate count) {
        return !count.isTotal()
                && chain(count.chain()) >= 0
                && network.chains().get(count.chain()).demand(count.station()) > 0
                && family(count.chain()).chains().stream()
                        .anyMatch(r ->
                                r != count.chain() && network.chains().get(r).demand(count.station()) > 0);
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

    /** The index of a chain's family in the closed network, or -1 if it is open or empty. */
    public int chain(int original) {
        return chainOf[original];
    }

    /** What a job of a chain of the closed network finds on arrival: the reduction of the network without it. */
    public Reduction withoutOneJob(int chain, Run run) {
        int member = IntStream.range(0, chainOf.length)
                .filter(r -> chainOf[r] == chain)
                .findFirst()
                .orElseThrow();
        return new Reduction(network.withoutOneJob(member), run);
    }

    /** The same count in the closed network, or null if no closed job ever adds to it. It must not be {@link #isPartial partial}. */
    public @Nullable Coordinate coordinate(Coordinate original) {
        if (isPartial(original)) {
            throw new IllegalArgumentException("The closed network has no count of " + network.label(original) + ".");
        }
        int k = station(original.station());
        if (k < 0 || original.isTotal()) {
            return k < 0 ? null : Coordinate.total(k);
        }
        int r = chain(original.chain());
        return r >= 0 && share(original.station(), original.chain()) > 0 ? new Coordinate(k, r) : null;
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

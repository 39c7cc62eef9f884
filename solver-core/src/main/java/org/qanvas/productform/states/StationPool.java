package org.qanvas.productform.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.Workload;
import org.qanvas.productform.reduction.OpenStation;
import org.qanvas.productform.reduction.PooledRates;
import org.qanvas.productform.solver.ClosedNetwork;

/**
 * Stations that a measure reads only through their sum, so that they can be treated as one. The pool's state is the
 * number of jobs on each of its axes.
 *
 * @param axes one for each kind of closed job that comes here, then one for each kind of open job that the measure counts
 */
record StationPool(int[] stations, List<Axis> axes) {
    /**
     * A kind of job.
     *
     * @param chains those whose jobs count alike: closed chains of one family, or any open ones
     * @param slots the positions among the measure's counts that each such job adds to
     */
    record Axis(boolean open, List<Integer> chains, int[] slots) {}

    /** The pools of a measure. The stations that it doesn't read are one too, if closed jobs come there. */
    static List<StationPool> of(Network network, Measure measure) {
        Map<List<Contribution>, List<Integer>> alike = new LinkedHashMap<>();
        for (int k = 0; k < network.stationCount(); k++) {
            List<Contribution> contributions = contributions(measure, k);
            if (!contributions.isEmpty() || network.capacity(k) > 0) {
                alike.computeIfAbsent(contributions, key -> new ArrayList<>()).add(k);
            }
        }
        return alike.entrySet().stream()
                .map(entry -> of(
                        network,
                        entry.getKey(),
                        entry.getValue().stream().mapToInt(k -> k).toArray()))
                .filter(pool -> !pool.axes.isEmpty())
                .toList();
    }

    /** A station's jobs of a chain, or of all, add to the count at a slot. */
    private record Contribution(int slot, int chain) {}

    private static List<Contribution> contributions(Measure measure, int station) {
        return IntStream.range(0, measure.coordinates().size())
                .filter(i -> measure.coordinates().get(i).station() == station)
                .mapToObj(i -> new Contribution(
                        measure.firstOfSum()[i], measure.coordinates().get(i).chain()))
                .sorted(Comparator.comparingInt(Contribution::slot).thenComparingInt(Contribution::chain))
                .toList();
    }

    /** Closed jobs of one family that add to the same counts. */
    private record ClosedKind(int family, List<Integer> slots) {}

    private static StationPool of(Network network, List<Contribution> contributions, int[] stations) {
        Map<ClosedKind, List<Integer>> closedByKind = new LinkedHashMap<>();
        Map<List<Integer>, List<Integer>> openBySlots = new LinkedHashMap<>();
        for (int r = 0; r < network.chains().size(); r++) {
            int own = r;
            Workload chain = network.chains().get(r);
            List<Integer> slots = contributions.stream()
                    .filter(contribution ->
                            contribution.chain() == own || contribution.chain() == Coordinate.ALL_CHAINS)
                    .map(Contribution::slot)
                    .toList();
            if (network.jobs(r) > 0 && Arrays.stream(stations).anyMatch(k -> chain.demand(k) > 0)) {
                closedByKind
                        .computeIfAbsent(new ClosedKind(chain.family().first(), slots), key -> new ArrayList<>())
                        .add(r);
            } else if (!slots.isEmpty() && Arrays.stream(stations).anyMatch(k -> chain.openLoad(k) > 0)) {
                openBySlots.computeIfAbsent(slots, key -> new ArrayList<>()).add(r);
            }
        }
        List<Axis> axes = new ArrayList<>();
        closedByKind.forEach((kind, chains) -> axes.add(new Axis(false, chains, unboxed(kind.slots()))));
        openBySlots.forEach((slots, chains) -> axes.add(new Axis(true, chains, unboxed(slots))));
        return new StationPool(stations, axes);
    }

    private static int[] unboxed(List<Integer> numbers) {
        return numbers.stream().mapToInt(n -> n).toArray();
    }

    /** The axis of a chain; −1 for one that doesn't come here, or an open one that only slows the stations down. */
    int axisOf(int chain) {
        return IntStream.range(0, axes.size())
                .filter(a -> axes.get(a).chains().contains(chain))
                .findFirst()
                .orElse(-1);
    }

    /** What a station's weight is multiplied by for each job of a chain: its demand, times its arrival rate if it is open. */
    static double load(Workload chain, int station) {
        return chain.open() ? chain.openLoad(station) : chain.demand(station);
    }

    /** The load of an axis at each station that has some. */
    Map<Integer, Double> loads(Network network, Axis axis) {
        Map<Integer, Double> loads = new LinkedHashMap<>();
        for (int k : stations) {
            loads.put(
                    k,
                    axis.chains().stream()
                            .mapToDouble(r -> load(network.chains().get(r), k))
                            .sum());
        }
        loads.values().removeIf(load -> load == 0);
        return loads;
    }

    /** The pool as a network whose chains are its axes, with up to so many jobs each. Other open chains slow its rates. */
    ClosedNetwork asNetwork(Network network, int[] corner, Run run) {
        int jobs = Arrays.stream(corner).sum();
        List<Map<Integer, Double>> loads =
                axes.stream().map(axis -> loads(network, axis)).toList();
        return new ClosedNetwork(
                Arrays.stream(stations).mapToObj(network::stationName).toList(),
                axes.stream()
                        .map(axis -> network.chains().get(axis.chains().get(0)).name())
                        .toList(),
                Arrays.stream(stations)
                        .mapToObj(k -> loads.stream()
                                .mapToDouble(own -> own.getOrDefault(k, 0.0))
                                .toArray())
                        .toArray(double[][]::new),
                corner,
                Arrays.stream(stations)
                        .mapToObj(k -> rates(network, k, jobs, run))
                        .toList());
    }

    private RateCurve rates(Network network, int station, int jobs, Run run) {
        double uncounted = IntStream.range(0, network.chains().size())
                .filter(r -> axisOf(r) < 0)
                .mapToDouble(r -> network.chains().get(r).openLoad(station))
                .sum();
        RateCurve rate = uncounted > 0
                ? OpenStation.of(network, station, uncounted, jobs, run).effective()
                : PooledRates.of(network, station, jobs + 1, run);
        return rate.isServers() && rate.level() > jobs ? RateCurve.DELAY : rate.upTo(jobs + 1);
    }
}

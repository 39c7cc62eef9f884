package org.qanvas.productform.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.Sum;
import org.qanvas.expression.Range;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;

/**
 * The covariances of a measure f with what the states' weights depend on. They are its derivatives:
 * dE[f]/d ln Dₖᵣ = Cov(f, nₖᵣ). Time: one walk over the measure's pools, or else one over the states for each station.
 */
public final class Covariances {
    /** What may be left out, relative to the measure's spread times the shortest queue. */
    private static final double TOLERANCE = 1e-14;

    /** Shorter queues than this don't lengthen the walk any more. */
    private static final double SHORTEST_QUEUE = 1e-40;

    /** A measure whose mean is this close to its likeliest value is that value but for rare states. */
    private static final double NEARLY_CONSTANT = 1e-6;

    /** A pooled walk that is this quick isn't compared with the others. */
    private static final double QUICK_SECONDS = 0.2;

    private final WalkPlanner walks;
    private final Network network;
    private final Measure measure;
    private final Run run;
    private final Measure centred;
    private final double allowed;
    private final double[][] withJobs;
    private final Map<Integer, double[]> withOccupancy = new HashMap<>();

    public Covariances(WalkPlanner walks, Measure measure, double shortestQueue, Run run) {
        this.walks = walks;
        this.measure = measure;
        this.run = run;
        network = walks.network();
        MeasureMeans averages = new MeasureMeans(walks);
        MeasureMeans.Average average = averages.average(measure.checked(), run);
        // Centring keeps the digits of a measure such as 1 − 1e-38, whose mean a double can't tell from 1.
        double centre = Math.abs(average.mean() - average.likeliest()) <= NEARLY_CONSTANT * Math.abs(average.mean())
                ? average.likeliest()
                : average.mean();
        Measure deviation = measure.derived(
                counts -> measure.at(counts) - centre,
                (low, high) -> measure.enclosure().over(low, high).minus(Range.of(centre)));
        centred = deviation.derived(
                deviation.formula(),
                (low, high) -> deviation.enclosure().over(low, high).times(squaredJobs(high)));
        double spread = walks.isOpen(measure)
                ? averages.average(
                                deviation.derived(
                                        counts -> Math.abs(deviation.formula().at(counts)), deviation.enclosure()),
                                run)
                        .mean()
                : average.size();
        allowed = Math.max(
                Truncation.LEAST_ALLOWED, TOLERANCE * spread * Math.min(1, Math.max(SHORTEST_QUEUE, shortestQueue)));
        withJobs = spread == 0
                ? new double[network.stationCount()][network.chains().size()]
                : findWithJobs();
    }

    /** A covariance multiplies the measure by a number of jobs, or by a sum over as many rates. This bounds that factor. */
    private static Range squaredJobs(int[] high) {
        return Range.of(Math.pow(1 + Arrays.stream(high).asDoubleStream().sum(), 2));
    }

    /** Cov(f, nₖᵣ), by station and chain. */
    public double[][] withJobs() {
        return withJobs;
    }

    /** For each number of jobs, the covariance with the station's holding just so many. */
    public double[] withOccupancy(int station) {
        return withOccupancy.computeIfAbsent(station, this::findWithOccupancy);
    }

    private double[] findWithOccupancy(int station) {
        if (isIndependent(station)) {
            return new double[0];
        }
        Measure wider = centred.tellingApart(List.of(Coordinate.total(station)));
        int slot = wider.coordinates().indexOf(Coordinate.total(station));
        List<double[]> byJobs = new ArrayList<>();
        Sum drift = Sum.create();
        walks.affordable(wider, allowed, run).forEach(run, (counts, p) -> {
            while (byJobs.size() <= counts[slot]) {
                byJobs.add(new double[2]);
            }
            double term = p * wider.formula().at(counts);
            drift.add(term);
            byJobs.get(counts[slot])[0] += term;
            byJobs.get(counts[slot])[1] += p;
        });
        return byJobs.stream()
                .mapToDouble(sums -> sums[0] - drift.getAsDouble() * sums[1])
                .toArray();
    }

    /** A station that only open chains visit is independent of all others. */
    private boolean isIndependent(int station) {
        return network.capacity(station) == 0 && measure.coordinates().stream().noneMatch(c -> c.station() == station);
    }

    private double[][] findWithJobs() {
        PooledWalk pooled = walks.pooled(centred, allowed, run);
        Cost pooledCost = pooled.covariancesCost();
        if (pooledCost.fits(run.options()) && pooledCost.seconds() < QUICK_SECONDS) {
            return pooled.covariances(centred.formula(), run);
        }
        Map<Integer, Walk> byStation = new LinkedHashMap<>();
        IntStream.range(0, network.stationCount())
                .filter(k -> !isIndependent(k))
                .forEach(k -> byStation.put(k, walks.best(centred.tellingApart(counts(k)), allowed, run)));
        Cost listedCost = new Cost(
                byStation.values().stream()
                        .mapToDouble(walk -> walk.cost().seconds())
                        .sum(),
                byStation.values().stream()
                        .mapToDouble(walk -> walk.cost().bytes())
                        .max()
                        .orElse(0));
        if (Cost.preference(run.options()).compare(pooledCost, listedCost) < 0) {
            walks.require(measure, pooled.states(), pooledCost, run);
            return pooled.covariances(centred.formula(), run);
        }
        walks.require(
                measure, byStation.values().stream().mapToDouble(Walk::states).sum(), listedCost, run);
        double[][] found = new double[network.stationCount()][network.chains().size()];
        byStation.forEach((k, walk) -> found[k] = atStation(k, walk));
        return found;
    }

    private int[] visitors(int station) {
        return IntStream.range(0, network.chains().size())
                .filter(r -> StationPool.load(network.chains().get(r), station) > 0)
                .toArray();
    }

    /** The count of each chain that comes to a station. A lone chain's is the total, which costs less. */
    private List<Coordinate> counts(int station) {
        int[] visitors = visitors(station);
        return Arrays.stream(visitors)
                .mapToObj(r -> visitors.length == 1 ? Coordinate.total(station) : new Coordinate(station, r))
                .toList();
    }

    /** Cov(f, nₖᵣ) at one station, by chain. Rounding leaves the centred measure a small mean, the drift, which is taken out. */
    private double[] atStation(int station, Walk walk) {
        List<Coordinate> read = centred.tellingApart(counts(station)).coordinates();
        int[] slots = counts(station).stream().mapToInt(read::indexOf).toArray();
        Sum drift = Sum.create();
        List<Sum> products = Stream.generate(Sum::create).limit(slots.length).toList();
        double[] means = new double[slots.length];
        walk.forEach(run, (counts, p) -> {
            double term = p * centred.formula().at(counts);
            drift.add(term);
            for (int i = 0; i < slots.length; i++) {
                products.get(i).add(term * counts[slots[i]]);
                means[i] += p * counts[slots[i]];
            }
        });
        double[] byChain = new double[network.chains().size()];
        int[] visitors = visitors(station);
        for (int i = 0; i < slots.length; i++) {
            byChain[visitors[i]] = products.get(i).getAsDouble() - drift.getAsDouble() * means[i];
        }
        return byChain;
    }
}

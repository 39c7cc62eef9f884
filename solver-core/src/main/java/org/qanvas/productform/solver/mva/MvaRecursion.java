package org.qanvas.productform.solver.mva;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.qanvas.method.Run;
import org.qanvas.network.RateCurve;
import org.qanvas.numeric.Lattice;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;

/**
 * One walk of {@link Mva} over the lattice of population vectors, called points. A point needs only those with one job
 * fewer, so a ring buffer keeps just the latest ones. The largest chain has the last axis, which keeps that buffer
 * smallest.
 */
final class MvaRecursion {
    /** Progress is reported after about this many values. */
    private static final int VALUES_PER_PROGRESS_REPORT = 100_000;

    /** A P(empty) below this shows at once that the precision is lost. */
    private static final double LOWEST_PLAUSIBLE_PROBABILITY = -1e-6;

    private final ClosedNetwork network;

    /** The most that is added at random to each P(empty), or taken from it; 0 for the plain run. */
    private final double noise;

    private final Run run;
    private final int[] queues;
    private final int[] chainOfAxis;
    private final int[] corner;
    private final double[] think;

    /** By queue. Its copies are alike, so one is followed, and its residence time counts for all. */
    private final int[] copies;

    /** By chain, then queue; those of one copy. */
    private final double[][] demands;

    private final double[][] residence;
    private final double[] throughput;

    /** By queue, 1/α(j) for j from 1 to its level s. */
    private final double[][] inverseRates;

    /**
     * By queue, (j + 1)·(1/α(j + 1) − 1/α(s)) for j below s: what p(j) adds to the stretch beyond that of a fixed rate.
     */
    private final double[][] excessStretch;

    private final double[] busy;

    /**
     * A point's values are each queue's mean stretch for an arriving job, and then p(0 … s − 1) of each load-dependent
     * queue. This is where each queue's probabilities start among them.
     */
    private final int[] probabilityOffsets;

    private final int valuesPerPoint;
    private final double[] ring;

    /** By chain, where the ring holds the point with one job of that chain fewer. */
    private final int[] previous;

    private final SplittableRandom random = new SplittableRandom(1);

    MvaRecursion(ClosedNetwork network, double noise, Run run) {
        this.network = network;
        this.noise = noise;
        this.run = run;
        queues = network.queues();
        chainOfAxis = IntStream.range(0, network.chains())
                .boxed()
                .sorted(Comparator.comparingInt(network::population))
                .mapToInt(r -> r)
                .toArray();
        think = network.thinkTimes();
        copies = Arrays.stream(queues).map(k -> network.rate(k).copies()).toArray();
        demands = demandsByChain(network);
        residence = new double[chainOfAxis.length][queues.length];
        throughput = new double[chainOfAxis.length];
        previous = new int[chainOfAxis.length];
        busy = new double[queues.length];
        inverseRates = Arrays.stream(queues)
                .mapToObj(k -> inverseRatesOf(network.rate(k).ofOneCopy()))
                .toArray(double[][]::new);
        excessStretch = Arrays.stream(inverseRates).map(MvaRecursion::excessOf).toArray(double[][]::new);
        probabilityOffsets = new int[queues.length];
        int next = queues.length;
        for (int q = 0; q < queues.length; q++) {
            probabilityOffsets[q] = next;
            next += excessStretch[q].length > 1 ? excessStretch[q].length : 0;
        }
        valuesPerPoint = Math.max(1, next);
        corner = Arrays.stream(chainOfAxis).map(network::population).toArray();
        int pointsKept = 1 + (int) Lattice.count(Arrays.copyOf(corner, corner.length - 1));
        ring = new double[valuesPerPoint * pointsKept];
    }

    private static double[][] demandsByChain(ClosedNetwork network) {
        int[] queues = network.queues();
        return IntStream.range(0, network.chains())
                .mapToObj(r -> Arrays.stream(queues)
                        .mapToDouble(k -> network.demand(k, r) / network.rate(k).copies())
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[] inverseRatesOf(RateCurve rate) {
        return IntStream.rangeClosed(0, rate.level())
                .mapToDouble(j -> j == 0 ? 0 : 1 / rate.at(j))
                .toArray();
    }

    private static double[] excessOf(double[] inverseRates) {
        double last = inverseRates[inverseRates.length - 1];
        return IntStream.range(1, inverseRates.length)
                .mapToDouble(j -> j * (inverseRates[j] - last))
                .toArray();
    }

    Means solve() {
        int[] strides = new int[corner.length];
        Arrays.setAll(strides, axis -> axis == 0 ? valuesPerPoint : strides[axis - 1] * (corner[axis - 1] + 1));
        storeEmptyNetwork();
        int[] point = new int[corner.length];
        MvaSteps steps = noise > 0
                ? null
                : run.trace().map(trace -> new MvaSteps(trace, network)).orElse(null);
        Sum logConstant = Sum.create();
        double points = Lattice.count(corner);
        long done = 0;
        long progressMask = Long.highestOneBit(1 + VALUES_PER_PROGRESS_REPORT / valuesPerPoint) - 1;
        // The points with all earlier chains full and all later ones empty form a path, along which G = ∏ 1/X.
        int pathAxis = 0;
        int pathJobs = 1;
        for (int at = valuesPerPoint;
                Lattice.advance(point, corner, 0);
                at = at + valuesPerPoint == ring.length ? 0 : at + valuesPerPoint) {
            if ((++done & progressMask) == 0) {
                run.progress((double) done / points);
            }
            solvePoint(point, at, strides);
            if (steps != null) {
                steps.point(byChain(point), residence, throughput, probabilitiesAt(at));
            }
            if (pathAxis < point.length
                    && point[pathAxis] == pathJobs
                    && Arrays.equals(point, 0, pathAxis, corner, 0, pathAxis)) {
                logConstant.add(-Math.log(throughput[chainOfAxis[pathAxis]]));
                pathJobs = pathJobs == corner[pathAxis] ? 1 : pathJobs + 1;
                pathAxis += pathJobs == 1 ? 1 : 0;
            }
        }
        return means(logConstant.getAsDouble());
    }

    /** Solves the point whose values go into the ring from {@code at} on. */
    private void solvePoint(int[] point, int at, int[] strides) {
        for (int axis = 0; axis < point.length; axis++) {
            int from = at < strides[axis] ? at - strides[axis] + ring.length : at - strides[axis];
            arrive(chainOfAxis[axis], point[axis], from);
        }
        for (int q = 0; q < queues.length; q++) {
            storeQueue(q, at);
        }
    }

    private void storeEmptyNetwork() {
        for (int q = 0; q < queues.length; q++) {
            ring[q] = inverseRates[q][1];
            if (excessStretch[q].length > 1) {
                ring[probabilityOffsets[q]] = 1;
            }
        }
    }

    /** By queue, p(0 … s − 1) at a point; none for a queue of a fixed rate. */
    private double[][] probabilitiesAt(int at) {
        return IntStream.range(0, queues.length)
                .mapToObj(q -> {
                    int first = at + probabilityOffsets[q];
                    return excessStretch[q].length > 1
                            ? Arrays.copyOfRange(ring, first, first + excessStretch[q].length)
                            : new double[0];
                })
                .toArray(double[][]::new);
    }

    private int[] byChain(int[] point) {
        int[] jobs = new int[point.length];
        for (int axis = 0; axis < jobs.length; axis++) {
            jobs[chainOfAxis[axis]] = point[axis];
        }
        return jobs;
    }

    /** The arrival theorem: a job meets the network as it is with one job of its chain fewer. */
    private void arrive(int chain, int jobs, int from) {
        previous[chain] = from;
        if (jobs == 0) {
            throughput[chain] = 0;
            return;
        }
        double[] own = residence[chain];
        double[] demand = demands[chain];
        double cycle = think[chain];
        for (int q = 0; q < own.length; q++) {
            own[q] = demand[q] * ring[from + q];
            cycle += copies[q] * own[q];
        }
        throughput[chain] = jobs / cycle;
    }

    /** Stores a queue's values at the current point, once all chains' throughputs there are known. */
    private void storeQueue(int q, int at) {
        double jobs = 0;
        for (int r = 0; r < throughput.length; r++) {
            jobs += throughput[r] * residence[r][q];
        }
        ring[at + q] = excessStretch[q].length == 1
                ? (1 + jobs) * inverseRates[q][1]
                : (1 + jobs) * inverseRates[q][excessStretch[q].length]
                        + storeProbabilities(q, at + probabilityOffsets[q]);
    }

    /** Fills in p(0 … s − 1), and returns what they add to the stretch. */
    private double storeProbabilities(int q, int first) {
        int level = excessStretch[q].length;
        Arrays.fill(ring, first, first + level, 0);
        double load = 0;
        for (int r = 0; r < throughput.length; r++) {
            double own = throughput[r] * demands[r][q];
            int from = previous[r] + probabilityOffsets[q] - 1;
            load += own;
            for (int j = 1; own != 0 && j < level; j++) {
                ring[first + j] += own * ring[from + j];
            }
        }
        double last = inverseRates[q][level];
        double notEmpty = load * last;
        double stretch = 0;
        for (int j = 1; j < level; j++) {
            notEmpty += ring[first + j] * (inverseRates[q][j] - last);
            ring[first + j] *= inverseRates[q][j];
            stretch += ring[first + j] * excessStretch[q][j];
        }
        busy[q] = notEmpty;
        ring[first] = 1 - notEmpty + (noise == 0 ? 0 : noise * random.nextDouble(-1, 1));
        if (!(ring[first] > LOWEST_PLAUSIBLE_PROBABILITY)) {
            throw Mva.lostPrecision();
        }
        return stretch + ring[first] * excessStretch[q][0];
    }

    private Means means(double logConstant) {
        Means means = new Means(network);
        means.logNormalizingConstant = logConstant;
        Arrays.setAll(means.throughput, r -> throughput[r]);
        for (int q = 0; q < queues.length; q++) {
            means.busy[queues[q]] = busy[q];
            if (excessStretch[q].length > 1) {
                means.busyOfOneCopy.put(queues[q], busy[q]);
            }
            for (int r = 0; r < throughput.length; r++) {
                means.queue[queues[q]][r] = copies[q] * throughput[r] * residence[r][q];
            }
        }
        return means;
    }
}

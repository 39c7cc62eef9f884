package org.qanvas.productform.solver.mva;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.qanvas.method.Run;
import org.qanvas.numeric.Lattice;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;

/** One walk of MVA over the population lattice, which keeps only the points that are still needed. */
final class MvaPass {
    private final ClosedNetwork network;
    private final double noise;
    private final Run run;
    private final int[] queues;
    private final int[] chainOf;
    private final double[] think;
    /** By chain, then queue. */
    private final double[][] demands;

    private final double[][] residence;
    private final double[] throughput;
    /** By queue: 1/α(j), and what p(j) adds to the stretch beyond a fixed rate's. */
    private final double[][] slowness;

    private final double[][] excess;
    private final double[] busy;
    /** A point holds each queue's mean stretch for an arriving job, then p(0 … s − 1) of the load-dependent ones. */
    private final int[] offsets;

    private final int width;
    private final double[] ring;
    private final int[] previous;
    private final SplittableRandom random = new SplittableRandom(1);

    MvaPass(ClosedNetwork network, double noise, Run run) {
        this.network = network;
        this.noise = noise;
        this.run = run;
        queues = network.queues();
        chainOf = IntStream.range(0, network.chains())
                .boxed()
                .sorted(Comparator.comparingInt(network::population))
                .mapToInt(r -> r)
                .toArray();
        think = network.thinkTimes();
        demands = IntStream.range(0, chainOf.length)
                .mapToObj(r -> Arrays.stream(queues)
                        .mapToDouble(k -> network.demand(k, r))
                        .toArray())
                .toArray(double[][]::new);
        residence = new double[chainOf.length][queues.length];
        throughput = new double[chainOf.length];
        previous = new int[chainOf.length];
        busy = new double[queues.length];
        slowness = Arrays.stream(queues)
                .mapToObj(network::rate)
                .map(rate -> IntStream.rangeClosed(0, rate.level())
                        .mapToDouble(j -> j == 0 ? 0 : 1 / rate.at(j))
                        .toArray())
                .toArray(double[][]::new);
        excess = Arrays.stream(slowness)
                .map(own -> IntStream.range(1, own.length)
                        .mapToDouble(j -> j * (own[j] - own[own.length - 1]))
                        .toArray())
                .toArray(double[][]::new);
        offsets = new int[queues.length];
        int next = queues.length;
        for (int q = 0; q < queues.length; q++) {
            offsets[q] = next;
            next += excess[q].length > 1 ? excess[q].length : 0;
        }
        width = Math.max(1, next);
        ring = new double
                [width
                        * (1
                                + (int) Lattice.count(Arrays.stream(chainOf)
                                        .limit(chainOf.length - 1L)
                                        .map(network::population)
                                        .toArray()))];
    }

    Means solve() {
        int[] corner = Arrays.stream(chainOf).map(network::population).toArray();
        int[] strides = new int[corner.length];
        Arrays.setAll(strides, axis -> axis == 0 ? width : strides[axis - 1] * (corner[axis - 1] + 1));
        for (int q = 0; q < queues.length; q++) {
            ring[q] = slowness[q][1];
            if (excess[q].length > 1) {
                ring[offsets[q]] = 1;
            }
        }
        int[] point = new int[corner.length];
        MvaSteps steps = noise > 0
                ? null
                : run.trace().map(trace -> new MvaSteps(trace, network)).orElse(null);
        Sum logConstant = Sum.create();
        double points = Lattice.count(corner);
        long done = 0;
        long checkEvery = Long.highestOneBit(1 + 100_000 / width) - 1;
        // The points with all earlier chains full and all later ones empty form a path, along which G = ∏ 1/X.
        int pathAxis = 0;
        int pathJobs = 1;
        for (int at = width; Lattice.advance(point, corner, 0); at = at + width == ring.length ? 0 : at + width) {
            if ((++done & checkEvery) == 0) {
                run.progress((double) done / points);
            }
            for (int axis = 0; axis < point.length; axis++) {
                arrive(
                        chainOf[axis],
                        point[axis],
                        at < strides[axis] ? at - strides[axis] + ring.length : at - strides[axis]);
            }
            for (int q = 0; q < queues.length; q++) {
                settle(q, at);
            }
            if (steps != null) {
                steps.point(byChain(point), residence, throughput);
            }
            if (pathAxis < point.length
                    && point[pathAxis] == pathJobs
                    && Arrays.equals(point, 0, pathAxis, corner, 0, pathAxis)) {
                logConstant.add(-Math.log(throughput[chainOf[pathAxis]]));
                pathJobs = pathJobs == corner[pathAxis] ? 1 : pathJobs + 1;
                pathAxis += pathJobs == 1 ? 1 : 0;
            }
        }
        return means(logConstant.getAsDouble());
    }

    private int[] byChain(int[] point) {
        int[] jobs = new int[point.length];
        for (int axis = 0; axis < jobs.length; axis++) {
            jobs[chainOf[axis]] = point[axis];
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
            cycle += own[q];
        }
        throughput[chain] = jobs / cycle;
    }

    private void settle(int q, int at) {
        double jobs = 0;
        for (int r = 0; r < throughput.length; r++) {
            jobs += throughput[r] * residence[r][q];
        }
        ring[at + q] = excess[q].length == 1
                ? 1 + jobs
                : (1 + jobs) * slowness[q][excess[q].length] + marginals(q, at + offsets[q]);
    }

    /** Fills in p(0 … s − 1), and returns what they add to the stretch. */
    private double marginals(int q, int first) {
        int level = excess[q].length;
        Arrays.fill(ring, first, first + level, 0);
        double load = 0;
        for (int r = 0; r < throughput.length; r++) {
            double own = throughput[r] * demands[r][q];
            int from = previous[r] + offsets[q] - 1;
            load += own;
            for (int j = 1; own != 0 && j < level; j++) {
                ring[first + j] += own * ring[from + j];
            }
        }
        double last = slowness[q][level];
        double notEmpty = load * last;
        double stretch = 0;
        for (int j = 1; j < level; j++) {
            notEmpty += ring[first + j] * (slowness[q][j] - last);
            ring[first + j] *= slowness[q][j];
            stretch += ring[first + j] * excess[q][j];
        }
        busy[q] = notEmpty;
        ring[first] = 1 - notEmpty + (noise == 0 ? 0 : noise * random.nextDouble(-1, 1));
        if (!(ring[first] > -1e-6)) {
            throw Mva.lostPrecision();
        }
        return stretch + ring[first] * excess[q][0];
    }

    private Means means(double logConstant) {
        Means means = new Means(network);
        means.logNormalizingConstant = logConstant;
        Arrays.setAll(means.throughput, r -> throughput[r]);
        for (int q = 0; q < queues.length; q++) {
            means.busy[queues[q]] = busy[q];
            for (int r = 0; r < throughput.length; r++) {
                means.queue[queues[q]][r] = throughput[r] * residence[r][q];
            }
        }
        return means;
    }
}

package org.qanvas.productform.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.qanvas.expression.Formula;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.method.StateVisitor;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.numeric.Lattice;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.convolution.PoolTable;

/**
 * Visits the states of a measure's {@link StationPool pools}, each convolved into one station first. So a sum of jobs over any
 * number of stations costs one state for each population vector, and all derivatives come from one walk.
 *
 * <p>P(j₁, j₂, …) = ∏ₚ Gₚ(jₚ) / G, where the closed jobs add up to their populations and the open ones stay within their
 * limits. A sum's jobs are all handed over as its first count.
 */
final class PooledWalk implements Walk {
    private static final double NANOS_PER_STATE = 70;
    private static final double NANOS_TO_WEIGH_A_POOL = 4;
    private static final int CHECK_EVERY = 1 << 12;

    /** A larger table could not be indexed by an int. */
    private static final double MOST_ENTRIES = 1e9;

    /** A sum of terms of both signs is only rounding if it is below this share of their sizes. */
    private static final double NOISE = 1e-14;

    private final Network network;
    private final int slots;
    private final List<StationPool> pools;
    private final List<Placement> placements = new ArrayList<>();
    private final List<ClosedNetwork> networks = new ArrayList<>();
    private final double states;
    private final double visitorNanos;

    /**
     * The placing of one kind of job in one pool.
     *
     * @param chain the first chain of the closed jobs' family, or −1 for open jobs
     * @param slots the counts of the measure that each such job adds to
     * @param takesAll whether the family has no later placement, so that all its remaining jobs are here
     * @param endsPool whether it is the pool's last, after which the pool's weight is known
     */
    private record Placement(
            int pool, int axis, int[] slots, int chain, int most, boolean takesAll, boolean endsPool) {}

    /** Plans a walk that leaves out less than {@code allowed} of the measure's mean. */
    PooledWalk(Reduction reduction, Measure measure, double allowed, double visitorNanos, Run run) {
        this.visitorNanos = visitorNanos;
        network = reduction.network();
        slots = measure.coordinates().size();
        pools = StationPool.of(network, measure);
        int[] limits = Truncation.of(network, measure, openCounts(reduction, run), allowed)
                .limits();
        PrimitiveIterator.OfInt nextLimit = Arrays.stream(limits).iterator();
        for (int p = 0; p < pools.size(); p++) {
            int[] corner = addPlacements(p, nextLimit);
            if (Lattice.count(corner) < MOST_ENTRIES) {
                networks.add(pools.get(p).asNetwork(network, corner, run));
            }
        }
        states = Lattice.count(limits)
                * IntStream.range(0, network.chains().size())
                        .filter(r -> network.chains().get(r).family().first() == r)
                        .mapToDouble(r -> Combinatorics.placements(network.jobs(r), (int) placements.stream()
                                .filter(placement -> placement.chain() == r)
                                .count()))
                        .reduce(1, (a, b) -> a * b);
    }

    private List<Truncation.OpenCount> openCounts(Reduction reduction, Run run) {
        return pools.stream()
                .flatMap(pool -> pool.axes().stream()
                        .filter(StationPool.Axis::open)
                        .map(axis -> new Truncation.OpenCount(
                                new OpenTail(reduction, pool.loads(network, axis), run), axis.slots())))
                .toList();
    }

    /** Adds a pool's placements, and returns the most jobs on each of its axes. */
    private int[] addPlacements(int pool, PrimitiveIterator.OfInt nextLimit) {
        List<StationPool.Axis> axes = pools.get(pool).axes();
        int[] corner = new int[axes.size()];
        for (int a = 0; a < corner.length; a++) {
            StationPool.Axis axis = axes.get(a);
            int chain = family(axis);
            corner[a] = axis.open() ? nextLimit.nextInt() : network.jobs(chain);
            boolean last = !axis.open()
                    && pools.stream()
                            .skip(pool)
                            .flatMap(later -> later.axes().stream())
                            .skip(a + 1L)
                            .allMatch(later -> family(later) != chain);
            placements.add(new Placement(pool, a, axis.slots(), chain, corner[a], last, a == corner.length - 1));
        }
        return corner;
    }

    private int family(StationPool.Axis axis) {
        return axis.open()
                ? -1
                : network.chains().get(axis.chains().get(0)).family().first();
    }

    @Override
    public double states() {
        return states;
    }

    @Override
    public Cost cost() {
        return cost(false);
    }

    /** The cost of {@link #covariances}. */
    Cost covariancesCost() {
        return cost(true).plus(Cost.ofNanos(states * pools.size() * NANOS_TO_WEIGH_A_POOL, 0));
    }

    private Cost cost(boolean withStretches) {
        return networks.size() < pools.size()
                ? Cost.IMPOSSIBLE
                : networks.stream()
                        .map(pool -> PoolTable.cost(pool, withStretches))
                        .reduce(Cost.ofNanos(states * (NANOS_PER_STATE + visitorNanos), 0), Cost::plus);
    }

    @Override
    public void forEach(Run run, StateVisitor visitor) {
        new Traversal(run).visit(visitor);
    }

    /** By station and chain, the covariance of the jobs there with a function of the measure's counts. */
    double[][] covariances(Formula function, Run run) {
        Traversal traversal = new Traversal(run);
        double[][] weighted =
                traversal.tables.stream().map(table -> new double[table.size()]).toArray(double[][]::new);
        double[][] plain =
                traversal.tables.stream().map(table -> new double[table.size()]).toArray(double[][]::new);
        Sum mean = Sum.create();
        traversal.visit((counts, p) -> {
            double term = p * function.at(counts);
            mean.add(term);
            for (int pool = 0; pool < weighted.length; pool++) {
                weighted[pool][traversal.indices[pool]] += term;
                plain[pool][traversal.indices[pool]] += p;
            }
        });
        double[][] covariances =
                new double[network.stationCount()][network.chains().size()];
        for (int p = 0; p < weighted.length; p++) {
            int pool = p;
            double[] centred = new double[plain[pool].length];
            Arrays.setAll(centred, i -> weighted[pool][i] - mean.getAsDouble() * plain[pool][i]);
            fillCovariances(pool, traversal.tables.get(pool), centred, covariances, run);
        }
        return covariances;
    }

    /**
     * Fills in the covariances of one pool's stations.
     *
     * @param centred for each state j of the pool, the mean of (function − its mean) × [the pool is in state j]
     */
    private void fillCovariances(int pool, PoolTable table, double[] centred, double[][] covariances, Run run) {
        table.forEachStretch((stretch, position) -> {
            int k = pools.get(pool).stations()[position];
            for (int r = 0; r < covariances[k].length; r++) {
                double load = StationPool.load(network.chains().get(r), k);
                int axis = pools.get(pool).axisOf(r);
                if (load > 0 && (axis >= 0 || network.chains().get(r).open())) {
                    run.check();
                    int most = axis < 0 ? 0 : networks.get(pool).population(axis);
                    covariances[k][r] = jobsWeighted(table, axis, most, load, stretch, centred);
                }
            }
        });
    }

    /** Σⱼ centred(j)·E[a chain's jobs at a station | j]. A chain with no axis is one whose jobs j doesn't count. */
    private static double jobsWeighted(
            PoolTable table, int axis, int most, double load, ExtendedDoubleArray stretch, double[] centred) {
        int stride = axis < 0 ? 0 : table.stride(axis);
        Sum sum = Sum.create();
        double size = 0;
        for (int i = 0; i < centred.length; i++) {
            if (centred[i] != 0 && (axis < 0 || i / stride % (most + 1) > 0)) {
                double term = centred[i] * stretch.get(i - stride).times(load).ratio(table.weight(i));
                sum.add(term);
                size += Math.abs(term);
            }
        }
        return Math.abs(sum.getAsDouble()) <= NOISE * size ? 0 : sum.getAsDouble();
    }

    /** The tables, and a depth-first walk that makes one placement at each level. */
    private final class Traversal {
        private final Run run;
        private final List<PoolTable> tables;
        private final int[] indices = new int[pools.size()];
        private final int[] counts = new int[slots];
        private final int[] left =
                IntStream.range(0, network.chains().size()).map(network::jobs).toArray();
        private long visited;

        Traversal(Run run) {
            this.run = run;
            tables = networks.stream().map(pool -> new PoolTable(pool, run)).toList();
        }

        /** Goes through the states twice: first for the sum of their weights, then with their probabilities. */
        void visit(StateVisitor visitor) {
            ExtendedDouble[] total = {ExtendedDouble.ZERO};
            place(0, ExtendedDouble.ONE, weight -> total[0] = total[0].plus(weight));
            place(0, ExtendedDouble.ONE, weight -> {
                double probability = weight.ratio(total[0]);
                if (probability > 0) {
                    visitor.visit(counts, probability);
                }
            });
        }

        private void place(int level, ExtendedDouble weight, Consumer<ExtendedDouble> leaf) {
            if (level == placements.size()) {
                if (++visited % CHECK_EVERY == 0) {
                    run.progress(visited / (2 * states));
                }
                leaf.accept(weight);
                return;
            }
            Placement placement = placements.get(level);
            int most = placement.chain() < 0 ? placement.most() : left[placement.chain()];
            for (int jobs = placement.takesAll() ? most : 0; jobs <= most; jobs++) {
                move(placement, jobs);
                place(
                        level + 1,
                        placement.endsPool()
                                ? weight.times(tables.get(placement.pool()).weight(indices[placement.pool()]))
                                : weight,
                        leaf);
                move(placement, -jobs);
            }
        }

        private void move(Placement placement, int jobs) {
            indices[placement.pool()] += jobs * tables.get(placement.pool()).stride(placement.axis());
            for (int slot : placement.slots()) {
                counts[slot] += jobs;
            }
            if (placement.chain() >= 0) {
                left[placement.chain()] -= jobs;
            }
        }
    }
}

package org.qanvas.productform.solver.contour;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.numeric.Lattice;
import org.qanvas.productform.solver.saddle.TiltedNetwork;

/**
 * The same sums as {@link MeansKernel} makes, on the whole grid and in double-double arithmetic. It serves small models
 * in which too much cancels: with steeply falling rates, the populations asked for can lie in a valley between two
 * modes. Cost for each node: M × N².
 */
final class PreciseKernel {
    /** The relative error of one rounding in double-double arithmetic. */
    static final double EPSILON = 1e-31;

    /** The estimated time of one node, for each queue and each pair of job counts. */
    private static final double NANOS_PER_QUEUE_AND_PAIR = 60;

    /** Each step doubles the digits of a root of unity, which starts in double precision. */
    private static final int NEWTON_STEPS = 2;

    private final TiltedNetwork tilted;
    private final int jobs;
    private final int chains;

    /** The probability of each number of jobs at each queue, and last at the delays. */
    private final double[][] probabilities;

    private record Complex(DD re, DD im) {
        static final Complex ZERO = new Complex(DD.ZERO, DD.ZERO);
        static final Complex ONE = new Complex(DD.ONE, DD.ZERO);

        Complex plus(Complex other) {
            return new Complex(re.add(other.re), im.add(other.im));
        }

        Complex times(double factor) {
            return new Complex(re.multiply(factor), im.multiply(factor));
        }

        Complex times(Complex other) {
            return new Complex(
                    re.multiply(other.re).subtract(im.multiply(other.im)),
                    re.multiply(other.im).add(im.multiply(other.re)));
        }
    }

    PreciseKernel(TiltedNetwork tilted) {
        this.tilted = tilted;
        jobs = tilted.network().jobs();
        chains = tilted.network().chains();
        probabilities = IntStream.rangeClosed(0, tilted.queues())
                .mapToObj(q -> q < tilted.queues()
                        ? tilted.series(q).probabilities(tilted.load(q), jobs)
                        : TiltedNetwork.poisson(tilted.jobsAtDelays(), jobs))
                .toArray(double[][]::new);
    }

    static Cost cost(TiltedNetwork tilted) {
        double jobs = tilted.network().jobs() + 1.0;
        return Cost.ofNanos(
                ContourGrid.whole(ContourGrid.exactSteps(tilted.network().populations()))
                                .count()
                        * NANOS_PER_QUEUE_AND_PAIR
                        * (tilted.queues() + 1)
                        * jobs
                        * jobs,
                0);
    }

    ContourSums sum(Run run) {
        ContourGrid grid =
                ContourGrid.whole(ContourGrid.exactSteps(tilted.network().populations()));
        Complex[][] circles =
                Arrays.stream(grid.steps()).mapToObj(PreciseKernel::circle).toArray(Complex[][]::new);
        DD[] sums = new DD[ContourSums.length(tilted.queues(), chains)];
        Arrays.fill(sums, DD.ZERO);
        ContourGrid.Box box = grid.boxes().get(0);
        int[] offset = new int[chains];
        do {
            int[] node = IntStream.range(0, chains)
                    .map(r -> box.low()[r] + offset[r])
                    .toArray();
            Complex[] points = new Complex[chains];
            Complex phase = Complex.ONE.times(grid.weight(node));
            for (int r = 0; r < chains; r++) {
                points[r] = circles[r][Math.floorMod(node[r], circles[r].length)];
                phase = phase.times(circles[r][
                        Math.floorMod(-(long) node[r] * tilted.network().population(r), circles[r].length)]);
            }
            addNode(points, phase, sums, run);
        } while (Lattice.advance(offset, box.extent(), 0));
        return new ContourSums(
                tilted.queues(),
                chains,
                Arrays.stream(sums).mapToDouble(DD::doubleValue).toArray());
    }

    /** Adds one node. The network without a queue is the product of the series before it and those after it. */
    private void addNode(Complex[] points, Complex phase, DD[] sums, Run run) {
        int queues = tilted.queues();
        Complex[][] powers = new Complex[queues + 1][];
        Complex[][] series = new Complex[queues + 1][];
        for (int q = 0; q <= queues; q++) {
            Complex[] ownPowers = powers(relativeDemand(q, points), jobs + 1);
            double[] weights = probabilities[q];
            powers[q] = ownPowers;
            series[q] = IntStream.rangeClosed(0, jobs)
                    .mapToObj(n -> ownPowers[n].times(weights[n]))
                    .toArray(Complex[]::new);
        }
        Complex[][] suffixes = series.clone();
        for (int q = queues - 1; q >= 0; q--) {
            suffixes[q] = convolve(series[q], suffixes[q + 1], run);
        }
        collect(ContourSums.CONSTANT, suffixes[0][jobs].times(phase), null, sums);
        collect(ContourSums.ONE_JOB_FEWER, suffixes[0][jobs - 1].times(phase), points, sums);
        Complex[] prefix = powers(Complex.ZERO, jobs + 1);
        for (int q = 0; q < queues; q++) {
            Complex[] others = convolve(prefix, suffixes[q + 1], run);
            Complex derivative = Complex.ZERO;
            Complex busy = Complex.ZERO;
            for (int n = 1; n <= jobs; n++) {
                derivative = derivative.plus(
                        powers[q][n - 1].times(probabilities[q][n]).times(n).times(others[jobs - n]));
                busy = busy.plus(series[q][n].times(others[jobs - n]));
            }
            collect(ContourSums.derivative(q), derivative.times(phase), points, sums);
            collect(ContourSums.busy(q), busy.times(phase), null, sums);
            prefix = convolve(prefix, series[q], run);
        }
    }

    private Complex relativeDemand(int q, Complex[] points) {
        Complex demand = Complex.ZERO;
        for (int r = 0; r < chains; r++) {
            demand = demand.plus(points[r].times(tilted.shares(q)[r]));
        }
        return demand;
    }

    /** Adds a quantity and its modulus to the sums: its coefficient at each N − 1ᵣ if points are given, else at N. */
    private void collect(int quantity, Complex value, Complex @Nullable [] points, DD[] sums) {
        int first = ContourSums.index(chains, quantity, 0);
        for (int r = 0; r < chains; r++) {
            sums[first + r] = sums[first + r].add((points == null ? value : value.times(points[r])).re());
        }
        sums[first + chains] =
                sums[first + chains].add(value.re().abs()).add(value.im().abs());
    }

    private Complex[] convolve(Complex[] a, Complex[] b, Run run) {
        Complex[] result = new Complex[jobs + 1];
        for (int n = 0; n <= jobs; n++) {
            run.check();
            result[n] = Complex.ZERO;
            for (int j = 0; j <= n; j++) {
                result[n] = result[n].plus(a[j].times(b[n - j]));
            }
        }
        return result;
    }

    private static Complex[] powers(Complex base, int count) {
        return Stream.iterate(Complex.ONE, power -> power.times(base))
                .limit(count)
                .toArray(Complex[]::new);
    }

    /** The K-th roots of unity, as powers of the first, which Newton's method on z^K = 1 refines. */
    private static Complex[] circle(int steps) {
        Complex root = new Complex(DD.of(Math.cos(2 * Math.PI / steps)), DD.of(Math.sin(2 * Math.PI / steps)));
        for (int i = 0; i < NEWTON_STEPS; i++) {
            Complex excess = powers(root, steps + 1)[steps].plus(Complex.ONE.times(-1));
            root = root.plus(root.times(excess).times(-1.0 / steps));
        }
        return powers(root, steps);
    }
}

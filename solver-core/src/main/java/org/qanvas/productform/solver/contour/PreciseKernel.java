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
 * The same sums as {@link MeansKernel} on the whole grid in double-double arithmetic, for small models in which too
 * much cancels: with steeply falling rates, the populations asked for can lie in a valley between two modes.
 */
final class PreciseKernel {
    static final double EPSILON = 1e-31;

    private final TiltedNetwork tilt;
    private final int jobs;
    private final int chains;
    private final double[][] terms;

    private record Complex(DD re, DD im) {
        static final Complex ZERO = new Complex(DD.ZERO, DD.ZERO);
        static final Complex ONE = new Complex(DD.ONE, DD.ZERO);

        Complex plus(Complex o) {
            return new Complex(re.add(o.re), im.add(o.im));
        }

        Complex times(double factor) {
            return new Complex(re.multiply(factor), im.multiply(factor));
        }

        Complex times(Complex o) {
            return new Complex(
                    re.multiply(o.re).subtract(im.multiply(o.im)),
                    re.multiply(o.im).add(im.multiply(o.re)));
        }
    }

    PreciseKernel(TiltedNetwork tilt) {
        this.tilt = tilt;
        jobs = tilt.network().jobs();
        chains = tilt.network().chains();
        terms = IntStream.rangeClosed(0, tilt.queues())
                .mapToObj(q -> q < tilt.queues()
                        ? tilt.series(q).probabilities(tilt.load(q), jobs)
                        : TiltedNetwork.poisson(tilt.thinking(), jobs))
                .toArray(double[][]::new);
    }

    static Cost cost(TiltedNetwork tilt) {
        double jobs = tilt.network().jobs() + 1.0;
        return Cost.ofNanos(
                Grid.whole(Grid.exactSteps(tilt.network().populations())).count()
                        * 60
                        * (tilt.queues() + 1)
                        * jobs
                        * jobs,
                0);
    }

    Sums sum(Run run) {
        Grid grid = Grid.whole(Grid.exactSteps(tilt.network().populations()));
        Complex[][] circles =
                Arrays.stream(grid.steps()).mapToObj(PreciseKernel::circle).toArray(Complex[][]::new);
        DD[] sums = new DD[Sums.length(tilt.queues(), chains)];
        Arrays.fill(sums, DD.ZERO);
        Grid.Box box = grid.boxes().get(0);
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
                        Math.floorMod(-(long) node[r] * tilt.network().population(r), circles[r].length)]);
            }
            add(points, phase, sums, run);
        } while (Lattice.advance(offset, box.extent(), 0));
        return new Sums(
                tilt.queues(),
                chains,
                Arrays.stream(sums).mapToDouble(DD::doubleValue).toArray());
    }

    private void add(Complex[] points, Complex phase, DD[] sums, Run run) {
        int queues = tilt.queues();
        Complex[][] powers = new Complex[queues + 1][];
        Complex[][] series = new Complex[queues + 1][];
        for (int q = 0; q <= queues; q++) {
            Complex demand = Complex.ZERO;
            for (int r = 0; r < chains; r++) {
                demand = demand.plus(points[r].times(tilt.shares(q)[r]));
            }
            Complex[] own = powers(demand, jobs + 1);
            double[] weights = terms[q];
            powers[q] = own;
            series[q] = IntStream.rangeClosed(0, jobs)
                    .mapToObj(n -> own[n].times(weights[n]))
                    .toArray(Complex[]::new);
        }
        Complex[][] suffixes = series.clone();
        for (int q = queues - 1; q >= 0; q--) {
            suffixes[q] = convolve(series[q], suffixes[q + 1], run);
        }
        collect(Sums.CONSTANT, suffixes[0][jobs].times(phase), null, sums);
        collect(Sums.FEWER, suffixes[0][jobs - 1].times(phase), points, sums);
        Complex[] prefix = powers(Complex.ZERO, jobs + 1);
        for (int q = 0; q < queues; q++) {
            Complex[] others = convolve(prefix, suffixes[q + 1], run);
            Complex derivative = Complex.ZERO;
            Complex busy = Complex.ZERO;
            for (int n = 1; n <= jobs; n++) {
                derivative = derivative.plus(
                        powers[q][n - 1].times(terms[q][n]).times(n).times(others[jobs - n]));
                busy = busy.plus(series[q][n].times(others[jobs - n]));
            }
            collect(Sums.derivative(q), derivative.times(phase), points, sums);
            collect(Sums.busy(q), busy.times(phase), null, sums);
            prefix = convolve(prefix, series[q], run);
        }
    }

    private void collect(int quantity, Complex value, Complex @Nullable [] points, DD[] sums) {
        int first = Sums.index(chains, quantity, 0);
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

    /** The roots of unity; two Newton steps on z^K = 1 refine the first from double precision. */
    private static Complex[] circle(int steps) {
        Complex root = new Complex(DD.of(Math.cos(2 * Math.PI / steps)), DD.of(Math.sin(2 * Math.PI / steps)));
        for (int i = 0; i < 2; i++) {
            Complex excess = powers(root, steps + 1)[steps].plus(Complex.ONE.times(-1));
            root = root.plus(root.times(excess).times(-1.0 / steps));
        }
        return powers(root, steps);
    }
}

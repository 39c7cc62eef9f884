package org.qanvas.productform.solver.contour;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.numeric.Cholesky;
import org.qanvas.productform.solver.saddle.TiltedNetwork;
import org.qanvas.productform.solver.saddle.TotalBound;

/**
 * Chooses the nodes that matter, with a proven bound on the rest.
 *
 * <p>Two things are left out. Fewer than Nᵣ + 1 steps on a circle alias in the terms with a multiple of K jobs more or
 * fewer, whose sum a Chernoff bound limits. And a box of nodes is dropped where |H| is below the tolerance throughout,
 * which {@link TotalBound} shows from the largest modulus of each demand in the box. With chains that share no station
 * that modulus doesn't fall, so the whole grid stays.
 */
final class NodeSelection {
    private static final double MEAN_SQUARED_ANGLE = Math.PI * Math.PI / 3;

    /** A node whose exponent is this share of the tolerance's is kept even where the Gaussian is only a rough guide. */
    private static final double WELL_WITHIN = 0.5;

    private final TiltedNetwork tilt;
    private final TotalBound bound;
    private final double logTolerance;
    private final int[] populations;
    private final int[] steps;
    private double aliased;

    /** Plans to leave out about {@code relativeTolerance} of the result; nothing if that is 0. */
    NodeSelection(TiltedNetwork tilt, double relativeTolerance) {
        this.tilt = tilt;
        populations = tilt.network().populations();
        int jobs = tilt.network().jobs();
        bound = new TotalBound(tilt, jobs - 1);
        double logPeak = -new Cholesky(tilt.covariance(new double[populations.length], false)).logDeterminant()
                - populations.length * Math.log(2 * Math.PI) / 2;
        logTolerance = Math.log(relativeTolerance / jobs) + Math.min(0, logPeak);
        steps = Grid.exactSteps(populations);
        for (int r = 0; relativeTolerance > 0 && r < steps.length; r++) {
            double enough = steps[r] > 24 ? Math.max(reach(r, 1), reach(r, -1)) + 3 : steps[r];
            if (enough < steps[r]) {
                steps[r] = (int) enough;
                aliased += 2 * Math.exp(logAliasTolerance());
            }
        }
    }

    private double logAliasTolerance() {
        return logTolerance - Math.log(8.0 * populations.length);
    }

    /** How many jobs above or below Nᵣ the terms become negligible. */
    private double reach(int chain, int direction) {
        double best = Double.POSITIVE_INFINITY;
        double[] factors = new double[tilt.queues() + 1];
        for (double lambda = 3; lambda * populations[chain] > 10; lambda /= 1.5) {
            double growth = Math.expm1(direction * lambda);
            Arrays.setAll(factors, q -> 1 + tilt.shares(q)[chain] * growth);
            double jobs = (bound.log(factors) - direction * lambda * populations[chain] - logAliasTolerance()) / lambda;
            if (jobs > best) {
                break;
            }
            best = jobs;
        }
        return Math.max(1, best);
    }

    /** The number of nodes to expect, from the ellipsoid in which a Gaussian stays above the tolerance. */
    double expectedNodes() {
        int[] free = IntStream.range(0, steps.length).filter(r -> steps[r] > 1).toArray();
        double whole = Grid.whole(steps).count();
        if (free.length == 0 || logTolerance == Double.NEGATIVE_INFINITY) {
            return whole;
        }
        double[][] covariance = tilt.covariance(new double[steps.length], true);
        // Where even a typical node lies within the ellipsoid, as with many small chains, its volume says nothing.
        double typical = Arrays.stream(free).mapToDouble(r -> covariance[r][r]).sum() * MEAN_SQUARED_ANGLE;
        if (typical < -2 * logTolerance * WELL_WITHIN) {
            return whole;
        }
        double[][] curvature = new double[free.length][free.length];
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j < free.length; j++) {
                // The added term keeps a flat direction from counting for more than its whole circle.
                curvature[i][j] = covariance[free[i]][free[j]] / (-2 * logTolerance) + (i == j ? 0.03 : 0);
            }
        }
        double logShare = -new Cholesky(curvature).logDeterminant()
                + free.length * Math.log(Math.sqrt(Math.PI) / (2 * Math.PI))
                - LogGamma.value(free.length / 2.0 + 1);
        return whole * Math.min(1, Math.pow(1.25, free.length) * Math.exp(logShare));
    }

    /** The grid, with boxes split only while that saves more than it costs at {@code nanosPerNode}. */
    Grid select(double nanosPerNode, Run run) {
        Grid whole = Grid.whole(steps);
        if (expectedNodes() > 0.7 * whole.count()) {
            return new Grid(steps, whole.mirrored(), whole.boxes(), aliased);
        }
        double smallest = Math.max(1, 6000.0 * (tilt.queues() + steps.length) / 4 / nanosPerNode);
        double all = Arrays.stream(steps).asDoubleStream().reduce(1, (a, b) -> a * b);
        List<Grid.Box> kept = new ArrayList<>();
        Deque<Grid.Box> open = new ArrayDeque<>(whole.boxes());
        double dropped = 0;
        double nodes = 0;
        while (!open.isEmpty()) {
            run.check();
            Grid.Box box = open.pop();
            double log = bound.log(largestModuli(box));
            double count = box.count();
            if (log < logTolerance) {
                dropped += 2 * count / all * Math.exp(log);
            } else if (count <= Math.max(smallest, nodes / 20_000)) {
                kept.add(box);
                nodes += count;
                Cost.ofNanos(nodes * nanosPerNode / 2, 0).require(run.options());
            } else {
                split(box, open);
            }
        }
        return new Grid(steps, whole.mirrored(), kept, aliased + dropped);
    }

    private static void split(Grid.Box box, Deque<Grid.Box> open) {
        int[] extent = box.extent();
        int axis = 0;
        for (int r = 1; r < extent.length; r++) {
            axis = extent[r] > extent[axis] ? r : axis;
        }
        int[] high = box.high().clone();
        int[] low = box.low().clone();
        high[axis] = low[axis] + extent[axis] / 2;
        low[axis] = high[axis] + 1;
        open.push(new Grid.Box(low, box.high()));
        open.push(new Grid.Box(box.low(), high));
    }

    /** From |Σ aᵣ e^(iφᵣ)|² = 1 − 2 Σ aᵣ aₛ (1 − cos(φᵣ − φₛ)), with each cosine at its largest in the box. */
    private double[] largestModuli(Grid.Box box) {
        double[] squares = new double[tilt.queues() + 1];
        Arrays.fill(squares, 1);
        for (int r = 0; r < steps.length; r++) {
            for (int s = 0; s < r; s++) {
                double from = (double) box.low()[r] / steps[r] - (double) box.high()[s] / steps[s];
                double to = (double) box.high()[r] / steps[r] - (double) box.low()[s] / steps[s];
                double turns = Math.floor(to) >= from ? 0 : Math.min(from - Math.floor(from), Math.ceil(to) - to);
                double sine = Math.sin(Math.PI * turns);
                for (int q = 0; q < squares.length; q++) {
                    squares[q] -= 4 * tilt.shares(q)[r] * tilt.shares(q)[s] * sine * sine;
                }
            }
        }
        Arrays.setAll(squares, q -> Math.sqrt(Math.max(squares[q], 1e-12)));
        return squares;
    }
}

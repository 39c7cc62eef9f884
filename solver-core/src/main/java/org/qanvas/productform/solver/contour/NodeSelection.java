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
import org.qanvas.productform.solver.saddle.ChernoffBound;
import org.qanvas.productform.solver.saddle.TiltedNetwork;

/**
 * Chooses the nodes that matter, with a proven bound on the rest. It saves work in two ways.
 *
 * <p>First, a circle may get K steps with K below Nᵣ + 1. The sum then also picks up the terms whose population differs
 * from Nᵣ by a multiple of K. This is aliasing, and a Chernoff bound limits it.
 *
 * <p>Second, a box of nodes is dropped if |H| is below the tolerance throughout it. {@link ChernoffBound} shows that
 * from the largest modulus of each demand in the box. With chains that share no station the modulus doesn't fall, so
 * the whole grid stays.
 */
final class NodeSelection {
    /** The mean of φ² over a whole circle, from −π to π. */
    private static final double MEAN_SQUARED_ANGLE = Math.PI * Math.PI / 3;

    /**
     * Near φ = 0, |H| falls like a Gaussian. A node whose exponent is at most this share of the tolerance's is expected
     * to be kept, even where the Gaussian is only a rough guide.
     */
    private static final double WELL_WITHIN = 0.5;

    /** A circle with no more steps than this keeps them all, without a search for fewer. */
    private static final int MOST_STEPS_KEPT_WHOLE = 24;

    /** A shortened circle gets this many steps beyond the reach of the terms that matter. */
    private static final int SPARE_STEPS = 3;

    /** Each of a circle's two tails may alias in the tolerance divided by this and by the number of chains. */
    private static final double ALIAS_TOLERANCE_DIVISOR = 8;

    /**
     * Chernoff's bound holds for every exponent λ. The search divides λ while the bound improves, and while λ·Nᵣ stays
     * above its least value.
     */
    private static final double FIRST_EXPONENT = 3;

    private static final double EXPONENT_DIVISOR = 1.5;
    private static final double LEAST_EXPONENT_TIMES_JOBS = 10;

    /** Added to the curvature, so that a flat direction doesn't count for more than its whole circle. */
    private static final double LEAST_CURVATURE = 0.03;

    /** The estimate takes the kept nodes to reach this much further than the Gaussian's ellipsoid, on each circle. */
    private static final double WIDENING_PER_CIRCLE = 1.25;

    /** If more than this share of the grid is expected to stay, no boxes are tested. */
    private static final double SHARE_NOT_WORTH_PRUNING = 0.7;

    /** A box is split only if its nodes take longer than this for each queue and chain. */
    private static final double SPLIT_NANOS_PER_QUEUE_OR_CHAIN = 1500;

    /** A box is not split once the nodes kept so far outnumber its own by this factor, which limits the boxes. */
    private static final double KEPT_NODES_PER_BOX_NODE = 20_000;

    /** Rounding could take a squared modulus to zero or below. Raising it keeps the bound valid. */
    private static final double LEAST_SQUARED_MODULUS = 1e-12;

    private final TiltedNetwork tilted;
    private final ChernoffBound bound;
    private final double logTolerance;
    private final int[] populations;
    private final int[] steps;
    private double aliasingBound;

    /** Plans to leave out about {@code relativeTolerance} of the result; nothing if that is 0. */
    NodeSelection(TiltedNetwork tilted, double relativeTolerance) {
        this.tilted = tilted;
        populations = tilted.network().populations();
        int jobs = tilted.network().jobs();
        bound = new ChernoffBound(tilted, jobs - 1);
        // The result is about the peak of a Gaussian with the covariance of the populations.
        double logPeak = -new Cholesky(tilted.covariance(new double[populations.length], false)).logDeterminant()
                - populations.length * Math.log(2 * Math.PI) / 2;
        logTolerance = Math.log(relativeTolerance / jobs) + Math.min(0, logPeak);
        steps = ContourGrid.exactSteps(populations);
        for (int r = 0; relativeTolerance > 0 && r < steps.length; r++) {
            double enoughSteps =
                    steps[r] > MOST_STEPS_KEPT_WHOLE ? Math.max(reach(r, 1), reach(r, -1)) + SPARE_STEPS : steps[r];
            if (enoughSteps < steps[r]) {
                steps[r] = (int) enoughSteps;
                aliasingBound += 2 * Math.exp(logAliasTolerance());
            }
        }
    }

    private double logAliasTolerance() {
        return logTolerance - Math.log(ALIAS_TOLERANCE_DIVISOR * populations.length);
    }

    /**
     * The distance from Nᵣ, in jobs, past which the terms are negligible: upwards for direction 1, downwards for −1.
     */
    private double reach(int chain, int direction) {
        double best = Double.POSITIVE_INFINITY;
        double[] factors = new double[tilted.queues() + 1];
        for (double lambda = FIRST_EXPONENT;
                lambda * populations[chain] > LEAST_EXPONENT_TIMES_JOBS;
                lambda /= EXPONENT_DIVISOR) {
            double growth = Math.expm1(direction * lambda);
            Arrays.setAll(factors, q -> 1 + tilted.shares(q)[chain] * growth);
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
        int[] chainsWithCircles =
                IntStream.range(0, steps.length).filter(r -> steps[r] > 1).toArray();
        double whole = ContourGrid.whole(steps).count();
        if (chainsWithCircles.length == 0 || logTolerance == Double.NEGATIVE_INFINITY) {
            return whole;
        }
        double[][] covariance = tilted.covariance(new double[steps.length], true);
        // Where even a typical node lies within the ellipsoid, as with many small chains, its volume says nothing.
        double typicalExponent = Arrays.stream(chainsWithCircles)
                        .mapToDouble(r -> covariance[r][r])
                        .sum()
                * MEAN_SQUARED_ANGLE;
        if (typicalExponent < -2 * logTolerance * WELL_WITHIN) {
            return whole;
        }
        double[][] curvature = new double[chainsWithCircles.length][chainsWithCircles.length];
        for (int i = 0; i < chainsWithCircles.length; i++) {
            for (int j = 0; j < chainsWithCircles.length; j++) {
                curvature[i][j] = covariance[chainsWithCircles[i]][chainsWithCircles[j]] / (-2 * logTolerance)
                        + (i == j ? LEAST_CURVATURE : 0);
            }
        }
        // The ellipsoid's volume, as a share of the product of the circles.
        double logShare = -new Cholesky(curvature).logDeterminant()
                + chainsWithCircles.length * Math.log(Math.sqrt(Math.PI) / (2 * Math.PI))
                - LogGamma.value(chainsWithCircles.length / 2.0 + 1);
        return whole * Math.min(1, Math.pow(WIDENING_PER_CIRCLE, chainsWithCircles.length) * Math.exp(logShare));
    }

    /** The grid, with boxes split only while that saves more than it costs at {@code nanosPerNode}. */
    ContourGrid select(double nanosPerNode, Run run) {
        ContourGrid whole = ContourGrid.whole(steps);
        if (expectedNodes() > SHARE_NOT_WORTH_PRUNING * whole.count()) {
            return new ContourGrid(steps, whole.mirroredChain(), whole.boxes(), aliasingBound);
        }
        double smallestBox =
                Math.max(1, SPLIT_NANOS_PER_QUEUE_OR_CHAIN * (tilted.queues() + steps.length) / nanosPerNode);
        double allNodes = Arrays.stream(steps).asDoubleStream().reduce(1, (a, b) -> a * b);
        List<ContourGrid.Box> kept = new ArrayList<>();
        Deque<ContourGrid.Box> untested = new ArrayDeque<>(whole.boxes());
        double droppedBound = 0;
        double nodes = 0;
        while (!untested.isEmpty()) {
            run.check();
            ContourGrid.Box box = untested.pop();
            double log = bound.log(largestModuli(box));
            double count = box.count();
            if (log < logTolerance) {
                droppedBound += 2 * count / allNodes * Math.exp(log);
            } else if (count <= Math.max(smallestBox, nodes / KEPT_NODES_PER_BOX_NODE)) {
                kept.add(box);
                nodes += count;
                Cost.ofNanos(nodes * nanosPerNode / 2, 0).require(run.options());
            } else {
                split(box, untested);
            }
        }
        return new ContourGrid(steps, whole.mirroredChain(), kept, aliasingBound + droppedBound);
    }

    /** Halves a box along its longest side. */
    private static void split(ContourGrid.Box box, Deque<ContourGrid.Box> untested) {
        int[] extent = box.extent();
        int axis = 0;
        for (int r = 1; r < extent.length; r++) {
            axis = extent[r] > extent[axis] ? r : axis;
        }
        int[] high = box.high().clone();
        int[] low = box.low().clone();
        high[axis] = low[axis] + extent[axis] / 2;
        low[axis] = high[axis] + 1;
        untested.push(new ContourGrid.Box(low, box.high()));
        untested.push(new ContourGrid.Box(box.low(), high));
    }

    /**
     * The largest modulus in a box of each queue's relative demand, and last of the delays'. With the chains' shares a,
     * its square is |Σ aᵣ e^(iφᵣ)|² = 1 − 2 Σ aᵣ aₛ (1 − cos(φᵣ − φₛ)), and each cosine is taken at its largest.
     */
    private double[] largestModuli(ContourGrid.Box box) {
        double[] squares = new double[tilted.queues() + 1];
        Arrays.fill(squares, 1);
        for (int r = 0; r < steps.length; r++) {
            for (int s = 0; s < r; s++) {
                double from = (double) box.low()[r] / steps[r] - (double) box.high()[s] / steps[s];
                double to = (double) box.high()[r] / steps[r] - (double) box.low()[s] / steps[s];
                double leastTurnsApart =
                        Math.floor(to) >= from ? 0 : Math.min(from - Math.floor(from), Math.ceil(to) - to);
                // Below, 2·(1 − cos φ) is written as 4·sin²(φ/2).
                double sine = Math.sin(Math.PI * leastTurnsApart);
                for (int q = 0; q < squares.length; q++) {
                    squares[q] -= 4 * tilted.shares(q)[r] * tilted.shares(q)[s] * sine * sine;
                }
            }
        }
        Arrays.setAll(squares, q -> Math.sqrt(Math.max(squares[q], LEAST_SQUARED_MODULUS)));
        return squares;
    }
}

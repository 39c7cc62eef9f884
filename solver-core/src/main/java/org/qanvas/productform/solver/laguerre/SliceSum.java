package org.qanvas.productform.solver.laguerre;

import java.util.Arrays;
import java.util.Optional;
import org.qanvas.method.Run;

/**
 * The sum over all nodes that share their first coordinate. Each further axis is walked in both directions, from where
 * its greatest term was the time before, until its {@link TailCutoff} ends the walk. Below, w is the term of a node.
 */
final class SliceSum {
    private final LaguerreIntegrand integrand;
    private final LaguerreRule rule;
    private final TailCutoff[] cutoffs;
    private final Run run;
    private final int lastAxis;

    /** For each axis, the node of the greatest term in its latest walk. */
    private final int[] peakNodes;

    private final double[] point;

    /** The chains' sums Lᵣ over the axes before each one. */
    private final double[][] partialSums;

    /** Lᵣ at the current node. */
    private final double[] sums;

    /** Σw/Lᵣ and Σw·u/Lᵣ along the current line of the last axis. */
    private final double[] lineSum;

    private final double[] lineMoment;

    /** Σw/Lᵣ, and for each axis Σw·u/Lᵣ. */
    final double[] throughputs;

    final double[][] queues;

    /** The distribution that is wanted besides, if any. */
    final Optional<StationDistributionSum> distribution;

    /** Σw. */
    double total;

    /** A bound on the sum of the terms that were left out. */
    double leftOut;

    long nodes;

    SliceSum(
            LaguerreIntegrand integrand,
            LaguerreRule rule,
            double logThreshold,
            Optional<StationDistributionSum> distribution,
            Run run) {
        this.integrand = integrand;
        this.rule = rule;
        this.distribution = distribution;
        this.run = run;
        int chains = integrand.think.length;
        lastAxis = integrand.queues.length - 1;
        peakNodes = Arrays.stream(integrand.mode.point()).mapToInt(rule::near).toArray();
        point = new double[lastAxis + 1];
        cutoffs = new TailCutoff[lastAxis + 1];
        Arrays.setAll(cutoffs, axis -> new TailCutoff(rule, logThreshold, integrand.queues.length - 1 - axis));
        partialSums = new double[lastAxis + 1][chains];
        partialSums[0] = integrand.think;
        sums = new double[chains];
        lineSum = new double[chains];
        lineMoment = new double[chains];
        throughputs = new double[chains];
        queues = new double[lastAxis + 1][chains];
    }

    /** Adds up the slice at one node of the first axis, and returns the logarithm of its greatest term. */
    double sum(int first) {
        double log =
                fixCoordinate(0, first, Arrays.stream(integrand.mode.point()).sum());
        finishLine();
        return log;
    }

    /** Sums along one axis and all later ones, and returns the logarithm of the greatest term. */
    private double walk(int axis, double logFactor) {
        int start = peakNodes[axis];
        double first = fixCoordinate(axis, start, logFactor);
        double peak = first;
        TailCutoff cutoff = cutoffs[axis];
        for (int direction = -1; direction <= 1; direction += 2) {
            cutoff.start(start, first);
            for (int i = start + direction; i >= 0 && i < rule.size(); i += direction) {
                double log = fixCoordinate(axis, i, logFactor);
                if (log > peak) {
                    peak = log;
                    peakNodes[axis] = i;
                }
                if (cutoff.ends(i, log)) {
                    leftOut += cutoff.boundOnRest(i, log);
                    break;
                }
            }
        }
        if (axis == lastAxis) {
            finishLine();
        }
        return peak;
    }

    /** Fixes one coordinate and sums over the later axes. Returns the logarithm of the greatest term. */
    private double fixCoordinate(int axis, int index, double logFactor) {
        double u = rule.nodes()[index];
        double log = logFactor + rule.logWeights()[index] - u;
        double[] slopes = integrand.slopes[axis];
        double[] base = partialSums[axis];
        double[] next = axis == lastAxis ? sums : partialSums[axis + 1];
        for (int c = 0; c < next.length; c++) {
            next[c] = base[c] + slopes[c] * u;
        }
        point[axis] = u;
        return axis == lastAxis ? addNode(u, log) : walk(axis + 1, log);
    }

    /** Adds the node whose coordinates are all fixed, and returns the logarithm of its term. */
    private double addNode(double u, double logFactor) {
        double log = logFactor;
        for (int group = 0, c = 0; group < integrand.groupEnds.length; group++) {
            double product = 1;
            while (c < integrand.groupEnds[group]) {
                product *= sums[c++];
            }
            log += integrand.groupPopulations[group] * Math.log(product);
        }
        double weight = Math.exp(log);
        for (int c = 0; c < sums.length; c++) {
            double share = weight / sums[c];
            lineSum[c] += share;
            lineMoment[c] += share * u;
        }
        if (distribution.isPresent()) {
            run.check();
            distribution.get().add(weight, point, sums);
        }
        total += weight;
        nodes++;
        return log;
    }

    /** Moves a finished line's sums to the results; along it, only the last coordinate changed. */
    private void finishLine() {
        run.check();
        for (int c = 0; c < lineSum.length; c++) {
            throughputs[c] += lineSum[c];
            queues[lastAxis][c] += lineMoment[c];
            for (int axis = 0; axis < lastAxis; axis++) {
                queues[axis][c] += lineSum[c] * point[axis];
            }
            lineSum[c] = 0;
            lineMoment[c] = 0;
        }
    }
}

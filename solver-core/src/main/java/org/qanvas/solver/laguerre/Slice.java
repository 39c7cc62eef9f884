package org.qanvas.solver.laguerre;

import java.util.Arrays;
import org.qanvas.solver.Run;

/**
 * The sum over all nodes that share their first coordinate. The integrand is log-concave, and so is its integral over any
 * axes (Prékopa). So each axis is walked outwards from its last peak, and once a term is both falling and negligible, a
 * geometric series bounds all that follow it.
 */
final class Slice {
    private final Bell bell;
    private final LaguerreRule rule;
    private final double threshold;
    private final Run run;
    private final int last;
    private final int[] peaks;
    private final double[] point;
    /** The chains' sums Lᵣ over the axes before each one. */
    private final double[][] partial;

    private final double[] sums;
    private final double[] line;
    private final double[] lineMoment;
    /** Σw/Lᵣ, and for each axis Σw·u/Lᵣ. */
    final double[] throughputs;

    final double[][] queues;
    double total;
    double leftOut;
    long nodes;

    Slice(Bell bell, LaguerreRule rule, double threshold, Run run) {
        this.bell = bell;
        this.rule = rule;
        this.threshold = threshold;
        this.run = run;
        int chains = bell.think.length;
        last = bell.queues.length - 1;
        peaks = Arrays.stream(bell.mode.point()).mapToInt(rule::near).toArray();
        point = new double[last + 1];
        partial = new double[last + 1][chains];
        partial[0] = bell.think;
        sums = new double[chains];
        line = new double[chains];
        lineMoment = new double[chains];
        throughputs = new double[chains];
        queues = new double[last + 1][chains];
    }

    /** Adds up the slice at one node of the first axis, and returns the logarithm of its sum. */
    double sum(int first) {
        double log = term(0, first, Arrays.stream(bell.mode.point()).sum());
        flush();
        return log;
    }

    /**
     * A bound on the terms past one that fell by a factor e^slope over a step, or infinity if it didn't fall. Steps only
     * grow outwards, and weights, which go as the steps, by less than the factor 4 allowed here; inwards steps shrink.
     */
    static double tail(double log, double slope, int remaining) {
        return slope < 0 ? Math.exp(log) * Math.min(4.0 * remaining, 4 / -Math.expm1(slope)) : Double.POSITIVE_INFINITY;
    }

    /** The logarithm of the sum along one axis and all later ones. */
    private double walk(int axis, double logFactor) {
        int start = peaks[axis];
        double first = term(axis, start, logFactor);
        double peak = first;
        double before = total;
        for (int direction = -1; direction <= 1; direction += 2) {
            double previous = first - rule.logWeights()[start];
            for (int i = start + direction; i >= 0 && i < rule.size(); i += direction) {
                double log = term(axis, i, logFactor);
                double density = log - rule.logWeights()[i];
                if (log > peak) {
                    peak = log;
                    peaks[axis] = i;
                }
                if (log < threshold && density < previous) {
                    leftOut += direction < 0 ? Math.exp(log) * i : tail(log, density - previous, rule.size() - 1 - i);
                    break;
                }
                previous = density;
            }
        }
        if (axis == last) {
            flush();
        }
        return peak + Math.log1p(Math.min(rule.size(), (total - before) / Math.max(Double.MIN_NORMAL, Math.exp(peak))));
    }

    private double term(int axis, int index, double logFactor) {
        double u = rule.nodes()[index];
        double log = logFactor + rule.logWeights()[index] - u;
        double[] slopes = bell.slopes[axis];
        double[] base = partial[axis];
        double[] next = axis == last ? sums : partial[axis + 1];
        for (int c = 0; c < next.length; c++) {
            next[c] = base[c] + slopes[c] * u;
        }
        point[axis] = u;
        return axis == last ? node(u, log) : walk(axis + 1, log);
    }

    private double node(double u, double logFactor) {
        double log = logFactor;
        for (int group = 0, c = 0; group < bell.groupEnds.length; group++) {
            double product = 1;
            while (c < bell.groupEnds[group]) {
                product *= sums[c++];
            }
            log += bell.groupPopulations[group] * Math.log(product);
        }
        double weight = Math.exp(log);
        for (int c = 0; c < sums.length; c++) {
            double share = weight / sums[c];
            line[c] += share;
            lineMoment[c] += share * u;
        }
        total += weight;
        nodes++;
        return log;
    }

    /** Moves a finished line's sums to the results; along it, only the last coordinate changed. */
    private void flush() {
        run.check();
        for (int c = 0; c < line.length; c++) {
            throughputs[c] += line[c];
            queues[last][c] += lineMoment[c];
            for (int axis = 0; axis < last; axis++) {
                queues[axis][c] += line[c] * point[axis];
            }
            line[c] = 0;
            lineMoment[c] = 0;
        }
    }
}

package org.qanvas.productform.solver.laguerre;

import java.util.Arrays;
import java.util.Optional;
import org.qanvas.method.Run;

/** The sum over all nodes that share their first coordinate. Each axis is walked both ways from its last peak. */
final class Slice {
    private final LaguerreIntegrand bell;
    private final LaguerreRule rule;
    private final Descent[] descents;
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
    /** The distribution that is wanted besides, if any. */
    final Optional<StationJobs> station;

    double total;
    double leftOut;
    long nodes;

    Slice(LaguerreIntegrand bell, LaguerreRule rule, double threshold, Optional<StationJobs> station, Run run) {
        this.bell = bell;
        this.rule = rule;
        this.station = station;
        this.run = run;
        int chains = bell.think.length;
        last = bell.queues.length - 1;
        peaks = Arrays.stream(bell.mode.point()).mapToInt(rule::near).toArray();
        point = new double[last + 1];
        descents = new Descent[last + 1];
        Arrays.setAll(descents, axis -> new Descent(rule, threshold, bell.queues.length - 1 - axis));
        partial = new double[last + 1][chains];
        partial[0] = bell.think;
        sums = new double[chains];
        line = new double[chains];
        lineMoment = new double[chains];
        throughputs = new double[chains];
        queues = new double[last + 1][chains];
    }

    /** Adds up the slice at one node of the first axis, and returns the logarithm of its greatest term. */
    double sum(int first) {
        double log = term(0, first, Arrays.stream(bell.mode.point()).sum());
        flush();
        return log;
    }

    /** Sums along one axis and all later ones, and returns the logarithm of the greatest term. */
    private double walk(int axis, double logFactor) {
        int start = peaks[axis];
        double first = term(axis, start, logFactor);
        double peak = first;
        Descent descent = descents[axis];
        for (int direction = -1; direction <= 1; direction += 2) {
            descent.start(start, first);
            for (int i = start + direction; i >= 0 && i < rule.size(); i += direction) {
                double log = term(axis, i, logFactor);
                if (log > peak) {
                    peak = log;
                    peaks[axis] = i;
                }
                if (descent.ends(i, log)) {
                    leftOut += descent.rest(i, log);
                    break;
                }
            }
        }
        if (axis == last) {
            flush();
        }
        return peak;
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
        if (station.isPresent()) {
            run.check();
            station.get().add(weight, point, sums);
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

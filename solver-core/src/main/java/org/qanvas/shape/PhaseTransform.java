package org.qanvas.shape;

import java.util.Arrays;
import org.qanvas.numeric.MarkovChains;

/**
 * The transform of a phase-type time. With the starting probabilities α, the rates S among the phases, the rates s of ending and
 * R(x) = (xI − S)⁻¹, it is α·R(x)·s, and its differences are α·R(x)·1 and α·R(x)·R(y)·1. A product with R costs n³/3 for n phases.
 */
final class PhaseTransform implements Transform {
    private final double[] starts;
    private final double[][] onward;
    private final double[] ending;

    PhaseTransform(Phases phases) {
        starts = phases.starts().stream().mapToDouble(Double::doubleValue).toArray();
        onward = new double[starts.length][starts.length];
        ending = new double[starts.length];
        for (int phase = 0; phase < starts.length; phase++) {
            for (Phases.Move move : phases.moves().get(phase)) {
                if (move.ends()) {
                    ending[phase] += move.rate();
                } else {
                    onward[phase][move.to()] += move.rate();
                }
            }
        }
    }

    @Override
    public double at(double x) {
        return Matrices.dot(stays(starts, x), ending);
    }

    @Override
    public double firstDifference(double x) {
        return Matrices.sum(stays(starts, x));
    }

    @Override
    public double secondDifference(double x, double y) {
        return Matrices.sum(stays(stays(starts, x), y));
    }

    /** The time outlasts k events with probability α·(x·R(x))ᵏ·1. */
    @Override
    public EventCounts events(double rate, int length) {
        double[][] toNextEvent = new double[starts.length][];
        Arrays.setAll(toNextEvent, phase -> {
            double[] inflow = new double[starts.length];
            inflow[phase] = rate;
            return stays(inflow, rate);
        });
        double[][] step = Matrices.transposed(toNextEvent);
        double[] above = new double[length];
        double[] lasting = starts;
        for (int k = 0; k < length; k++) {
            lasting = Matrices.times(step, lasting);
            above[k] = Matrices.sum(lasting);
            if (above[k] < Double.MIN_NORMAL) {
                above[k] = 0;
                return new EventCounts(above, 0);
            }
        }
        return new EventCounts(above, rate * Matrices.sum(stays(lasting, 0)));
    }

    /** E[Tᵏ] = k!·α·R(0)ᵏ·1. */
    @Override
    public double[] logMoments(int length) {
        double[] logs = new double[length];
        double[] row = starts;
        for (int k = 1; k < length; k++) {
            row = stays(row, 0);
            double sum = Matrices.sum(row);
            logs[k] = logs[k - 1] + Math.log(k * sum);
            row = Matrices.times(1 / sum, row);
        }
        return logs;
    }

    /** α·R(0). */
    double[] meanStays() {
        return stays(starts, 0);
    }

    /** inflow·R(x): the time spent in each phase, if the walk also ends at rate x. State 0 of the chain stands for having ended. */
    private double[] stays(double[] inflow, double x) {
        int size = starts.length;
        double[][] flow = new double[size + 1][size + 1];
        System.arraycopy(inflow, 0, flow[0], 1, size);
        for (int phase = 0; phase < size; phase++) {
            flow[phase + 1][0] = ending[phase] + x;
            System.arraycopy(onward[phase], 0, flow[phase + 1], 1, size);
        }
        return Arrays.copyOfRange(MarkovChains.stationary(flow), 1, size + 1);
    }
}

package org.qanvas.productform.solver.sampling;

import java.util.Arrays;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;

/** Sums over samples with weights w. They are kept relative to the largest weight so far, so that nothing overflows. */
final class WeightedSampleSums {
    private final ClosedNetwork network;
    private final int[] queues;
    private final int chains;

    /** Σw, then Σw·X by chain, then for each queue Σw·busy and Σw·Q by chain. */
    private final double[] sums;

    /** Σw², then Σw²·X and Σw²·X² by chain. */
    private final double[] squares;

    private double logScale = Double.NEGATIVE_INFINITY;
    private long count;

    WeightedSampleSums(ClosedNetwork network) {
        this.network = network;
        queues = network.queues();
        chains = network.chains();
        sums = new double[(1 + queues.length) * (1 + chains)];
        squares = new double[1 + 2 * chains];
    }

    void add(SampledIntegrand.Sample sample) {
        count++;
        if (sample.logWeight() == Double.NEGATIVE_INFINITY) {
            return;
        }
        rescale(sample.logWeight());
        double weight = Math.exp(sample.logWeight() - logScale);
        sums[0] += weight;
        squares[0] += weight * weight;
        for (int r = 0; r < chains; r++) {
            double weighted = weight * sample.throughput()[r];
            sums[1 + r] += weighted;
            squares[1 + r] += weight * weighted;
            squares[1 + chains + r] += weighted * weighted;
        }
        for (int q = 0; q < queues.length; q++) {
            int first = (1 + q) * (1 + chains);
            sums[first] += weight * sample.busy()[q];
            for (int r = 0; r < chains; r++) {
                sums[first + 1 + r] += weight * sample.queue()[q][r];
            }
        }
    }

    /** Adds the other sums to these, and returns these. Both may be rescaled. */
    WeightedSampleSums merge(WeightedSampleSums other) {
        count += other.count;
        rescale(other.logScale);
        other.rescale(logScale);
        Arrays.setAll(sums, i -> sums[i] + other.sums[i]);
        Arrays.setAll(squares, i -> squares[i] + other.squares[i]);
        return this;
    }

    /** Raises the logarithm of the scale to a value, if it is below that. */
    private void rescale(double atLeast) {
        if (atLeast > logScale) {
            double factor = Math.exp(logScale - atLeast);
            Arrays.setAll(sums, i -> sums[i] * factor);
            Arrays.setAll(squares, i -> squares[i] * factor * factor);
            logScale = atLeast;
        }
    }

    double logConstant() {
        return logScale + Math.log(sums[0] / (double) count);
    }

    /** (Σw)²/Σw²: how many samples of equal weight would be as good. */
    double effectiveSamples() {
        return sums[0] * sums[0] / squares[0];
    }

    /** The relative standard error of the constant. */
    double constantError() {
        return Math.sqrt(Math.max(0, (double) count / effectiveSamples() - 1) / (double) (count - 1));
    }

    /** The relative standard error of a throughput, which is a ratio of two sums. */
    double throughputError(int chain) {
        double mean = sums[1 + chain] / sums[0];
        return Math.sqrt(Math.max(
                        0, squares[1 + chains + chain] / mean / mean - 2 * squares[1 + chain] / mean + squares[0]))
                / sums[0];
    }

    Means means() {
        Means means = new Means(network);
        means.logNormalizingConstant = logConstant();
        Arrays.setAll(means.throughput, r -> sums[1 + r] / sums[0]);
        for (int q = 0; q < queues.length; q++) {
            int first = (1 + q) * (1 + chains);
            means.busy[queues[q]] = sums[first] / sums[0];
            Arrays.setAll(means.queue[queues[q]], r -> sums[first + 1 + r] / sums[0]);
        }
        return means;
    }
}

package org.qanvas.productform.solver.sampling;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.saddle.IntegrandPeak;
import org.qanvas.productform.solver.saddle.QueueSeries;
import org.qanvas.productform.solver.saddle.SaddlePoint;
import org.qanvas.productform.solver.saddle.TiltedNetwork;

/**
 * Theorem 4.1 with its radius restored and its differences as the derivatives that they equal: G·∏Nᵣ! = ∫ e^(−Σu)·Σᵥ ∏ₖ
 * φₖ(vₖ)·∂ₖ^vₖ ∏ᵣ (Zᵣ + Σₖ σₖᵣ uₖ)^Nᵣ du. The orders v, and the chain that each derivative hits, are sampled too, so every
 * term is positive and none is a difference.
 */
final class Integrand {
    private final ClosedNetwork network;
    private final TiltedNetwork tilt;
    private final double[] think;
    private final double[][] loads;
    private final double[][] cumulativeOrders;
    private final double logFactor;
    private final IntegrandPeak mode;

    /** One sample, with each mean as it would be if this were the only one; {@code busy} and {@code queue} are by queue. */
    record Sample(double[] point, double logWeight, double[] throughput, double[][] queue, double[] busy) {}

    Integrand(ClosedNetwork network, Run run) {
        this.network = network;
        tilt = SaddlePoint.of(network, run);
        think = network.thinkTimes();
        loads = IntStream.range(0, tilt.queues())
                .mapToObj(q -> Arrays.stream(network.demands()[tilt.station(q)])
                        .map(demand -> demand / tilt.series(q).lastRate())
                        .toArray())
                .toArray(double[][]::new);
        cumulativeOrders = new double[loads.length][];
        double log = -Arrays.stream(network.populations())
                .mapToDouble(Combinatorics::logFactorial)
                .sum();
        // For the mode, the jobs that the derivatives take count as thinking.
        double[] away = think.clone();
        for (int q = 0; q < loads.length; q++) {
            double load = tilt.load(q);
            QueueSeries.Moments moments = tilt.series(q).moments(load, true);
            cumulativeOrders[q] = tilt.series(q).numerator(load);
            Arrays.parallelPrefix(cumulativeOrders[q], Double::sum);
            log += moments.log() + Math.log1p(-load);
            for (int r = 0; r < away.length; r++) {
                away[r] += Math.max(0, moments.mean() - load / (1 - load)) * tilt.shares(q)[r] / tilt.radius(r);
            }
        }
        logFactor = log;
        mode = IntegrandPeak.of(loads, away, network.populations(), run);
    }

    IntegrandPeak mode() {
        return mode;
    }

    Sample draw(Proposal proposal, SplittableRandom random) {
        double[] point = new double[loads.length];
        double logWeight = logFactor - proposal.draw(point, random);
        double[] u = Arrays.stream(point)
                .map(y -> Math.exp(Math.max(-200, Math.min(200, y))))
                .toArray();
        double[] sums = IntegrandPeak.sums(loads, think, u);
        double[] left = Arrays.stream(network.populations()).asDoubleStream().toArray();
        double[][] queue = new double[u.length][left.length];
        double[] busy = new double[u.length];
        for (int r = 0; r < left.length; r++) {
            logWeight += left[r] * Math.log(sums[r]);
        }
        for (int q = 0; q < u.length; q++) {
            logWeight += point[q] - u[q];
            int found = Arrays.binarySearch(cumulativeOrders[q], random.nextDouble());
            int order = Math.min(cumulativeOrders[q].length - 1, found < 0 ? -found - 1 : found);
            for (int v = 0; v < order && logWeight > Double.NEGATIVE_INFINITY; v++) {
                logWeight += Math.log(differentiate(loads[q], sums, left, queue[q], random) / tilt.load(q));
            }
            busy[q] = Math.min(1, order);
        }
        double[] throughput = IntStream.range(0, left.length)
                .mapToDouble(r -> left[r] / sums[r])
                .toArray();
        for (int q = 0; q < u.length; q++) {
            boolean taken = busy[q] > 0;
            for (int r = 0; r < left.length; r++) {
                queue[q][r] += throughput[r] * loads[q][r] * u[q];
                busy[q] += taken ? 0 : throughput[r] * loads[q][r];
            }
        }
        return new Sample(point, logWeight, throughput, queue, busy);
    }

    /** Takes one job from a chain chosen by its share of the derivative, and returns the derivative over the function. */
    private static double differentiate(
            double[] load, double[] sums, double[] left, double[] taken, SplittableRandom random) {
        double total = 0;
        int chosen = -1;
        for (int r = 0; r < left.length; r++) {
            double share = left[r] * load[r] / sums[r];
            total += share;
            chosen = share > 0 && (chosen < 0 || random.nextDouble() * total < share) ? r : chosen;
        }
        if (chosen >= 0) {
            left[chosen]--;
            taken[chosen]++;
        }
        return total;
    }
}

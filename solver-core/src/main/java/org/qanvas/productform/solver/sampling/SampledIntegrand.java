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
 * The integrand that is sampled: G·∏Nᵣ! = ∫ e^(−Σu)·Σᵥ ∏ₖ φₖ(vₖ)·∂ₖ^vₖ ∏ᵣ Lᵣ^Nᵣ du over u ≥ 0, with Lᵣ = Zᵣ + Σₖ σₖᵣ
 * uₖ. Here σ is a demand over its queue's last rate, and φₖ are the coefficients of the queue's polynomial; see
 * {@link QueueSeries}.
 *
 * <p>This is Theorem 4.1 of Casale, Harrison and Ong with two changes. The simplex is extended by a radius to all u ≥
 * 0, and the finite differences are written as the derivatives that they equal. The orders v, and the chain that each
 * derivative acts on, are sampled along with u. So every term is positive, and nothing is subtracted.
 */
final class SampledIntegrand {
    /** The proposal's tails are long, so log u is cut off here to keep u within the range of a double. */
    private static final double LARGEST_LOG_COORDINATE = 200;

    private final ClosedNetwork network;
    private final TiltedNetwork tilted;
    private final double[] think;
    private final double[][] loads;

    /** For each queue, the cumulative distribution from which its order v is drawn. */
    private final double[][] cumulativeOrders;

    /**
     * The logarithm of the factor that all samples share: 1/∏Nᵣ!, and what the orders' distributions were scaled by.
     */
    private final double logFactor;

    private final IntegrandPeak mode;

    /**
     * One sample, with each mean as it would be if this were the only sample.
     *
     * @param point log u, by queue
     * @param queue mean jobs by queue, then chain
     * @param busy P(not empty) by queue
     */
    record Sample(double[] point, double logWeight, double[] throughput, double[][] queue, double[] busy) {}

    SampledIntegrand(ClosedNetwork network, Run run) {
        this.network = network;
        // Orders are drawn from whole polynomials, and that of copies has an end only as a list of rates.
        tilted = SaddlePoint.of(network.withoutCopies(), run);
        think = network.thinkTimes();
        loads = IntStream.range(0, tilted.queues())
                .mapToObj(q -> Arrays.stream(network.demands()[tilted.station(q)])
                        .map(demand -> demand / tilted.series(q).lastRate())
                        .toArray())
                .toArray(double[][]::new);
        cumulativeOrders = new double[loads.length][];
        double log = -Arrays.stream(network.populations())
                .mapToDouble(Combinatorics::logFactorial)
                .sum();
        // Each derivative takes a job out of the integrand. To place the mode, those jobs count as being at a delay.
        double[] effectiveThink = think.clone();
        for (int q = 0; q < loads.length; q++) {
            double load = tilted.load(q);
            QueueSeries.Moments moments = tilted.series(q).moments(load, true);
            cumulativeOrders[q] = tilted.series(q).numerator(load);
            Arrays.parallelPrefix(cumulativeOrders[q], Double::sum);
            log += moments.log() + Math.log1p(-load);
            for (int r = 0; r < effectiveThink.length; r++) {
                effectiveThink[r] +=
                        Math.max(0, moments.mean() - load / (1 - load)) * tilted.shares(q)[r] / tilted.radius(r);
            }
        }
        logFactor = log;
        mode = IntegrandPeak.of(loads, effectiveThink, network.populations(), run);
    }

    IntegrandPeak mode() {
        return mode;
    }

    Sample draw(StudentProposal proposal, SplittableRandom random) {
        double[] point = new double[loads.length];
        double logWeight = logFactor - proposal.draw(point, random);
        double[] u = Arrays.stream(point)
                .map(y -> Math.exp(Math.max(-LARGEST_LOG_COORDINATE, Math.min(LARGEST_LOG_COORDINATE, y))))
                .toArray();
        double[] sums = IntegrandPeak.sums(loads, think, u);
        double[] jobsLeft =
                Arrays.stream(network.populations()).asDoubleStream().toArray();
        double[][] queue = new double[u.length][jobsLeft.length];
        double[] busy = new double[u.length];
        for (int r = 0; r < jobsLeft.length; r++) {
            logWeight += jobsLeft[r] * Math.log(sums[r]);
        }
        for (int q = 0; q < u.length; q++) {
            logWeight += point[q] - u[q];
            int found = Arrays.binarySearch(cumulativeOrders[q], random.nextDouble());
            int order = Math.min(cumulativeOrders[q].length - 1, found < 0 ? -found - 1 : found);
            for (int v = 0; v < order && logWeight > Double.NEGATIVE_INFINITY; v++) {
                logWeight += Math.log(differentiate(loads[q], sums, jobsLeft, queue[q], random) / tilted.load(q));
            }
            busy[q] = Math.min(1, order);
        }
        double[] throughput = IntStream.range(0, jobsLeft.length)
                .mapToDouble(r -> jobsLeft[r] / sums[r])
                .toArray();
        for (int q = 0; q < u.length; q++) {
            boolean surelyBusy = busy[q] > 0;
            for (int r = 0; r < jobsLeft.length; r++) {
                queue[q][r] += throughput[r] * loads[q][r] * u[q];
                busy[q] += surelyBusy ? 0 : throughput[r] * loads[q][r];
            }
        }
        return new Sample(point, logWeight, throughput, queue, busy);
    }

    /**
     * Applies one derivative in a queue's coordinate. It takes a job from one chain, chosen at random by its share of
     * the derivative, and returns the derivative divided by the function.
     */
    private static double differentiate(
            double[] load, double[] sums, double[] jobsLeft, double[] jobsTaken, SplittableRandom random) {
        double total = 0;
        int chosen = -1;
        for (int r = 0; r < jobsLeft.length; r++) {
            double share = jobsLeft[r] * load[r] / sums[r];
            total += share;
            chosen = share > 0 && (chosen < 0 || random.nextDouble() * total < share) ? r : chosen;
        }
        if (chosen >= 0) {
            jobsLeft[chosen]--;
            jobsTaken[chosen]++;
        }
        return total;
    }
}
